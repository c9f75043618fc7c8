package org.lifeline.ui.restoration;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lifeline.analysis.restoration.RestorationFit;
import org.lifeline.engine.Progress;
import org.lifeline.figure.chart.RestorationFigures;
import org.lifeline.model.Facility;
import org.lifeline.model.FocalScenario;
import org.lifeline.model.Scenario;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.LinePriorities;
import org.lifeline.model.problem.InputException;
import org.lifeline.study.project.Job;
import org.lifeline.study.restoration.RestorationStudy;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.document.SettingController;
import org.lifeline.ui.service.LiveResult;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;

/** Plans the repairs of the model as it stands: the plan at once, its uncertainty a little later, and the fitted curves on demand. */
public final class RestorationController {
    private static final int MOST_STREAMS = 100_000;

    private final RestorationModel model = new RestorationModel();
    private final Document document;
    private final Services services;
    private final LiveResult<PlanRequest, PlanDisplay> plan;
    private final LiveResult<PlanRequest, PlanDisplay> sampled;
    private final LiveResult<FitRequest, RestorationModel.Fits> fits;
    private List<Integer> usualStreams = List.of();

    private record PlanRequest(RestorationStudy study, Scenario.Focal focal, int chosenStreams) {
        FocalScenario focalScenario() {
            return FocalScenario.of(focal, study.hazard(), study.scenario()).orElseThrow();
        }

        /** The chosen number, one more, and then those to compare. */
        List<Integer> streams() {
            return Stream.concat(Stream.of(chosenStreams, chosenStreams + 1), study.streams().stream())
                    .distinct()
                    .toList();
        }
    }

    private record FitRequest(RestorationStudy study, int streams) {}

    public RestorationController(Document document, Services services) {
        this.document = document;
        this.services = services;
        plan = new LiveResult<>(
                services,
                (request, progress) ->
                        PlanDisplay.of(request.study().sample(request.focalScenario(), request.streams(), progress)));
        sampled = new LiveResult<>(
                services,
                (request, progress) ->
                        PlanDisplay.of(request.study().sample(request.focalScenario(), request.streams(), progress)));
        fits = new LiveResult<>(services, RestorationController::fit);
        model.fits.bind(fits.resultProperty());
        model.closed.bind(document.closedProperty());
        Observables.follow(
                () -> model.plan.set(sampled.result()
                        .filter(any -> !sampled.busyProperty().get())
                        .or(plan::result)),
                plan.resultProperty(),
                sampled.resultProperty(),
                sampled.busyProperty());
        plan.failureProperty().addListener((changed, before, failure) -> model.obstacle.set(failure));
        Observables.follow(
                this::update,
                model.showing,
                model.fitsWanted,
                model.streams,
                model.focal,
                document.reviewProperty(),
                document.studyProperty());
    }

    RestorationModel model() {
        return model;
    }

    Services services() {
        return services;
    }

    void setStreams(int streams) {
        model.streams.set(Math.max(1, Math.min(MOST_STREAMS, streams)));
    }

    SettingController setting(Setting setting) {
        return new SettingController(document, setting);
    }

    /** Moves the selected line one place up (-1) or down (1) among the priorities, as one edit of output_setup. */
    void moveLine(int by) {
        int line = model.selectedLine.get();
        List<String> order = model.study.get().stream()
                .flatMap(study -> study.facility().lines().stream())
                .map(Facility.OutputLine::node)
                .collect(Collectors.toCollection(ArrayList::new));
        if (line < 0) {
            services.messages().status("Select a line in the table to move it");
        } else if (line + by >= 0 && Math.max(line, line + by) < order.size()) {
            model.selectedLine.set(line + by);
            Collections.swap(order, line, line + by);
            document.apply(LinePriorities.set(order));
        }
    }

    private void update() {
        Optional<RestorationStudy> study = Optional.empty();
        Optional<Job> job = document.job().filter(any -> model.showing.get());
        try {
            if (job.isPresent()) {
                // The priorities are taken straight from the sheet, so that a click need not wait for the check.
                study = Optional.of(RestorationStudy.of(job.get())
                        .withPriorities(document.contents().sheets()));
            }
            model.obstacle.set(
                    job.isEmpty() ? document.obstacle() : plan.failureProperty().get());
        } catch (InputException refused) {
            model.obstacle.set(refused.problems().get(0).message());
        }
        model.study.set(study);
        study.map(RestorationStudy::streams)
                .filter(own -> !own.equals(usualStreams))
                .ifPresent(own -> {
                    usualStreams = own;
                    model.streams.set(own.contains(model.streams.get()) ? model.streams.get() : own.get(0));
                });
        Optional<PlanRequest> request =
                study.flatMap(own -> model.focal.get().map(focal -> new PlanRequest(own, focal, model.streams.get())));
        plan.ask(request);
        sampled.ask(request);
        fits.ask(study.filter(any -> model.fitsWanted.get()).map(own -> new FitRequest(own, model.streams.get())));
    }

    private static RestorationModel.Fits fit(FitRequest request, Progress progress) {
        Scenario scenario = request.study().scenario();
        List<RestorationFit> all = request.study().fits(List.of(request.streams()), progress);
        return new RestorationModel.Fits(
                RestorationFigures.fits(all, request.streams(), scenario),
                RestorationFit.table(all, scenario.timeUnit()).withoutBlankColumns());
    }
}
