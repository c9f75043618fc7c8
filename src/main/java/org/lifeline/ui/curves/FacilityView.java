package org.lifeline.ui.curves;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.lifeline.model.FragilityBasis;
import org.lifeline.model.value.Numbers;
import org.lifeline.ui.chart.FigurePane;
import org.lifeline.ui.chart.ResultGrid;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;

/** The whole facility's fragility, loss and output as the curves stand now, beside the baseline's. */
final class FacilityView extends VBox {
    private final FigurePane fragility;
    private final FigurePane response;
    private final ResultGrid figures = new ResultGrid("live-figures");
    private final TextField at = Nodes.named(new TextField(), "live-intensity");
    private final Label unit = Nodes.label("", "muted");
    private final Label samples = Nodes.named(Nodes.label("", "muted"), "live-samples");

    FacilityView(FacilityModel model, Services services, CurveActions actions) {
        fragility = new FigurePane("live-fragility", services);
        response = new FigurePane("live-response", services);
        fragility.setPrefHeight(130);
        at.setPrefColumnCount(3);
        at.textProperty().bindBidirectional(model.intensity);
        ComboBox<FragilityBasis> basis = Nodes.choice("live-basis", FragilityBasis::description);
        basis.getItems().setAll(FragilityBasis.values());
        basis.valueProperty().bindBidirectional(model.basis);
        Label obstacle = Nodes.remark("live-obstacle", "muted", "padded");
        obstacle.textProperty().bind(model.obstacle);
        Button pin = actions.pin.button("");
        pin.textProperty().bind(model.pinned.map(has -> has ? "Pin again" : "Pin baseline"));
        HBox footer = Nodes.bar(Nodes.field("Loss and output at", at), unit, Nodes.spacer(), samples);
        getStyleClass().add("facility");
        getChildren()
                .addAll(
                        Nodes.bar(
                                Nodes.label("Facility", "strong"),
                                Nodes.spacer(),
                                Nodes.shownWhen(model.pinned, Nodes.whole(actions.revert.flatButton("Revert"))),
                                Nodes.shownWhen(model.pinned, Nodes.whole(actions.differences.flatButton("Changes"))),
                                Nodes.whole(pin)),
                        Nodes.styled(Nodes.field("Fragility by", basis), "form"),
                        obstacle,
                        Nodes.growing(fragility),
                        Nodes.growing(response),
                        figures,
                        Nodes.shownWhen(model.response.map(Optional::isPresent), footer));
        Observables.follow(() -> model.response.get().ifPresentOrElse(this::show, this::clear), model.response);
    }

    private void show(FacilityModel.Response shown) {
        at.setPromptText(Numbers.rounded(shown.usualIntensity(), 4));
        at.pseudoClassStateChanged(Styles.STATE_DANGER, shown.intensityRefused());
        unit.setText(shown.unit());
        samples.setText(String.format(Locale.ROOT, "n = %,d", shown.samples()));
        fragility.show(shown.fragility());
        response.show(shown.lossAndOutput());
        figures.show(shown.table());
    }

    private void clear() {
        fragility.show(null);
        response.show(null);
        figures.clear();
    }
}
