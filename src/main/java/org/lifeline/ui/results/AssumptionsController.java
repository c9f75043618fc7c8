package org.lifeline.ui.results;

import java.util.Optional;
import org.lifeline.analysis.assumptions.AssumptionEffects;
import org.lifeline.study.project.Job;
import org.lifeline.study.risk.AssumptionStudy;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.LiveResult;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.PendingModel;
import org.lifeline.ui.service.Services;

/** Compares the latest run's model under other assumptions, while its tab is in view. */
final class AssumptionsController {
    final AssumptionsModel model = new AssumptionsModel();

    private final Document document;
    private final LiveResult<Job, AssumptionsModel.Comparison> comparison;

    AssumptionsController(Document document, Services services) {
        this.document = document;
        comparison = new LiveResult<>(services, (job, progress) -> {
            AssumptionEffects effects = AssumptionStudy.of(job, progress);
            return new AssumptionsModel.Comparison(effects.findings(), effects.table(), effects.method());
        });
        comparison.showProgressIn(model);
        Observables.follow(this::ask, model.showing, document.outcomeProperty());
        Observables.follow(
                this::show, comparison.resultProperty(), comparison.busyProperty(), comparison.failureProperty());
    }

    void cancel() {
        comparison.stop();
        model.obstacle.set(PendingModel.CANCELLED);
    }

    private void ask() {
        Optional<Job> job =
                document.outcomeProperty().get().map(outcome -> outcome.run().job());
        comparison.ask(
                job.filter(own -> model.showing.get() || comparison.input().equals(job)));
    }

    private void show() {
        boolean busy = comparison.busyProperty().get();
        model.comparison.set(comparison.result().filter(any -> !busy));
        model.obstacle.set(
                busy
                        ? "Running the model under each assumption\u2026"
                        : comparison.failureProperty().get());
    }
}
