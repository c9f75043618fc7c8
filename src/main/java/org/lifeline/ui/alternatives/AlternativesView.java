package org.lifeline.ui.alternatives;

import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lifeline.model.alternative.Effect;
import org.lifeline.model.value.Names;
import org.lifeline.ui.chart.ResultTable;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Appearance;
import org.lifeline.ui.control.DialogMessages;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.OptionBoxes;
import org.lifeline.ui.service.Messages;
import org.lifeline.ui.service.Observables;

/** The tool bar's list of alternatives, which stands out while one is active, and the Alternatives menu. */
public final class AlternativesView extends HBox {
    private static final PseudoClass ACTIVE = PseudoClass.getPseudoClass("active");

    private final AlternativesController controller;
    private final AlternativesModel model;
    private final Action create;
    private final Action listChanges;
    private final Action compare;
    private final ResultTable changes = new ResultTable("alternative-changes");

    /** @param showComparison turns to the page on which alternatives are compared */
    public AlternativesView(AlternativesController controller, Runnable showComparison) {
        this.controller = controller;
        model = controller.model;
        create = new Action("new-alternative", "New Alternative\u2026", controller::create)
                .icon(Feather.GIT_BRANCH)
                .disabledWhen(model.closed);
        listChanges = new Action("list-changes", "List Changes\u2026", this::listChanges).disabledWhen(model.inBase);
        compare = new Action("compare-alternatives", "Compare", showComparison)
                .icon(Feather.COLUMNS)
                .shortcut("F8")
                .disabledWhen(model.closed);
        ObservableValue<Boolean> any = model.names.map(names -> names.all().size() > 1);

        ComboBox<String> list = OptionBoxes.plain("alternative", name -> name, model.names, controller::switchTo);
        list.setAccessibleText("The alternative that is shown and edited");
        list.setFocusTraversable(false);
        Button count = Nodes.whole(listChanges.flatButton(""));
        Button add = Nodes.whole(create.flatButton(""));
        add.textProperty().bind(any.map(some -> some ? "" : "New alternative"));
        getStyleClass().addAll("field", "alternatives");
        getStylesheets().add(Appearance.stylesheet("alternatives"));
        getChildren()
                .addAll(
                        Nodes.shownWhen(model.inBase.not(), Nodes.whole(Nodes.label("Alternative", "strong"))),
                        Nodes.shownWhen(any, list),
                        Nodes.shownWhen(model.inBase.not(), count),
                        add,
                        Nodes.shownWhen(any, Nodes.whole(compare.flatButton("Compare"))));
        Nodes.shownWhen(model.closed.not(), this);

        changes.getStylesheets().add(Appearance.stylesheet("alternatives"));
        changes.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        changes.setPlaceholder(
                new Label("It changes nothing yet. Edit any sheet, curve or setting while it is active."));
        Observables.follow(() -> pseudoClassStateChanged(ACTIVE, !model.inBase.get()), model.inBase);
        Observables.follow(() -> showEffects(count), model.effects);
    }

    public Menu menu() {
        ObservableValue<Boolean> none = model.names.map(names -> names.all().size() < 2);
        List<MenuItem> fixed = List.of(
                create.menuItem(),
                new Action("duplicate-alternative", "Duplicate\u2026", controller::duplicate)
                        .disabledWhen(model.inBase)
                        .menuItem(),
                new Action("rename-alternative", "Rename\u2026", controller::rename)
                        .disabledWhen(model.inBase)
                        .menuItem(),
                new Action("delete-alternative", "Delete", controller::delete)
                        .disabledWhen(model.inBase)
                        .menuItem(),
                new SeparatorMenuItem(),
                listChanges.menuItem(),
                compare.menuItem(),
                new SeparatorMenuItem(),
                new Action("next-alternative", "Next", () -> controller.turn(1))
                        .shortcut("F7")
                        .disabledWhen(none)
                        .menuItem(),
                new Action("previous-alternative", "Previous", () -> controller.turn(-1))
                        .shortcut("Shift+F7")
                        .disabledWhen(none)
                        .menuItem());
        Menu menu = new Menu("_Alternatives", null, fixed.toArray(MenuItem[]::new));
        Observables.follow(
                () -> {
                    menu.getItems().remove(fixed.size(), menu.getItems().size());
                    ToggleGroup group = new ToggleGroup();
                    model.names.get().all().forEach(name -> menu.getItems().add(choice(name, group)));
                },
                model.names);
        return menu;
    }

    private MenuItem choice(String name, ToggleGroup group) {
        RadioMenuItem item = new RadioMenuItem(Names.brief(name));
        item.setMnemonicParsing(false);
        item.setToggleGroup(group);
        item.setSelected(model.names.get().chosen().equals(Optional.of(name)));
        item.setOnAction(event -> controller.switchTo(name));
        return item;
    }

    private void showEffects(Button count) {
        List<Effect> effects = model.effects.get();
        long lost = effects.stream()
                .filter(effect -> effect.outcome().needsAttention())
                .count();
        count.setText(Names.count(effects.size(), "change") + (lost == 0 ? "" : ", " + lost + " to check"));
        count.setGraphic(lost == 0 ? null : Nodes.styled(new FontIcon(Feather.ALERT_TRIANGLE), "warning"));
        changes.show(Effect.table(effects));
    }

    private void listChanges() {
        controller.commitTyping();
        new DialogMessages(getScene().getWindow())
                .panel(
                        "What " + controller.activeName() + " changes",
                        changes,
                        new Messages.Choice(
                                "Revert Selected",
                                () -> controller.revert(changes.selectedPlaces().stream()
                                        .map(model.effects.get()::get)
                                        .toList())));
    }
}
