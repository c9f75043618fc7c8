package org.lifeline.ui.weakpoints;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.lifeline.analysis.rare.RareEstimate;
import org.lifeline.analysis.risk.ReliabilityPoint;
import org.lifeline.curve.Point;
import org.lifeline.engine.Progress;
import org.lifeline.figure.Figure;
import org.lifeline.figure.chart.WeakPointFigures;
import org.lifeline.model.Scenario;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.LoadParser;
import org.lifeline.study.project.Job;
import org.lifeline.study.project.StudyReview;
import org.lifeline.study.reliability.RareEventAnalysis;
import org.lifeline.study.reliability.StateVectorInput;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.LiveResult;
import org.lifeline.ui.service.Messages;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;

/** Estimates the probability of the model's top event or of an expression, and sweeps an expression over loads. */
final class RareEventsController {
    private static final int MOST_WARNINGS = 4;

    final RareEventsModel model = new RareEventsModel();
    private final Document document;
    private final Services services;
    private final ObservableValue<Boolean> showing;
    private final BiConsumer<List<Point>, String> usePoints;
    private final LiveResult<Request, Found> work;
    private final ObjectProperty<Optional<Loaded>> loaded = new SimpleObjectProperty<>(Optional.empty());

    private record Loaded(StateVectorInput vector, List<Problem> warnings) {}

    private sealed interface Request {
        Found find(Progress progress) throws InputException;
    }

    private record OfTopEvent(Job job, Optional<StateVectorInput> vector) implements Request {
        @Override
        public Found find(Progress progress) throws InputException {
            return Found.of(new RareEventAnalysis(job).estimate(vector, progress), List.of());
        }
    }

    private record OfExpression(StateVectorInput vector, String text, Optional<List<Double>> loads, long seed)
            implements Request {
        @Override
        public Found find(Progress progress) throws InputException {
            List<Problem> warnings = new ArrayList<>();
            if (loads.isEmpty()) {
                return Found.of(
                        RareEventAnalysis.ofExpression(vector.variables(), text, seed, progress, warnings), warnings);
            }
            List<ReliabilityPoint> points =
                    RareEventAnalysis.sweep(vector.variables(), text, loads.get(), seed, progress, warnings);
            return new Found(
                    ReliabilityPoint.table(points),
                    Optional.empty(),
                    points.stream()
                            .map(point -> new Point(point.load(), point.beta()))
                            .toList(),
                    "the limit state " + text,
                    "",
                    warnings);
        }
    }

    /**
     * @param points none, unless the table is that of a sweep
     * @param source the points', for data_source
     */
    private record Found(
            DataTable table,
            Optional<Figure> convergence,
            List<Point> points,
            String source,
            String caveat,
            List<Problem> warnings) {
        static Found of(RareEstimate estimate, List<Problem> warnings) {
            Optional<Figure> convergence =
                    Optional.of(estimate).filter(own -> own.samples() > 0).map(WeakPointFigures::convergence);
            return new Found(estimate.table(), convergence, List.of(), "", estimate.caveat(), warnings);
        }
    }

    RareEventsController(
            Document document,
            Services services,
            ObservableValue<Boolean> showing,
            BiConsumer<List<Point>, String> usePoints) {
        this.document = document;
        this.services = services;
        this.showing = showing;
        this.usePoints = usePoints;
        work = new LiveResult<>(services, Request::find);
        model.busy.bind(work.busyProperty());
        model.progress.bind(work.progressProperty());
        Observables.follow(this::follow, showing, document.reviewProperty(), loaded, model.kind);
        Observables.follow(this::describeVector, loaded, model.kind);
        Observables.follow(this::show, loaded, work.resultProperty(), work.failureProperty());
    }

    void estimate() {
        Optional<List<Double>> loads = LoadParser.range(model.loads.get());
        String expression = model.expression.get();
        if (ofTopEvent()) {
            follow();
        } else if (vector().isEmpty()
                || expression.isBlank()
                || (loads.isEmpty() && !model.loads.get().isBlank())) {
            services.messages()
                    .inform(
                            "Nothing was estimated",
                            "Load a state vector and type a condition. Give the loads, if any, as from : to : step.");
        } else {
            long seed = document.reviewProperty()
                    .get()
                    .flatMap(StudyReview::scenario)
                    .map(Scenario::seed)
                    .orElse(1L);
            work.ask(vector().map(vector -> new OfExpression(vector, expression, loads, seed)));
        }
    }

    void cancel() {
        work.stop();
    }

    void loadVector() {
        services.load(
                "Load a state vector",
                List.of("dat", "txt"),
                file -> {
                    List<Problem> warnings = new ArrayList<>();
                    return new Loaded(StateVectorInput.read(file, warnings), warnings);
                },
                read -> loaded.set(Optional.of(read)));
    }

    void clearVector() {
        loaded.set(Optional.empty());
    }

    void writeVector() {
        document.job()
                .ifPresentOrElse(
                        job -> services.save(
                                "Write the model's state vector",
                                "state_vector",
                                List.of("dat"),
                                file -> new RareEventAnalysis(job).writeStateVector(file)),
                        () -> services.messages().inform("Nothing was written", document.obstacle()));
    }

    /** Takes a sweep's points to the Risk page. */
    void usePoints() {
        work.result().ifPresent(found -> usePoints.accept(found.points(), found.source()));
    }

    private boolean ofTopEvent() {
        return model.kind.get() == RareEventsModel.Kind.TOP_EVENT;
    }

    private Optional<StateVectorInput> vector() {
        return loaded.get().map(Loaded::vector);
    }

    /** The top event follows the model; an expression waits to be asked for. */
    private void follow() {
        if (ofTopEvent()) {
            work.ask(document.job().filter(job -> showing.getValue()).map(job -> new OfTopEvent(job, vector())));
        } else if (!(work.input().orElse(null) instanceof OfExpression asked
                && vector().equals(Optional.of(asked.vector())))) {
            work.stop();
        }
    }

    private void describeVector() {
        model.stateVector.set(vector().map(own -> own.fileName() + ", with y1 to y"
                        + own.variables().size()
                        + (ofTopEvent() ? ". Its probabilities replace the model's." : ", which are independent."))
                .orElse(
                        ofTopEvent()
                                ? "The model's own, at the intensity above."
                                : "Load the file that declares y1 to yn."));
    }

    private void show() {
        Optional<Found> found = work.result();
        model.estimate.set(found.filter(own -> own.points().isEmpty()).map(Found::table));
        model.points.set(found.filter(own -> !own.points().isEmpty()).map(Found::table));
        model.convergence.set(found.flatMap(Found::convergence));
        List<Problem> warnings = Stream.concat(
                        loaded.get().map(Loaded::warnings).stream(), found.map(Found::warnings).stream())
                .flatMap(List::stream)
                .toList();
        model.remark.set(Stream.of(
                        work.failureProperty().get(),
                        found.map(Found::caveat).orElse(""),
                        Messages.list(warnings, MOST_WARNINGS, "\n"))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n")));
    }
}
