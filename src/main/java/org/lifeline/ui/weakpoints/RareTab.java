package org.lifeline.ui.weakpoints;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.lifeline.analysis.rare.RandomVariable;
import org.lifeline.analysis.rare.RareEstimate;
import org.lifeline.analysis.risk.ReliabilityPoint;
import org.lifeline.curve.Point;
import org.lifeline.engine.Progress;
import org.lifeline.figure.chart.WeakPointFigures;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.statevector.StateVector;
import org.lifeline.format.statevector.StateVectorFile;
import org.lifeline.model.Scenario;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.AnalysisKind;
import org.lifeline.model.value.LoadParser;
import org.lifeline.study.project.Job;
import org.lifeline.study.project.StudyReview;
import org.lifeline.study.reliability.RareEventAnalysis;
import org.lifeline.study.reliability.TopEvents;
import org.lifeline.ui.chart.FigurePane;
import org.lifeline.ui.chart.ResultGrid;
import org.lifeline.ui.chart.ResultTable;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.ProgressPanel;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.LiveResult;
import org.lifeline.ui.service.Messages;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;

/** The probability of the model's top event or of an expression, by importance sampling; and a limit state's sweep over a load. */
final class RareTab extends BorderPane {
    private static final List<String> KINDS = List.of("The model's top event", "An expression in y1\u2026yn");

    private final Document document;
    private final Services services;
    private final ObservableValue<Boolean> showing;
    private final LiveResult<Request, Found> work;
    private final ComboBox<String> kind =
            Nodes.named(new ComboBox<>(FXCollections.observableArrayList(KINDS)), "rare-kind");
    private final ObjectProperty<Optional<Loaded>> vector = new SimpleObjectProperty<>(Optional.empty());
    private final TextField expression = Nodes.named(new TextField(), "rare-expression");
    private final TextField loads = Nodes.named(new TextField(), "rare-loads");
    private final ResultGrid table = new ResultGrid("rare-result");
    private final Label remark = Nodes.remark("rare-remark", "warning-text");
    private final ResultTable points = new ResultTable("rare-points");
    private final FigurePane convergence;

    private record Loaded(StateVector vector, List<Problem> warnings) {}

    /** With a job for the model's event, and without one for an expression. */
    private record Request(
            Optional<Job> job, Optional<Loaded> vector, String expression, Optional<List<Double>> loads, long seed) {}

    private record Found(Optional<RareEstimate> estimate, List<ReliabilityPoint> points, List<Problem> warnings) {}

    RareTab(
            Document document,
            Services services,
            ObservableValue<Boolean> showing,
            BiConsumer<List<Point>, String> usePoints) {
        this.document = document;
        this.services = services;
        this.showing = showing;
        work = new LiveResult<>(services, RareTab::find);
        convergence = new FigurePane("convergence-chart", services);
        kind.setValue(KINDS.get(0));
        kind.setMaxWidth(Double.MAX_VALUE);
        expression.setPromptText("y1 + y2 > 7");
        loads.setPromptText("from : to : step");
        Stream.of(expression, loads).forEach(field -> field.setOnAction(event -> estimate()));
        layOut(form(), usePoints);
        Observables.follow(this::follow, showing, document.reviewProperty(), vector, kind.valueProperty());
        Observables.follow(this::show, vector, work.resultProperty(), work.failureProperty());
    }

    private VBox form() {
        Label file = Nodes.named(Nodes.paragraph("", "muted"), "state-vector");
        Observables.follow(
                () -> file.setText(vector.get()
                        .map(own -> own.vector().file() + ", with y1 to y"
                                + own.vector().variables().size()
                                + (ofModel() ? ". Its probabilities replace the model's." : "."))
                        .orElse(
                                ofModel()
                                        ? "The model's own, at the intensity above."
                                        : "Load the file that declares y1 to yn.")),
                vector,
                kind.valueProperty());
        table.setStyle("-fx-padding: 0.4em 0;");
        VBox form = Nodes.styled(
                new VBox(
                        kind,
                        Nodes.label("STATE VECTOR", "section-title"),
                        file,
                        Nodes.styled(
                                new FlowPane(
                                        new Action("load-vector", "Load a state-vector file", this::load)
                                                .formButton("Load\u2026"),
                                        new Action("clear-vector", "Use no file", () -> vector.set(Optional.empty()))
                                                .formButton("Clear"),
                                        new Action("write-vector", "Write the model's state vector", this::write)
                                                .formButton("Write the model's\u2026")),
                                "states"),
                        Nodes.shownWhen(
                                kind.valueProperty().isEqualTo(KINDS.get(1)),
                                new VBox(
                                        4,
                                        Nodes.wide("Fails when", expression),
                                        Nodes.wide("Loads", loads),
                                        Nodes.paragraph(
                                                "Use + - * / ^, comparisons, and, or, not, min, max, sum, abs, sqrt, exp and ln. With h in it and a range of loads, you get (load, beta) points.",
                                                "muted"))),
                        Nodes.styled(
                                new HBox(
                                        Nodes.styled(
                                                new Action("estimate", "Estimate the probability", this::estimate)
                                                        .formButton("Estimate"),
                                                Styles.ACCENT),
                                        new ProgressPanel("cancel-rare", work, work::stop)),
                                "field"),
                        table,
                        remark),
                "form",
                "aligned");
        form.setSpacing(6);
        return form;
    }

