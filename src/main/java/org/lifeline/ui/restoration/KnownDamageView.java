package org.lifeline.ui.restoration;

import java.util.Optional;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.lifeline.model.damage.KnownDamage;
import org.lifeline.model.value.Names;
import org.lifeline.ui.control.CommitField;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.OptionBoxes;
import org.lifeline.ui.service.Observables;

/** The form in which the selected components get their damage state and the duration of their repair. */
final class KnownDamageView extends VBox {
    private final KnownDamageController controller;
    private final KnownDamageModel model;

    KnownDamageView(RestorationController page, RestorationActions actions) {
        controller = page.damage();
        model = controller.model();
        ComboBox<String> component = OptionBoxes.searchable(
                "damaged-component",
                id -> id,
                model.components,
                id -> page.schedule().select(Optional.of(id), false));
        ComboBox<String> state = OptionBoxes.plain("damage-state", name -> name, model.states, controller::mark);
        state.disableProperty().bind(model.states.map(states -> states.all().isEmpty()));
        CommitField duration = Nodes.named(new CommitField(controller::setDuration), "repair-duration");
        duration.promptTextProperty().bind(model.usualDuration);
        duration.disableProperty().bind(model.usualDuration.isEmpty());
        controller.addEditor(duration::commit);
        Observables.follow(() -> duration.show(model.duration.get()), model.duration);
        Label unit = Nodes.whole(Nodes.label(
                page.model()
                        .study
                        .map(study ->
                                study.map(own -> own.scenario().timeUnit()).orElse("")),
                "muted"));
        duration.setPrefColumnCount(8);
        Label advice = Nodes.paragraph(
                "Click a component and choose its state here, with the right button, or by typing the state's number. Shift+click selects several.",
                "muted");
        getStyleClass().add("known-damage");
        getChildren()
                .addAll(
                        Nodes.styled(
                                Nodes.evenly(Nodes.wide("Component", component), Nodes.wide("State", state)), "field"),
                        Nodes.styled(
                                new HBox(
                                        Nodes.field("Repair takes", Nodes.whole(duration), unit),
                                        Nodes.spacer(),
                                        actions.load.formButton("Load list\u2026"),
                                        actions.save.formButton("Save list\u2026"),
                                        actions.clear.formButton("Clear")),
                                "field"),
                        Nodes.shownWhen(model.damage.isEqualTo(KnownDamage.NONE), advice));
    }

    /** A menu of the selected components' states, at a place on the screen. */
    void offerStates(double x, double y) {
        ContextMenu menu = new ContextMenu();
        for (String state : model.states.get().all()) {
            CheckMenuItem item = new CheckMenuItem(Names.brief(state));
            item.setMnemonicParsing(false);
            item.setSelected(model.states.get().chosen().equals(Optional.of(state)));
            item.setOnAction(event -> controller.mark(state));
            menu.getItems().add(item);
        }
        menu.show(getScene().getWindow(), x, y);
    }
}
