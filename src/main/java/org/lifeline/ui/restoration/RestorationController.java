package org.lifeline.ui.restoration;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lifeline.analysis.restoration.DowntimeSweep;
import org.lifeline.analysis.restoration.DowntimeTables;
import org.lifeline.analysis.restoration.Restoration;
import org.lifeline.analysis.restoration.RestorationFit;
import org.lifeline.engine.Progress;
import org.lifeline.figure.Figure;
import org.lifeline.figure.chart.DowntimeFigures;
import org.lifeline.figure.chart.RestorationFigures;
import org.lifeline.model.Facility;
import org.lifeline.model.FocalScenario;
import org.lifeline.model.Scenario;
import org.lifeline.model.config.Setting;
import org.lifeline.model.damage.KnownDamage;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.edit.LinePriorities;
import org.lifeline.model.problem.InputException;
import org.lifeline.study.project.Job;
import org.lifeline.study.restoration.RestorationStudy;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.document.SettingController;
import org.lifeline.ui.service.LiveResult;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Preferences;
import org.lifeline.ui.service.Services;

/** Follows the model as it stands, and works out what the tab in view shows: the headline figures first, and the rest after them. */
public final class RestorationController {
    private static final int MOST_STREAMS = 100_000;

    private final RestorationModel model = new RestorationModel();
    private final Document document;
    private final Services services;
    private final ScheduleController schedule;
    private final KnownDamageController damage;
    private final List<LiveResult<?, ?>> works = new ArrayList<>();
    private final LiveResult<Sampling, SampledDisplay> sampled;
    private final LiveResult<Sweeping, Optional<DowntimeSweep>> roughSweep;
    private final LiveResult<Sweeping, Optional<DowntimeSweep>> sweep;
    private final LiveResult<Charting, List<Figure>> charts;
    private final LiveResult<Stating, ScheduleDisplay> known;
    private final LiveResult<Improving, ImprovementsDisplay> improvements;
    private final LiveResult<Sampling, RestorationModel.CapacityDisplay> capacity;
    private final LiveResult<Sweeping, RestorationModel.Fits> fits;
    private List<Integer> usualStreams = List.of();

    private record Sampling(RestorationStudy study, Scenario.Focal focal, int streams) {
        FocalScenario focalScenario() {
            return FocalScenario.of(focal, study.hazard(), study.scenario()).orElseThrow();
        }
    }

    private record Sweeping(RestorationStudy study, int streams) {}

    private record Charting(DowntimeSweep sweep, int line, List<Figure.Marker> markers) {}

    private record Stating(RestorationStudy study, KnownDamage damage, int streams) {}

    /** Of sampled outcomes or else of stated damage. */
    private record Improving(Optional<Sampling> sampling, Optional<Stating> stating) {}

    public RestorationController(Document document, Services services) {
        this.document = document;
        this.services = services;
        sampled = work(
                model.sampled,
                (request, progress) -> SampledDisplay.of(
                        request.study().sample(request.focalScenario(), List.of(request.streams()), progress)));
        roughSweep = work((request, progress) -> request.study().roughSweep(request.streams(), progress));
        sweep = work((request, progress) -> request.study().sweep(request.streams(), progress));
        charts = work((request, progress) -> new DowntimeFigures(request.sweep(), request.line())
                .all().stream().map(figure -> figure.marking(request.markers())).toList());
        known = work(
                model.knownSchedule,
                (request, progress) -> ScheduleDisplay.ofKnown(
                        request.study().facility(),
                        request.study().scenario(),
                        request.study().plan(request.damage(), request.streams(), progress)));
        improvements = work(model.improvements, RestorationController::improve);
        capacity = work(model.capacity, RestorationController::compareStreams);
        fits = work(model.fits, RestorationController::fit);
        model.sweepFigures.value.bind(charts.resultProperty());
        model.closed.bind(document.closedProperty());
        damage = new KnownDamageController(document, services, model);
        schedule = new ScheduleController(document, services, model);
        Observables.follow(this::followDocument, model.showing, document.reviewProperty(), document.studyProperty());
        Observables.follow(
                () -> model.stopped.set(false),
                model.study,
                model.known,
                model.streams,
                model.focal,
                model.tab,
                damage.model().damage);
        Observables.follow(
                this::ask,
                model.study,
                model.known,
                model.streams,
                model.focal,
                model.tab,
                model.stopped,
                model.selectedLine,
                damage.model().damage,
                sampled.busyProperty(),
                roughSweep.busyProperty(),
                sweep.busyProperty());
        document.openingProperty().addListener((changed, before, after) -> {
            setKnown(false);
            model.tab.set(RestorationModel.Tab.DOWNTIME);
            model.selectedLine.set(-1);
        });
    }

