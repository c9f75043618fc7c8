package org.lifeline.ui.curves;

import atlantafx.base.theme.Styles;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.lifeline.analysis.Results;
import org.lifeline.figure.Figure;
import org.lifeline.figure.chart.SystemFigures;
import org.lifeline.model.FragilityBasis;
import org.lifeline.model.check.TypeDraft;
import org.lifeline.model.value.Numbers;
import org.lifeline.study.calibration.LiveResponse;
import org.lifeline.study.project.Job;
import org.lifeline.ui.chart.FigurePane;
import org.lifeline.ui.chart.ResultGrid;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.Services;

/** The whole facility's fragility, loss and output as the curves stand now, beside the baseline's. */
final class FacilityView extends VBox {
    private final TypeController calibration;
    private final LiveSimulation live;
    private final FigurePane fragility;
    private final FigurePane response;
    private final ResultGrid figures = new ResultGrid("live-figures");
    private final TextField at = Nodes.named(new TextField(), "live-intensity");
    private final Label unit = Nodes.label("", "muted");
    private final Label samples = Nodes.named(Nodes.label("", "muted"), "live-samples");
    private final Label obstacle = Nodes.remark("live-obstacle", "muted", "padded");
    private final ComboBox<FragilityBasis> basis = Nodes.choice("live-basis", FragilityBasis::description);
    private OptionalDouble usualIntensity = OptionalDouble.empty();

    FacilityView(TypeController calibration, Services services, CurveActions actions) {
        this.calibration = calibration;
        live = new LiveSimulation(services);
        fragility = new FigurePane("live-fragility", services);
        response = new FigurePane("live-response", services);
        fragility.setPrefHeight(130);
        at.setPrefColumnCount(3);
        at.textProperty().addListener((changed, before, after) -> show());
        live.answerProperty().addListener((changed, before, after) -> show());
        basis.getItems().setAll(FragilityBasis.values());
        basis.valueProperty().addListener((changed, before, chosen) -> {
            if (before != null && chosen != null) {
                ask();
            }
        });
        calibration.onChange(this::ask);
        calibration.document.onLeavingStudy(() -> {
            live.ask(Optional.empty());
            usualIntensity = OptionalDouble.empty();
            at.clear();
            basis.setValue(null);
        });
        ObservableValue<Boolean> pinned =
                calibration.document.baselineProperty().map(Optional::isPresent);
        Button pin = actions.pin.button("");
        pin.textProperty().bind(pinned.map(has -> has ? "Pin again" : "Pin baseline"));
        HBox footer = Nodes.bar(Nodes.field("Loss and output at", at), unit, Nodes.spacer(), samples);
        getStyleClass().add("facility");
        getChildren()
                .addAll(
                        Nodes.bar(
                                Nodes.label("Facility", "strong"),
                                Nodes.spacer(),
                                Nodes.shownWhen(pinned, Nodes.whole(actions.revert.flatButton("Revert"))),
                                Nodes.shownWhen(pinned, Nodes.whole(actions.differences.flatButton("Changes"))),
                                Nodes.whole(pin)),
                        Nodes.styled(Nodes.field("Fragility by", basis), "form"),
                        obstacle,
                        Nodes.growing(fragility),
                        Nodes.growing(response),
                        figures,
                        Nodes.shownWhen(live.answerProperty().map(Optional::isPresent), footer));
    }

    /** The type's curves are put into the last facility that was checked, since a check of the whole workbook takes too long for a drag. */
    private void ask() {
        Document document = calibration.document;
        TypeDraft type = calibration.draft();
        Optional<Job> job = document.job()
                .filter(ready -> type.whole().isPresent()
                        || calibration.usersOf(type.name()).isEmpty());
        job.filter(ready -> basis.getValue() == null)
                .ifPresent(ready -> basis.setValue(ready.scenario().basis()));
        obstacle.setText(
                job.isEmpty()
                        ? (document.reviewProperty().get().isEmpty()
                                ? "Checking the model\u2026"
                                : "The facility will follow the curves here once the errors under Problems are mended.")
                        : calibration.usersOf(type.name()).isEmpty()
                                ? "No component has this type, so its curves change nothing here."
                                : "");
        live.ask(job.map(ready -> new LiveResponse.Request(
                ready,
                type.whole().map(ready.facility()::with).orElse(ready.facility()),
                document.baselineProperty().get().map(Document.Baseline::facility),
                basis.getValue(),
                false)));
    }

    private void show() {
        LiveResponse.Answer answer = live.answerProperty().get().orElse(null);
        if (answer == null) {
            fragility.show(null);
            response.show(null);
            figures.clear();
            return;
        }
        Results now = answer.now();
        if (usualIntensity.isEmpty()) {
            double half = now.simulation().undamagedOutput() / 2;
            usualIntensity = OptionalDouble.of(Collections.min(
                            now.events(),
                            Comparator.comparingDouble(
                                    event -> Math.abs(event.output().mean() - half)))
                    .intensity());
        }
        double wanted = at.getText().isBlank()
                ? usualIntensity.getAsDouble()
                : Nodes.number(at.getText()).orElse(Double.NaN);
        boolean within = wanted >= now.events().get(0).intensity()
                && wanted <= now.hazard().span().to();
        double intensity =
                now.nearest(within ? wanted : usualIntensity.getAsDouble()).intensity();
        at.setPromptText(Numbers.rounded(usualIntensity.getAsDouble(), 4));
        at.pseudoClassStateChanged(Styles.STATE_DANGER, !within);
        unit.setText((intensity == wanted ? "" : "\u2192 " + Numbers.rounded(intensity, 4) + " ")
                + now.scenario().measure().unit());
        samples.setText(String.format(Locale.ROOT, "n = %,d", now.samples()));
        SystemFigures charts =
                new SystemFigures(now, answer.baseline().map(results -> new SystemFigures.Other("Baseline", results)));
        fragility.show(charts.exceedance(answer.basis()).marking(List.of()));
        response.show(charts.lossAndOutput().marking(List.of(new Figure.Marker("", intensity))));
        figures.show(answer.table(intensity));
    }
}
