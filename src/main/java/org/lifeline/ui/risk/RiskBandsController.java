package org.lifeline.ui.risk;

import java.util.Optional;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import org.lifeline.analysis.uncertainty.Uncertainty;
import org.lifeline.engine.Progress;
import org.lifeline.figure.chart.UncertaintyFigures;
import org.lifeline.model.problem.InputException;
import org.lifeline.study.project.Job;
import org.lifeline.study.risk.AnnualRisk;
import org.lifeline.study.risk.UncertaintyAnalysis;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.LiveResult;
import org.lifeline.ui.service.Messages;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;

/** Keeps the bands of the annual figures up to date with the model and the hazard, while their tab is in view. */
final class RiskBandsController {
    /** The share of the work that the ordinary risk takes. */
    private static final double ORDINARY = 0.3;

    final RiskBandsModel model = new RiskBandsModel();

    private final Document document;
    private final Messages messages;
    private final LiveResult<Job, Optional<RiskBandsModel.Result>> bands;

    RiskBandsController(Document document, Services services, ObservableValue<Boolean> showing) {
        this.document = document;
        messages = services.messages();
        bands = new LiveResult<>(services, RiskBandsController::analyse);
        model.busy.bind(bands.busyProperty());
        model.progress.bind(bands.progressProperty());
        Observables.follow(
                () -> bands.ask(document.job().filter(job -> showing.getValue() && isUncertain(job))),
                showing,
                document.reviewProperty());
        Observables.follow(
                this::show,
                bands.resultProperty(),
                bands.busyProperty(),
                bands.failureProperty(),
                document.reviewProperty());
    }

    void cancel() {
        bands.stop();
    }

    void selectType(String type) {
        document.selectType(type, messages);
    }

    private static boolean isUncertain(Job job) {
        return UncertaintyAnalysis.of(job).isPresent();
    }

    private void show() {
        model.result.set(bands.result()
                .flatMap(Function.identity())
                .filter(any -> !bands.busyProperty().get()));
        model.obstacle.set(obstacle());
    }

    private String obstacle() {
        if (bands.busyProperty().get()) {
            return "Trying the uncertain medians\u2026";
        }
        if (document.job().filter(RiskBandsController::isUncertain).isEmpty()) {
            return document.job().isEmpty() ? document.obstacle() : Uncertainty.NONE;
        }
        if (bands.input().isEmpty()) {
            return "The trials were stopped. They start again when you come back to this tab.";
        }
        return bands.failureProperty().get().isEmpty()
                ? "Give a hazard above 0 for the site on the left, to see how sure the annual rates and the loss are."
                : bands.failureProperty().get();
    }

    private static Optional<RiskBandsModel.Result> analyse(Job job, Progress progress) throws InputException {
        return AnnualRisk.of(
                        job,
                        AnnualRisk.Request.asConfigured(Optional.empty()),
                        share -> progress.report(ORDINARY * share))
                .flatMap(risk -> present(
                        risk,
                        UncertaintyAnalysis.of(job)
                                .orElseThrow()
                                .annual(risk.now(), share -> progress.report(ORDINARY + (1 - ORDINARY) * share))));
    }

    private static Optional<RiskBandsModel.Result> present(AnnualRisk risk, Uncertainty found) {
        return found.annual()
                .map(annual -> new RiskBandsModel.Result(
                        annual.statement(),
                        found.table(annual),
                        found.method(),
                        String.join("\n", risk.warnings()),
                        UncertaintyFigures.rates(found, annual),
                        UncertaintyFigures.ranking(annual.ranking())));
    }
}