    private void layOut(VBox form, BiConsumer<List<Point>, String> usePoints) {
        Button use = new Action(
                        "use-sweep",
                        "Take the points to the Risk page",
                        () -> work.result()
                                .ifPresent(found -> usePoints.accept(
                                        found.points().stream()
                                                .map(point -> new Point(point.load(), point.beta()))
                                                .toList(),
                                        "the limit state " + expression.getText())))
                .formButton("Use on the Risk page");
        ObservableValue<Boolean> swept = work.resultProperty()
                .map(found -> found.filter(own -> !own.points().isEmpty()).isPresent());
        ScrollPane side = Nodes.scrolling(form);
        side.setStyle("-fx-pref-width: 27em;");
        setLeft(side);
        setCenter(new StackPane(
                convergence, Nodes.shownWhen(swept, Nodes.styled(new VBox(Nodes.growing(points), use), "form"))));
    }

    private static Found find(Request request, Progress progress) throws InputException {
        List<Problem> warnings = new ArrayList<>();
        Loaded given = request.vector().orElse(null);
        if (request.job().isPresent()) {
            RareEventAnalysis study = studyOf(request.job().get());
            return new Found(
                    Optional.of(given == null ? study.estimate(progress) : study.estimate(given.vector(), progress)),
                    List.of(),
                    warnings);
        }
        List<RandomVariable> variables = Objects.requireNonNull(given).vector().variables();
        return request.loads().isEmpty()
                ? new Found(
                        Optional.of(RareEventAnalysis.ofExpression(
                                variables, request.expression(), request.seed(), progress, warnings)),
                        List.of(),
                        warnings)
                : new Found(
                        Optional.empty(),
                        RareEventAnalysis.sweep(
                                variables,
                                request.expression(),
                                request.loads().get(),
                                request.seed(),
                                progress,
                                warnings),
                        warnings);
    }

    private static RareEventAnalysis studyOf(Job job) throws InputException {
        job.require(AnalysisKind.WEAK_POINTS);
        return new RareEventAnalysis(job, TopEvents.of(job), TopEvents.focalScenarioOf(job));
    }

    private boolean ofModel() {
        return kind.getValue().equals(KINDS.get(0));
    }

    /** The model's event follows the model; an expression waits to be asked for. */
    private void follow() {
        if (ofModel()) {
            work.ask(document.job()
                    .filter(job -> showing.getValue())
                    .map(job -> new Request(Optional.of(job), vector.get(), "", Optional.empty(), 0)));
        } else if (work.input()
                .filter(request -> request.job().isEmpty() && request.vector().equals(vector.get()))
                .isEmpty()) {
            work.stop();
        }
    }

    private void estimate() {
        Optional<List<Double>> range = LoadParser.range(loads.getText());
        if (ofModel()) {
            follow();
        } else if (vector.get().isEmpty()
                || expression.getText().isBlank()
                || (range.isEmpty() && !loads.getText().isBlank())) {
            services.messages()
                    .inform(
                            "Nothing was estimated",
                            "Load a state vector and type a condition. Give the loads, if any, as from : to : step.");
        } else {
            work.ask(Optional.of(new Request(
                    Optional.empty(),
                    vector.get(),
                    expression.getText(),
                    range,
                    document.reviewProperty()
                            .get()
                            .flatMap(StudyReview::scenario)
                            .map(Scenario::seed)
                            .orElse(1L))));
        }
    }

    private void load() {
        services.load(
                "Load a state vector",
                List.of("dat", "txt"),
                file -> {
                    List<Problem> warnings = new ArrayList<>();
                    return new Loaded(StateVectorFile.read(InputFile.read(file), warnings), warnings);
                },
                read -> vector.set(Optional.of(read)));
    }

    private void write() {
        document.job()
                .ifPresentOrElse(
                        job -> services.save(
                                "Write the model's state vector",
                                "state_vector",
                                List.of("dat"),
                                file -> job.project()
                                        .writeBeside(file, studyOf(job).stateVector())),
                        () -> services.messages().inform("Nothing was written", document.obstacle()));
    }

    private void show() {
        Optional<RareEstimate> estimate = work.result().flatMap(Found::estimate);
        estimate.ifPresentOrElse(own -> table.show(own.table()), table::clear);
        convergence.show(estimate.filter(own -> own.samples() > 0)
                .map(WeakPointFigures::convergence)
                .orElse(null));
        points.show(ReliabilityPoint.table(work.result().map(Found::points).orElse(List.of())));
        List<Problem> warnings = Stream.concat(
                        vector.get().map(Loaded::warnings).stream(), work.result().map(Found::warnings).stream())
                .flatMap(List::stream)
                .toList();
        remark.setText(Stream.of(
                        work.failureProperty().get(),
                        estimate.map(RareEstimate::caveat).orElse(""),
                        Messages.list(warnings, 4, "\n"))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n")));
    }
}
