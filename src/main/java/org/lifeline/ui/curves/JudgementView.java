package org.lifeline.ui.curves;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.calibration.CurveOffer;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.service.Observables;

/** The Judge tab: a curve from two judgements, such as "one in ten fails at 0.2 g, and half at 0.45 g". */
final class JudgementView extends VBox {
    JudgementView(JudgementController controller, CurvesModel page) {
        JudgementModel model = controller.model;
        getStyleClass().add("form");
        getChildren()
                .add(Nodes.paragraph(
                        "Say how many reach the state at two intensities. Write a share as 1 in 10, 10% or 0.1.",
                        "muted"));
        for (int index = 0; index < model.shares.size(); index++) {
            Label unit = Nodes.label("", "muted");
            unit.textProperty().bind(page.measure.map(IntensityMeasure::unit));
            getChildren()
                    .add(Nodes.styled(
                            new HBox(
                                    field("share", model.shares, index),
                                    Nodes.whole(Nodes.label("fail at")),
                                    field("intensity", model.intensities, index),
                                    unit),
                            "field"));
        }
        Label result = Nodes.remark("judged");
        result.textProperty().bind(model.result);
        ObservableValue<Optional<CurveOffer>> offer = controller.offer.model.offer;
        Observables.follow(
                () -> result.getStyleClass().setAll("label", offer.getValue().isPresent() ? "strong" : "warning-text"),
                offer);
        getChildren().addAll(result, new OfferView("judgement", controller.offer));
    }

    private static TextField field(String name, List<StringProperty> texts, int index) {
        TextField field = Nodes.named(new TextField(), "judged-" + name + "-" + (index + 1));
        field.setPrefColumnCount(5);
        field.setAccessibleText(name);
        field.textProperty().bindBidirectional(texts.get(index));
        return field;
    }
}
