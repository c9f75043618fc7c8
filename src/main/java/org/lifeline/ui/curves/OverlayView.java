package org.lifeline.ui.curves;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ListCell;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.FlowPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.lifeline.model.calibration.TypeOverlay;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.OptionBoxes;
import org.lifeline.ui.service.Observables;

/** A button for each overlay on the chart, which takes it off; and the box that adds one. */
final class OverlayView extends FlowPane {
    private static final String PROMPT = "Compare with\u2026";

    final ComboBox<TypeOverlay> choices;

    OverlayView(OverlayController controller) {
        OverlayModel model = controller.model;
        choices = Nodes.styled(
                OptionBoxes.searchable("compare-with", TypeOverlay::label, model.choices, controller::add),
                "compare-with");
        choices.setAccessibleText(PROMPT);
        // A prompt text would not come back after the first choice.
        choices.setButtonCell(new ListCell<>() {
            @Override
            protected void updateItem(@Nullable TypeOverlay item, boolean empty) {
                super.updateItem(item, empty);
                setText(PROMPT);
            }
        });
        choices.setPromptText(PROMPT);
        choices.setVisibleRowCount(11);
        getStyleClass().add("overlays");
        Nodes.shownWhen(model.kept.map(kept -> !kept.isEmpty()), this);
        Observables.follow(
                () -> getChildren()
                        .setAll(model.kept.get().stream()
                                .map(kept -> button(kept, controller))
                                .toList()),
                model.kept);
    }

    private static Node button(OverlayModel.Kept kept, OverlayController controller) {
        String label = kept.overlay().label();
        Button button = new Action(
                        "remove-overlay", "Take " + label + " off the chart", () -> controller.remove(kept.overlay()))
                .icon(Feather.X)
                .button(kept.fault().isEmpty() ? label : "(" + kept.fault() + ") " + label);
        button.setMnemonicParsing(false);
        button.setFocusTraversable(true);
        button.setContentDisplay(ContentDisplay.RIGHT);
        button.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        return Nodes.styled(button, Styles.SMALL, Styles.ROUNDED);
    }
}