    RestorationModel model() {
        return model;
    }

    ScheduleController schedule() {
        return schedule;
    }

    KnownDamageController damage() {
        return damage;
    }

    Services services() {
        return services;
    }

    Preferences preferences() {
        return services.preferences();
    }

    SettingController setting(Setting setting) {
        return new SettingController(document, setting);
    }

    void setKnown(boolean stated) {
        if (stated && !model.tab.get().appliesToKnownDamage) {
            model.tab.set(RestorationModel.Tab.SCHEDULE);
        }
        model.known.set(stated);
    }

    /** Starts an exercise from the sampled outcome that is showing. */
    void takeAsKnownDamage() {
        schedule.model().shown.value.get().ifPresent(shown -> {
            damage.replace(
                    "Take an outcome as known damage",
                    shown.plan().damage().asKnown(shown.facility(), shown.scenario()));
            setKnown(true);
        });
    }

    void setStreams(int streams) {
        model.streams.set(Math.max(1, Math.min(MOST_STREAMS, streams)));
    }

    void setLeastDowntime(boolean least) {
        document.apply(Edit.ofSetting(Setting.RESTORATION_ORDER, List.of(least ? "least_downtime" : "priority")));
    }

    void selectType(String type) {
        document.selectType(type, services.messages());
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

    private <I, O> LiveResult<I, O> work(PageResult<O> shown, LiveResult.Work<I, O> job) {
        LiveResult<I, O> live = work(job);
        shown.value.bind(live.resultProperty());
        shown.stale.bind(live.busyProperty());
        return live;
    }

    private <I, O> LiveResult<I, O> work(LiveResult.Work<I, O> job) {
        LiveResult<I, O> live = new LiveResult<>(services, job);
        works.add(live);
        Observables.follow(this::followWork, live.busyProperty(), live.progressProperty(), live.failureProperty());
        return live;
    }

    private void followWork() {
        Optional<LiveResult<?, ?>> first =
                works.stream().filter(live -> live.busyProperty().get()).findFirst();
        model.busy.set(first.isPresent());
        model.progress.set(first.map(live -> live.progressProperty().get()).orElse(0.0));
        model.failure.set(works.stream()
                .map(live -> live.failureProperty().get())
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse(""));
    }

    private void followDocument() {
        Optional<RestorationStudy> study = Optional.empty();
        Optional<Job> job = document.job().filter(any -> model.showing.get());
        try {
            if (job.isPresent()) {
                // The priorities are taken straight from the sheet, so that a click need not wait for the check.
                study = Optional.of(RestorationStudy.of(job.get())
                        .withPriorities(document.contents().sheets()));
            }
            model.obstacle.set(job.isEmpty() ? document.obstacle() : "");
        } catch (InputException refused) {
            model.obstacle.set(refused.problems().get(0).message());
        }
        // An equal study is kept, since it has its facility compiled.
        if (!study.equals(model.study.get())) {
            model.study.set(study);
        }
        study.map(RestorationStudy::streams)
                .filter(own -> !own.equals(usualStreams))
                .ifPresent(own -> {
                    model.streams.set(
                            !usualStreams.isEmpty() && own.contains(model.streams.get())
                                    ? model.streams.get()
                                    : own.get(0));
                    usualStreams = own;
                });
    }

    private void ask() {
        int streams = model.streams.get();
        RestorationModel.Tab tab = model.tab.get();
        Optional<RestorationStudy> study = model.activeStudy();
        Optional<Sampling> sampling = model.focalScenario()
                .map(any -> new Sampling(study.orElseThrow(), model.focal.get().orElseThrow(), streams));
        Optional<Stating> stating = study.filter(any -> model.known.get())
                .map(own -> new Stating(own, damage.model().damage.get(), streams));
        Optional<Sweeping> sweeping = study.filter(any -> !model.known.get()).map(own -> new Sweeping(own, streams));
        sampled.ask(sampling);
        known.ask(stating);
        askIf(tab == RestorationModel.Tab.DOWNTIME && !sampled.busyProperty().get(), roughSweep, sweeping);
        askIf(tab == RestorationModel.Tab.DOWNTIME && isDone(roughSweep, sweeping), sweep, sweeping);
        askForCharts(sweeping);
        askIf(
                tab == RestorationModel.Tab.SPARES || tab == RestorationModel.Tab.ORDER,
                improvements,
                Optional.of(new Improving(sampling, stating))
                        .filter(any -> sampling.isPresent() || stating.isPresent()));
        askIf(tab == RestorationModel.Tab.CAPACITY, capacity, sampling);
        askIf(tab == RestorationModel.Tab.FITS, fits, sweeping);
    }

    /** The charts of an earlier sweep stay until there are others. */
    private void askForCharts(Optional<Sweeping> sweeping) {
        Optional<DowntimeSweep> found = Stream.of(sweep, roughSweep)
                .filter(live -> isDone(live, sweeping))
                .flatMap(live -> live.result().flatMap(own -> own).stream())
                .findFirst();
        model.sweepFigures.stale.set(found.isEmpty());
        List<Figure.Marker> markers =
                model
                        .focalScenario()
                        .map(focal ->
                                new Figure.Marker(focal.key(), focal.hazard().intensity(0)))
                        .stream()
                        .toList();
        if (found.isPresent() || sweeping.isEmpty() || isDone(sweep, sweeping)) {
            charts.ask(found.map(own -> new Charting(
                    own,
                    Math.min(model.selectedLine.get(), own.facility().lines().size() - 1),
                    markers)));
        }
    }

    /** A result that is not wanted just now is kept for as long as it is true. */
    private static <I> void askIf(boolean wanted, LiveResult<I, ?> live, Optional<I> input) {
        live.ask(wanted || live.input().equals(input) ? input : Optional.empty());
    }

    private static <I> boolean isDone(LiveResult<I, ?> live, Optional<I> input) {
        return input.isPresent()
                && live.input().equals(input)
                && !live.busyProperty().get();
    }

    private static ImprovementsDisplay improve(Improving request, Progress progress) throws InputException {
        if (request.sampling().isPresent()) {
            Sampling own = request.sampling().get();
            return ImprovementsDisplay.of(
                    own.study(),
                    own.study().improvements(own.focalScenario(), own.streams(), progress),
                    own.focalScenario().title());
        }
        Stating own = request.stating().orElseThrow();
        return ImprovementsDisplay.of(
                own.study(), own.study().improvements(own.damage(), own.streams(), progress), "known damage");
    }

    private static RestorationModel.CapacityDisplay compareStreams(Sampling request, Progress progress) {
        Restoration all = request.study()
                .sample(
                        request.focalScenario(),
                        Stream.concat(Stream.of(request.streams()), request.study().streams().stream())
                                .distinct()
                                .toList(),
                        progress);
        DowntimeTables tables = new DowntimeTables(all);
        return new RestorationModel.CapacityDisplay(
                new RestorationFigures(all).capacity(), tables.streams(all), tables.checkpoints(all, all.first()));
    }

    private static RestorationModel.Fits fit(Sweeping request, Progress progress) {
        Scenario scenario = request.study().scenario();
        List<RestorationFit> all = request.study().fits(List.of(request.streams()), progress);
        return new RestorationModel.Fits(
                RestorationFigures.fits(all, request.streams(), scenario),
                RestorationFit.table(all, scenario.timeUnit()).withoutBlankColumns());
    }
}
