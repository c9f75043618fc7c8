package org.lifeline.ui.risk;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.lifeline.analysis.risk.LeveeRisk;
import org.lifeline.curve.CurveFunction;
import org.lifeline.curve.Point;
import org.lifeline.figure.Figure;
import org.lifeline.figure.chart.RiskFigures;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.risk.PointTable;
import org.lifeline.model.Scenario;
import org.lifeline.model.calibration.CandidateCurve;
import org.lifeline.model.calibration.TypeEdits;
import org.lifeline.model.config.Setting;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.value.AnalysisKind;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.ValueType;
import org.lifeline.study.project.Project;
import org.lifeline.study.project.StudyReview;
import org.lifeline.study.risk.SiteHazard;
import org.lifeline.ui.chart.FigurePane;
import org.lifeline.ui.chart.ResultGrid;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.LiveResult;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;

/** A curve of (load, β) points: as β and as probability, integrated over the site's loads, and as a component's damage curve. */
final class LeveeTab extends BorderPane {
    private final Document document;
    private final Services services;
    private final PointsArea area;
    private final LiveResult<Request, Found> risk;
    private final List<FigurePane> panes;
    private final ResultGrid table = new ResultGrid("levee-result");
    private final Label remark = Nodes.remark("levee-remark", "warning-text");
    private final ComboBox<List<String>> target = Nodes.choice("levee-target", state -> String.join(", ", state));
    private String origin = "";

    private record Request(Project project, Scenario scenario, List<Problem> errors) {}

    private record Found(SiteHazard hazard, LeveeRisk risk) {}

    LeveeTab(Document document, Services services, ObservableValue<Boolean> showing) {
        this.document = document;
        this.services = services;
        area = new PointsArea(document, Setting.LEVEE_POINTS, PointTable.RELIABILITY, "load  beta");
        risk = new LiveResult<>(services, (request, progress) -> find(request));
        panes = Stream.of("levee-beta-chart", "levee-probability-chart", "levee-risk-chart")
                .map(id -> new FigurePane(id, services))
                .toList();
        table.setStyle("-fx-padding: 0.3em 0; -fx-hgap: 0.8em;");
        target.setPromptText("Type and state");
        target.setPrefWidth(1);
        target.setMaxWidth(Double.MAX_VALUE);
        Button load = new Action(
                        "load-points",
                        "Load a CSV of load and beta",
                        () -> services.load("Load points", List.of("csv", "txt"), InputFile::read, file -> {
                            origin = file.name();
                            area.load(file);
                        }))
                .formButton("Load\u2026");
        VBox form = Nodes.styled(
                new VBox(
                        Nodes.styled(
                                new HBox(
                                        Nodes.label("LOAD AND BETA, A LINE FOR EACH", "section-title"),
                                        Nodes.spacer(),
                                        load),
                                "field"),
                        area,
                        table,
                        remark,
                        Nodes.label("AS A COMPONENT'S DAMAGE CURVE", "section-title"),
                        Nodes.styled(
                                new HBox(
                                        Nodes.growing(target),
                                        new Action(
                                                        "apply-levee",
                                                        "Give this state the points as its curve",
                                                        this::apply)
                                                .formButton("Apply")),
                                "field")),
                "form");
        form.setSpacing(6);
        ScrollPane side = Nodes.scrolling(form);
        side.setStyle("-fx-pref-width: 23em;");
        setLeft(side);
        setCenter(new VBox(Nodes.growing(Nodes.evenly(panes.get(0), panes.get(1))), Nodes.growing(panes.get(2))));
        Observables.follow(
                () -> {
                    if (showing.getValue()) {
                        ask();
                    }
                },
                showing,
                document.reviewProperty());
        Observables.follow(this::show, risk.resultProperty(), risk.failureProperty());
        document.onLeavingStudy(() -> origin = "");
    }

