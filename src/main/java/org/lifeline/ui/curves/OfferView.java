package org.lifeline.ui.curves;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.lifeline.model.value.Names;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.service.Observables;

/** Lets the user say which state each offered curve is for, and apply them. */
final class OfferView extends VBox {
    private final VBox rows = Nodes.styled(new VBox(), "form", "nested", "targets");

    OfferView(String id, OfferController controller, Node... moreButtons) {
        OfferModel model = controller.model;
        Label measure = Nodes.remark(id + "-measure", "warning-text");
        measure.textProperty().bind(model.measureWarning);
        FlowPane buttons = Nodes.styled(
                new FlowPane(Nodes.styled(
                        new Action("apply-" + id, "Give the chosen type these curves", controller::applyToChosenType)
                                .formButton("Apply to this type"),
                        Styles.ACCENT)),
                "states");
        buttons.getChildren().addAll(moreButtons);
        buttons.visibleProperty().bind(Bindings.isNotEmpty(rows.getChildren()));
        setSpacing(6);
        getChildren().addAll(measure, rows, buttons);
        Nodes.shownWhen(model.offer.map(Optional::isPresent), this);
        Observables.follow(() -> list(model.rows.get()), model.rows);
    }

    private void list(List<OfferModel.Row> offered) {
        rows.getChildren().clear();
        for (OfferModel.Row row : offered) {
            ComboBox<String> target =
                    Nodes.choice("target-" + rows.getChildren().size(), name -> name);
            target.getItems().setAll(row.targets());
            target.getSelectionModel().select(row.target().get());
            row.target().bind(target.getSelectionModel().selectedIndexProperty());
            rows.getChildren().add(Nodes.wide(Names.brief(row.curve()) + " \u2192", target));
        }
    }
}
