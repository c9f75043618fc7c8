package org.lifeline.ui.results;

import java.util.Optional;
import org.lifeline.analysis.uncertainty.CurveBands;
import org.lifeline.analysis.uncertainty.LossVariance;
import org.lifeline.analysis.uncertainty.Uncertainty;
import org.lifeline.engine.Progress;
import org.lifeline.figure.chart.UncertaintyFigures;
import org.lifeline.model.FocalScenario;
import org.lifeline.model.Scenario;
import org.lifeline.study.project.Job;
import org.lifeline.study.risk.UncertaintyAnalysis;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.LiveResult;
import org.lifeline.ui.service.Messages;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.PendingModel;
import org.lifeline.ui.service.Services;

/** Tries the latest run's uncertain medians, and ranks the types in the focal scenario that is chosen. */
final class UncertaintyController {
    final UncertaintyModel model = new UncertaintyModel();

    private final Document document;
    private final Messages messages;
    private final LiveResult<Job, UncertaintyModel.Bands> bands;
    private final LiveResult<Request, UncertaintyModel.Ranking> ranking;

    private record Request(Job job, Scenario.Focal focal) {}

    UncertaintyController(Document document, Services services) {
        this.document = document;
        messages = services.messages();
        bands = new LiveResult<>(services, UncertaintyController::bands);
        ranking = new LiveResult<>(services, UncertaintyController::rank);
        bands.showProgressIn(model);
        model.ranking.bind(ranking.resultProperty());
        Observables.follow(this::update, model.showing, document.outcomeProperty());
        Observables.follow(this::askRanking, model.job, model.focal);
        Observables.follow(
                this::show, model.job, bands.busyProperty(), bands.resultProperty(), bands.failureProperty());
    }

    void cancel() {
        bands.stop();
    }

    void selectType(String type) {
        document.selectType(type, messages);
    }

    /** Out of view, bands that are done are kept for as long as their run is the latest. */
    private void update() {
        Optional<Job> job = document.outcomeProperty()
                .get()
                .map(outcome -> outcome.run().job())
                .filter(own -> UncertaintyAnalysis.of(own).isPresent());
        if (model.showing.get()) {
            model.job.set(job);
            bands.ask(job);
        } else if (model.busy.get() || !job.equals(bands.input())) {
            bands.stop();
        }
    }

    private void askRanking() {
        ranking.ask(model.job.get().flatMap(job -> model.focal.get().map(focal -> new Request(job, focal))));
    }

    private void show() {
        model.bands.set(bands.result().filter(any -> !bands.busyProperty().get()));
        if (model.job.get().isEmpty()) {
            model.obstacle.set(Uncertainty.NONE);
        } else if (bands.busyProperty().get()) {
            model.obstacle.set("Trying the uncertain medians\u2026");
        } else {
            String failure = bands.failureProperty().get();
            model.obstacle.set(failure.isEmpty() ? PendingModel.CANCELLED : failure);
        }
    }

    private static UncertaintyModel.Bands bands(Job job, Progress progress) {
        Uncertainty found = UncertaintyAnalysis.of(job).orElseThrow().byIntensity(Optional.empty(), progress);
        CurveBands curves = found.curves().orElseThrow();
        return new UncertaintyModel.Bands(
                found.hclpfStatement(),
                UncertaintyFigures.fragility(found, curves),
                UncertaintyFigures.loss(found, curves),
                found.hclpfTable(),
                found.method());
    }

    private static UncertaintyModel.Ranking rank(Request request, Progress progress) {
        Job job = request.job();
        LossVariance found = UncertaintyAnalysis.of(job)
                .orElseThrow()
                .ranking(
                        FocalScenario.of(request.focal(), job.hazard(), job.scenario())
                                .orElseThrow(),
                        progress);
        return new UncertaintyModel.Ranking(found.statement(), UncertaintyFigures.ranking(found));
    }
}
