package org.lifeline.ui.risk;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import org.lifeline.analysis.risk.FacilityRisk;
import org.lifeline.analysis.risk.RiskStatements;
import org.lifeline.analysis.risk.RiskTables;
import org.lifeline.figure.chart.AnnualCostFigures;
import org.lifeline.figure.chart.RiskFigures;
import org.lifeline.model.Facility;
import org.lifeline.study.project.Job;
import org.lifeline.study.risk.AnnualRisk;
import org.lifeline.study.risk.RememberedRisk;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.LiveResult;
import org.lifeline.ui.service.Messages;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.OptionList;
import org.lifeline.ui.service.Services;

/** Keeps the facility's annual risk up to date with the model, the hazard and the baseline, while a tab that needs it is in view. */
final class FacilityRiskController {
    final FacilityRiskModel model = new FacilityRiskModel();
    private final Document document;
    private final Messages messages;
    private final ObservableValue<Boolean> showing;
    private final LiveResult<Request, Optional<FacilityRiskModel.Result>> risk;

    private record Request(Job job, Optional<Facility> baseline) {}

    FacilityRiskController(Document document, Services services, ObservableValue<Boolean> showing) {
        this.document = document;
        this.showing = showing;
        messages = services.messages();
        RememberedRisk remembered = new RememberedRisk();
        risk = new LiveResult<>(
                services,
                (request, progress) -> remembered
                        .of(request.job(), request.baseline(), progress)
                        .map(found -> present(request.job(), found)));
        risk.showProgressIn(model);
        Observables.follow(this::ask, showing, document.reviewProperty(), document.baselineProperty());
        Observables.follow(this::show, risk.resultProperty());
        Observables.follow(
                () -> model.obstacle.set(obstacle()),
                risk.busyProperty(),
                risk.failureProperty(),
                document.reviewProperty());
    }

    void chooseState(String name) {
        model.result.get().ifPresent(result -> {
            model.states.set(OptionList.of(result.states().names(), name));
            model.sources.set(Optional.of(
                    result.states().sources().get(result.states().names().indexOf(name))));
        });
    }

    void cancel() {
        risk.stop();
        model.obstacle.set(obstacle());
    }

    void selectType(String type) {
        document.selectType(type, messages);
    }

    private void ask() {
        Optional<Facility> baseline = document.baselineProperty().get().map(Document.Baseline::facility);
        risk.ask(document.job().filter(job -> showing.getValue()).map(job -> new Request(job, baseline)));
    }

    private void show() {
        model.result.set(risk.result().flatMap(Function.identity()));
        model.result
                .get()
                .map(result -> result.states().names())
                .ifPresent(names -> chooseState(
                        model.states.get().chosen().filter(names::contains).orElseGet(() -> names.get(1))));
    }

    private String obstacle() {
        if (risk.busyProperty().get()) {
            return "Working\u2026";
        }
        if (document.job().isEmpty()) {
            return document.obstacle();
        }
        if (!risk.failureProperty().get().isEmpty()) {
            return risk.failureProperty().get();
        }
        if (risk.input().isEmpty() && showing.getValue()) {
            return "The work was cancelled. It starts again when you change something, or come back to this page.";
        }
        return "Give the hazard at the site on the left"
                + (document.job().orElseThrow().scenario().usesHazardFile()
                        ? ", or the years that the events stand for"
                        : "")
                + ", to see what repairs and outages cost a year.";
    }

    private static FacilityRiskModel.Result present(Job job, AnnualRisk found) {
        FacilityRisk now = found.now();
        List<String> names = now.scenario().stateNames();
        return new FacilityRiskModel.Result(
                job,
                now,
                String.join("\n", found.warnings()),
                costs(found),
                new FacilityRiskModel.States(
                        now.table(),
                        found.hazardStatement() + " " + now.method(),
                        names,
                        IntStream.range(0, names.size())
                                .mapToObj(state -> RiskFigures.product(now, state))
                                .toList(),
                        RiskFigures.hazard(now)));
    }

    private static FacilityRiskModel.Costs costs(AnnualRisk found) {
        RiskStatements statements = new RiskStatements(found.costs());
        return new FacilityRiskModel.Costs(
                statements.keyFigures(),
                (statements.total() + " "
                                + found.baselineCosts().map(statements::against).orElse(""))
                        .strip(),
                new RiskTables(found.costs()).returnPeriods(),
                (statements.causes() + " " + statements.intensities()).strip(),
                found.hazardStatement() + " " + statements.method()
                        + (found.baseline().isEmpty() ? " Pin a baseline (Ctrl+B) to see what a change avoids." : ""),
                RiskFigures.types(found.now(), found.baseline()),
                AnnualCostFigures.downtimeByType(found.costs(), found.baselineCosts()),
                AnnualCostFigures.byIntensity(found.costs()),
                RiskFigures.lossExceedance(found.now(), found.baseline()));
    }
}
