package org.lifeline.ui.risk;

import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.lifeline.analysis.risk.FacilityRisk;
import org.lifeline.engine.Progress;
import org.lifeline.figure.chart.RiskFigures;
import org.lifeline.model.Facility;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.value.AnalysisKind;
import org.lifeline.study.project.Job;
import org.lifeline.study.risk.AnnualRisk;
import org.lifeline.study.risk.SiteHazard;
import org.lifeline.ui.chart.FigurePane;
import org.lifeline.ui.chart.ResultGrid;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.LiveResult;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;

/** The facility's annual risk, which follows the model and the hazard. */
final class FacilityTab extends StackPane {
    private final Document document;
    private final LiveResult<Request, AnnualRisk> risk;
    private final ResultGrid states = new ResultGrid("risk-states");
    private final Label loss = Nodes.named(Nodes.paragraph("", "strong"), "annual-loss");
    private final Label method = Nodes.paragraph("", "muted");
    private final Label warnings = Nodes.remark("risk-warnings", "warning-text");
    private final Label obstacle = Nodes.named(Nodes.paragraph("", "muted"), "risk-obstacle");
    private final ComboBox<String> state = Nodes.named(new ComboBox<>(), "risk-state");
    private final FigurePane product;
    private final FigurePane exceedance;
    private final FigurePane types;
    private final FigurePane hazard;

    private record Request(Job job, Optional<Facility> baseline) {}

    FacilityTab(Document document, Services services, ObservableValue<Boolean> showing) {
        this.document = document;
        risk = new LiveResult<>(services, FacilityTab::find);
        product = new FigurePane("risk-chart", services);
        exceedance = new FigurePane("loss-exceedance-chart", services);
        types = new FigurePane("annual-loss-chart", services);
        hazard = new FigurePane("hazard-chart", services);
        types.onPicked(type -> document.selectType(type, services.messages()));
        HBox upper = Nodes.evenly(product, exceedance);
        HBox lower = Nodes.evenly(types, hazard);
        upper.setStyle("-fx-min-height: 23em;");
        hazard.setStyle("-fx-min-height: 20em;");
        states.setStyle("-fx-padding: 0.3em 0;");
        VBox page = new VBox(
                Nodes.styled(
                        new VBox(
                                loss,
                                states,
                                method,
                                warnings,
                                Nodes.field("Show where the risk comes from for", state)),
                        "form"),
                Nodes.growing(upper),
                lower);
        page.opacityProperty().bind(risk.busyProperty().map(busy -> busy ? 0.55 : 1));
        getChildren()
                .addAll(
                        Nodes.shownWhen(risk.resultProperty().map(Optional::isPresent), Nodes.scrolling(page)),
                        Nodes.shownWhen(
                                risk.resultProperty().map(Optional::isEmpty),
                                Nodes.styled(new VBox(obstacle), "empty-page")));
        Observables.follow(
                () -> risk.ask(document.job()
                        .filter(job -> showing.getValue())
                        .map(job -> new Request(
                                job, document.baselineProperty().get().map(Document.Baseline::facility)))),
                showing,
                document.reviewProperty(),
                document.baselineProperty());
        Observables.follow(
                () -> obstacle.setText(
                        risk.busyProperty().get()
                                ? "Working\u2026"
                                : document.job().isEmpty()
                                        ? document.obstacle()
                                        : risk.failureProperty().get().isEmpty()
                                                ? "Give the hazard at the site on the left, to see how often each damage state is reached and what that costs a year."
                                                : risk.failureProperty().get()),
                risk.busyProperty(),
                risk.failureProperty(),
                document.reviewProperty());
        Observables.follow(() -> risk.result().ifPresent(this::show), risk.resultProperty(), state.valueProperty());
    }

    private static AnnualRisk find(Request request, Progress progress) throws InputException {
        Job job = request.job();
        job.require(AnalysisKind.RISK);
        SiteHazard site = SiteHazard.of(job.project(), job.scenario()).orElseThrow(() -> new InputException(List.of()));
        return AnnualRisk.of(job, site, request.baseline(), Optional.empty(), job.usualThreads(), progress);
    }

    private void show(AnnualRisk found) {
        FacilityRisk now = found.now();
        List<String> names = now.scenario().stateNames();
        if (!names.equals(state.getItems())) {
            state.getItems().setAll(names);
        }
        if (state.getValue() == null || !names.contains(state.getValue())) {
            state.setValue(names.get(1));
        }
        loss.setText(now.lossStatement(found.baseline())
                + (document.baselineProperty().get().isEmpty()
                        ? " Pin a baseline (Ctrl+B) to see what a retrofit avoids."
                        : ""));
        states.show(now.table());
        method.setText(found.hazard().statement(now.remarks()) + " " + now.method());
        warnings.setText(String.join("\n", found.warnings()));
        product.show(RiskFigures.product(now, names.indexOf(state.getValue())));
        exceedance.show(RiskFigures.lossExceedance(
                now.lossExceedance(), found.baseline().map(FacilityRisk::lossExceedance), ""));
        types.show(RiskFigures.types(now, found.baseline()));
        hazard.show(RiskFigures.hazard(now));
    }
}
