package org.lifeline.ui.restoration;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.lifeline.analysis.restoration.Restoration;
import org.lifeline.analysis.restoration.RestorationFit;
import org.lifeline.engine.Progress;
import org.lifeline.model.Facility;
import org.lifeline.model.FocalScenario;
import org.lifeline.model.Scenario;
import org.lifeline.model.edit.LinePriorities;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.AnalysisKind;
import org.lifeline.study.project.Job;
import org.lifeline.ui.chart.FocalScenarioChooser;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.LiveResult;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;

/** Plans the repairs of the model as it stands: the plan at once, its uncertainty a little later, and the fitted curves on demand. */
final class RestorationController {
    final IntegerProperty streams = new SimpleIntegerProperty(1);
    final FocalScenarioChooser chooser = new FocalScenarioChooser("restoration");
    final LiveResult<Request, List<RestorationFit>> fits;

    private final Document document;
    private final LiveResult<Request, Restoration> plan;
    private final LiveResult<Request, Restoration> sampled;
    private final ObjectProperty<Optional<Restoration>> restoration = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty obstacle = new SimpleStringProperty("");
    private List<Integer> usualStreams = List.of();

    /** @param streams the one that is chosen first, then one more, and then those to compare */
    record Request(Job job, Facility facility, Optional<Scenario.Focal> focal, List<Integer> streams) {
        Restoration plan(int samples, Progress progress) {
            return Restoration.of(
                    facility,
                    job.scenario(),
                    FocalScenario.of(focal.orElseThrow(), job.hazard(), job.scenario())
                            .orElseThrow(),
                    streams,
                    samples,
                    progress);
        }
    }

    RestorationController(
            Document document,
            Services services,
            ObservableValue<Boolean> visible,
            ObservableValue<Boolean> fitsWanted) {
        this.document = document;
        plan = new LiveResult<>(services, (request, progress) -> request.plan(0, progress));
        sampled = new LiveResult<>(
                services,
                (request, progress) -> request.plan(
                        Restoration.usualSamples(
                                request.facility(), request.job().scenario()),
                        progress));
        fits = new LiveResult<>(
                services,
                (request, progress) -> RestorationFit.of(
                        request.facility(),
                        request.job().scenario(),
                        request.job().hazard(),
                        request.streams(),
                        progress));
        Observables.follow(
                () -> restoration.set(sampled.result()
                        .filter(any -> !sampled.busyProperty().get())
                        .or(plan::result)),
                plan.resultProperty(),
                sampled.resultProperty(),
                sampled.busyProperty());
        plan.failureProperty().addListener((changed, before, failure) -> obstacle.set(failure));
        Observables.follow(
                () -> ask(visible.getValue(), fitsWanted.getValue()),
                visible,
                fitsWanted,
                document.reviewProperty(),
                document.studyProperty(),
                streams,
                chooser.chosenProperty());
    }

    /** Its first staffing is the chosen one. */
    ReadOnlyObjectProperty<Optional<Restoration>> restorationProperty() {
        return restoration;
    }

    /** Why there is no plan. */
    ReadOnlyStringProperty obstacleProperty() {
        return obstacle;
    }

    /** Moves a line one place up (-1) or down (1) among the priorities, as one edit of output_setup. */
    void move(int line, int by) {
        List<String> order = new ArrayList<>(restoration.get().stream()
                .flatMap(own -> own.facility().lines().stream())
                .map(Facility.OutputLine::node)
                .toList());
        if (line >= 0 && line + by >= 0 && line + by < order.size()) {
            Collections.swap(order, line, line + by);
            document.apply(LinePriorities.set(order));
        }
    }

    private void ask(boolean visible, boolean fitsWanted) {
        Optional<Job> job = document.job().filter(any -> visible);
        List<Problem> errors =
                job.map(ready -> ready.obstaclesTo(AnalysisKind.REPAIR_PLAN)).orElse(List.of());
        job = job.filter(any -> errors.isEmpty());
        job.ifPresent(ready -> {
            chooser.offer(ready.scenario(), ready.hazard());
            if (!Restoration.usualStreams(ready.scenario()).equals(usualStreams)) {
                usualStreams = Restoration.usualStreams(ready.scenario());
                streams.set(usualStreams.contains(streams.get()) ? streams.get() : usualStreams.get(0));
            }
        });
        obstacle.set(
                !errors.isEmpty()
                        ? errors.get(0).message()
                        : job.isEmpty()
                                ? document.obstacle()
                                : plan.failureProperty().get());
        // The priorities are taken straight from the sheet, so that a click need not wait for the check.
        Optional<Request> request = job.map(ready -> new Request(
                ready,
                LinePriorities.applied(ready.facility(), document.contents().sheets()),
                chooser.chosenProperty().get(),
                Stream.concat(Stream.of(streams.get(), streams.get() + 1), usualStreams.stream())
                        .distinct()
                        .toList()));
        plan.ask(request.filter(own -> own.focal().isPresent()));
        sampled.ask(request.filter(own -> own.focal().isPresent()));
        fits.ask(request.filter(any -> fitsWanted)
                .map(own -> new Request(own.job(), own.facility(), Optional.empty(), List.of(streams.get()))));
    }
}