    /** @param source for data_source, should the points become a curve */
    void enter(List<Point> points, String source) {
        origin = source;
        area.enter(points);
    }

    private static Found find(Request request) throws InputException {
        if (!request.errors().isEmpty()) {
            throw new InputException(request.errors());
        }
        SiteHazard hazard =
                SiteHazard.of(request.project(), request.scenario()).orElseThrow(() -> new InputException(List.of()));
        return new Found(hazard, LeveeRisk.of(request.scenario().leveePoints(), hazard.frequency()));
    }

    private Optional<Scenario> scenario() {
        return document.reviewProperty()
                .get()
                .flatMap(StudyReview::scenario)
                .filter(own -> !own.leveePoints().isEmpty());
    }

    /** The points need no sound model, only the scenario. */
    private void ask() {
        List<Figure> figures = scenario()
                .map(own -> RiskFigures.levee(own.leveePoints(), own.measure().label()))
                .orElse(List.of());
        IntStream.range(0, 2).forEach(index -> panes.get(index).show(figures.isEmpty() ? null : figures.get(index)));
        risk.ask(scenario()
                .map(own -> new Request(
                        document.studyProperty().get().orElseThrow().project(),
                        own,
                        document.reviewProperty().get().orElseThrow().problems().stream()
                                .filter(problem -> problem.isError() && problem.need() == AnalysisKind.RISK)
                                .toList())));
        List<List<String>> states = document.contents().sheets().table(SheetName.COMP_TYPE_DMG_ALGO).entries().stream()
                .map(row -> List.of(row.typed(Column.CURVE_TYPE), row.typed(Column.CURVE_STATE)))
                .distinct()
                .toList();
        if (!states.equals(target.getItems())) {
            target.getItems().setAll(states);
            target.setValue(states.stream()
                    .filter(state -> state.get(0).matches("(?i).*(levee|dike|dyke).*"))
                    .findFirst()
                    .orElse(null));
        }
        show();
    }

    private void show() {
        Optional<Found> found = risk.result().filter(any -> scenario().isPresent());
        panes.get(2)
                .show(found.map(own -> RiskFigures.product(
                                own.risk(), scenario().orElseThrow().measure().label()))
                        .orElse(null));
        found.ifPresentOrElse(
                own -> table.show(own.risk().table(scenario().orElseThrow().number(Setting.RISK_SERVICE_LIFE))),
                table::clear);
        remark.setText(found.map(own -> String.join(
                        "\n",
                        Stream.concat(
                                        own.hazard().warningsWith(own.risk().remarks()).stream(),
                                        own.hazard().notesWith(own.risk().remarks()).stream())
                                .toList()))
                .orElse(
                        scenario().isEmpty()
                                ? "Type, paste or load two or more points, or take them from D-Stability."
                                : risk.failureProperty().get().isEmpty()
                                        ? "Give the hazard at the site on the left, to integrate over it."
                                        : risk.failureProperty().get()));
    }

    private void apply() {
        document.commitTyping();
        List<Point> points = document.contents().texts(Setting.LEVEE_POINTS).stream()
                .flatMap(text -> ValueType.Points.parse(text).stream())
                .flatMap(List::stream)
                .sorted(Comparator.comparingDouble(Point::x))
                .toList();
        CandidateCurve curve = CandidateCurve.of("", CurveFunction.RELIABILITY, points);
        if (target.getValue() == null || curve.fault().isPresent()) {
            services.messages()
                    .inform(
                            "Nothing was applied",
                            "Give two or more points, and choose the type and the state that they are for. The Curves menu makes a new type.");
            return;
        }
        document.apply(TypeEdits.setCurve(
                target.getValue().get(0),
                target.getValue().get(1),
                curve,
                "Reliability indices " + (origin.isEmpty() ? "as typed" : "from " + origin)));
        services.messages()
                .status("The points are now the curve of " + Names.brief(String.join(", ", target.getValue())));
    }
}
