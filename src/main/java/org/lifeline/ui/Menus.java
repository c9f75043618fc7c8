package org.lifeline.ui;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import org.lifeline.study.project.SampleProject;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.document.FileController;
import org.lifeline.ui.help.HelpWindow;
import org.lifeline.ui.help.ManualPage;
import org.lifeline.ui.service.Preferences;

/** The menu bar, which has an entry for every action. */
final class Menus {

    private Menus() {}

    static Menu file(WindowActions actions, FileController files, Preferences preferences, Runnable quit) {
        Menu recent = new Menu("Open Recent");
        Runnable listRecent = () -> {
            recent.getItems()
                    .setAll(preferences.recent().stream()
                            .map(model -> new Action("recent", model.toString(), () -> files.open(model)).menuItem())
                            .toList());
            recent.setDisable(recent.getItems().isEmpty());
        };
        preferences.recent().addListener((InvalidationListener) changed -> listRecent.run());
        listRecent.run();
        Menu samples = new Menu("Open Sample");
        Arrays.stream(SampleProject.values())
                .forEach(sample -> samples.getItems()
                        .add(new Action("sample", sample.title(), () -> files.open(sample)).menuItem()));
        return new Menu(
                "_File",
                null,
                actions.create.menuItem(),
                actions.open.menuItem(),
                actions.openProject.menuItem(),
                recent,
                samples,
                new SeparatorMenuItem(),
                actions.save.menuItem(),
                actions.saveAs.menuItem(),
                actions.reload.menuItem(),
                new SeparatorMenuItem(),
                actions.export.menuItem(),
                actions.report.menuItem(),
                new SeparatorMenuItem(),
                actions.close.menuItem(),
                new Action("quit", "Quit", quit).shortcut("Shortcut+Q").menuItem());
    }

    static Menu edit(WindowActions actions, List<MenuItem> ofSheets) {
        Menu edit = new Menu("_Edit", null, actions.undo.menuItem(), actions.redo.menuItem(), new SeparatorMenuItem());
        edit.getItems().addAll(ofSheets);
        return edit;
    }

    static Menu view(List<MenuItem> ofPages, WindowController window, Preferences preferences) {
        Menu view = new Menu("_View");
        view.getItems().addAll(ofPages);
        view.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        toggle("Dark Theme", "Shortcut+Shift+T", preferences.darkProperty()),
                        new SeparatorMenuItem(),
                        new Action("zoom-in", "Zoom In", () -> window.zoomBy(1))
                                .shortcut("Shortcut+Equals")
                                .menuItem(),
                        new Action("zoom-out", "Zoom Out", () -> window.zoomBy(-1))
                                .shortcut("Shortcut+Minus")
                                .menuItem(),
                        new Action("zoom-reset", "Actual Size", window::resetZoom)
                                .shortcut("Shortcut+0")
                                .menuItem());
        return view;
    }

    static Menu run(WindowActions actions, List<MenuItem> ofAnalyses) {
        Menu run = new Menu("_Run", null, actions.run.menuItem(), actions.cancel.menuItem(), new SeparatorMenuItem());
        run.getItems().addAll(ofAnalyses);
        return run;
    }

    static Menu help(HelpWindow manual, Supplier<ManualPage> inView, WindowController window) {
        return new Menu(
                "_Help",
                null,
                new Action("help", "Help on This Page", () -> manual.show(inView.get()))
                        .shortcut("F1")
                        .menuItem(),
                new Action("first-model", "A First Model in Ten Minutes", () -> manual.show(ManualPage.FIRST_MODEL))
                        .menuItem(),
                new Action("from-sira", "Coming from SIRA", () -> manual.show(ManualPage.SIRA)).menuItem(),
                new SeparatorMenuItem(),
                new Action("about", "About Lifeline Workbench", window::showAbout).menuItem());
    }

    static CheckMenuItem toggle(String text, String keys, BooleanProperty state) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setAccelerator(KeyCombination.keyCombination(keys));
        item.selectedProperty().bindBidirectional(state);
        return item;
    }
}
