package org.lifeline.ui.topology;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.kordamp.ikonli.feather.Feather;
import org.lifeline.figure.diagram.Diagram;
import org.lifeline.figure.diagram.Symbol;
import org.lifeline.study.export.DiagramFiles;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.ImageConverter;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.Services;

/** The Diagram menu's actions. */
final class DiagramActions {
    final Action fit;
    final Action adopt;
    final Action export;
    final Action copy;
    final Action restore;

    private static final double ZOOM_STEP = 1.3;

    private final Document document;
    private final Services services;
    private final DiagramCanvas canvas;
    private final DiagramEditController editor;
    private final TopologyModel state;
    private final ObservableValue<Boolean> hidden;
    private final List<Action> arranging;

    DiagramActions(
            Document document,
            Services services,
            DiagramCanvas canvas,
            DiagramEditController editor,
            TopologyModel state,
            ObservableValue<Boolean> hidden) {
        this.document = document;
        this.services = services;
        this.canvas = canvas;
        this.editor = editor;
        this.state = state;
        this.hidden = hidden;
        fit = action("fit", "Fit to Window", canvas::fit).icon(Feather.MAXIMIZE).shortcut("Shortcut+Shift+F");
        adopt = action("adopt", "Adopt the Layout as Positions", editor::adoptLayout);
        export = action("export-diagram", "Export Diagram\u2026", () -> state.whenLaidOut(this::export))
                .icon(Feather.DOWNLOAD);
        copy = action("copy-diagram", "Copy as Picture", () -> state.whenLaidOut(this::copy))
                .shortcut("Shortcut+Shift+C");
        restore = action("restore-service", "Put All Back in Service", state::restoreService);
        arranging = List.of(
                action(
                                "connect",
                                "Connect in Order of Selection",
                                () -> editor.connect(
                                        List.copyOf(document.selectionProperty()
                                                .get()
                                                .components()),
                                        false))
                        .shortcut("Shortcut+L"),
                action("duplicate", "Duplicate", editor::duplicate),
                action("delete", "Delete", editor::delete),
                action("align-row", "Align in a Row", () -> editor.align(true)),
                action("align-column", "Align in a Column", () -> editor.align(false)),
                action("distribute", "Space Evenly", editor::distribute),
                action("automatic-layout", "Lay Out Automatically", editor::layOutAutomatically),
                adopt);
    }

    List<MenuItem> arrangingItems() {
        return arranging.stream().map(Action::plainMenuItem).toList();
    }

    List<MenuItem> menuItems(Runnable find) {
        Menu add = new Menu("Add");
        for (Symbol symbol : Symbol.values()) {
            add.getItems()
                    .add(action(
                                    "add",
                                    symbol.label(),
                                    () -> editor.add(
                                            symbol,
                                            canvas.view()
                                                    .toPlane(
                                                            canvas.view().width() / 2,
                                                            canvas.view().height() / 2)))
                            .menuItem());
        }
        List<MenuItem> items = new ArrayList<>(List.of(
                tool("Select and Move", DiagramGestures.Tool.SELECT),
                tool("Draw Links", DiagramGestures.Tool.CONNECT),
                tool("What If", DiagramGestures.Tool.WHAT_IF),
                action("toggle-service", "Take Selection Out of Service, or Put It Back", () -> {
                            state.toolProperty().set(DiagramGestures.Tool.WHAT_IF);
                            state.toggleService(
                                    document.selectionProperty().get().components());
                        })
                        .shortcut("Shortcut+K")
                        .menuItem(),
                restore.menuItem(),
                new SeparatorMenuItem(),
                add));
        arranging.forEach(each -> items.add(each.menuItem()));
        items.addAll(List.of(
                new SeparatorMenuItem(),
                action("find-component", "Find Component", find)
                        .shortcut("Shortcut+G")
                        .menuItem(),
                fit.menuItem(),
                zoom("Zoom In", ZOOM_STEP).shortcut("Shortcut+Period").menuItem(),
                zoom("Zoom Out", 1 / ZOOM_STEP).shortcut("Shortcut+Comma").menuItem(),
                new SeparatorMenuItem(),
                copy.menuItem(),
                export.menuItem()));
        return items;
    }

    private MenuItem tool(String label, DiagramGestures.Tool tool) {
        return action("tool", label, () -> state.toolProperty().set(tool)).menuItem();
    }

    private Action zoom(String label, double factor) {
        return action(
                "diagram-zoom",
                label,
                () -> canvas.zoom(
                        factor, canvas.view().width() / 2, canvas.view().height() / 2));
    }

    private Action action(String id, String label, Runnable body) {
        return new Action(id, label, body).disabledWhen(hidden);
    }

    /** The diagram as it is coloured now, without the selection. */
    private DiagramFiles files() {
        Diagram diagram = canvas.diagram();
        return new DiagramFiles(
                document.studyProperty().get().orElseThrow(),
                () -> diagram,
                canvas.highlights().forExport());
    }

    private void export() {
        DiagramFiles files = files();
        services.saveWithWarnings("Export the diagram", "system_topology", DiagramFiles.EXTENSIONS, files::write);
    }

    private void copy() {
        ImageConverter.copy(services, "diagram", files()::drawing);
    }
}
