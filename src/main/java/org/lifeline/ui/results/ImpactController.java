package org.lifeline.ui.results;

import java.util.Optional;
import org.lifeline.study.impact.EventImpacts;
import org.lifeline.study.project.Job;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.document.Selection;
import org.lifeline.ui.service.LiveResult;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.PendingModel;
import org.lifeline.ui.service.Services;

/** Works out the latest run's outages or ranking while its tab is in view, and hands a chosen row to the map. */
final class ImpactController {
    final ImpactModel model = new ImpactModel();
    private final Document document;
    private final LiveResult<Job, ImpactDisplay> impact;

    ImpactController(Document document, Services services) {
        this.document = document;
        impact = new LiveResult<>(
                services,
                (job, progress) -> EventImpacts.canRank(job)
                        ? ImpactDisplay.of(EventImpacts.ranking(job, progress))
                        : ImpactDisplay.of(EventImpacts.outages(job, progress).orElseThrow()));
        impact.showProgressIn(model);
        Observables.follow(this::ask, model.showing, document.outcomeProperty());
        Observables.follow(this::show, impact.resultProperty(), impact.busyProperty(), impact.failureProperty());
    }

    void choose(ImpactDisplay.Target target) {
        if (target.event().isPresent()) {
            document.chosenEventProperty().set(target.event());
        } else {
            document.selectionProperty().set(Selection.of(target.components()));
        }
    }

    void cancel() {
        impact.stop();
        model.obstacle.set(PendingModel.CANCELLED);
    }

    private void ask() {
        Optional<Job> job = document.outcomeProperty()
                .get()
                .map(outcome -> outcome.run().job())
                .filter(own -> own.earthquake().isPresent() || EventImpacts.canRank(own));
        model.kind.set(job.map(own -> EventImpacts.canRank(own) ? ImpactModel.Kind.RANKING : ImpactModel.Kind.OUTAGES)
                .orElse(ImpactModel.Kind.NONE));
        impact.ask(job.filter(own -> model.showing.get() || impact.input().equals(job)));
    }

    private void show() {
        boolean busy = impact.busyProperty().get();
        model.display.set(impact.result().filter(any -> !busy));
        model.obstacle.set(
                !busy
                        ? impact.failureProperty().get()
                        : model.kind.get() == ImpactModel.Kind.RANKING
                                ? "Ranking the events\u2026"
                                : "Planning the repairs of each outcome\u2026");
    }
}
