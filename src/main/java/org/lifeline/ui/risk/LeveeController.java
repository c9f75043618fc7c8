package org.lifeline.ui.risk;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.lifeline.curve.CurveFunction;
import org.lifeline.curve.Point;
import org.lifeline.figure.Figure;
import org.lifeline.figure.chart.RiskFigures;
import org.lifeline.model.Scenario;
import org.lifeline.model.calibration.CandidateCurve;
import org.lifeline.model.calibration.TypeEdits;
import org.lifeline.model.config.Setting;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.ValueType;
import org.lifeline.study.project.Project;
import org.lifeline.study.risk.AnnualLeveeRisk;
import org.lifeline.study.risk.PointsInput;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.LiveResult;
import org.lifeline.ui.service.Messages;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.OptionList;
import org.lifeline.ui.service.Services;

/** Integrates a levee's (load, β) points over the site's loads, and makes them a component type's damage curve. */
final class LeveeController {
    final LeveeModel model = new LeveeModel();
    final PointsController points;
    private final Document document;
    private final Services services;
    private final ObservableValue<Boolean> showing;
    private final LiveResult<Request, LeveeModel.Result> risk;

    /** Where the points come from, for data_source; empty if they were typed. */
    private String origin = "";

    private record Request(Project project, Scenario scenario, List<Problem> problems) {}

    LeveeController(Document document, Services services, ObservableValue<Boolean> showing) {
        this.document = document;
        this.services = services;
        this.showing = showing;
        points = new PointsController(document, services, Setting.LEVEE_POINTS);
        risk = new LiveResult<>(services, (request, progress) -> find(request));
        model.result.bind(risk.resultProperty());
        Observables.follow(this::ask, showing, document.reviewProperty());
        Observables.follow(this::describe, risk.resultProperty(), risk.failureProperty(), risk.busyProperty());
        document.onLeavingStudy(() -> origin = "");
    }

    void enter(List<Point> given, String source) {
        origin = source;
        points.enter(given);
    }

    void load() {
        services.load("Load points", List.of("csv", "txt"), PointsInput::readText, file -> {
            origin = file.name();
            points.enter(file);
        });
    }

    void chooseTarget(LeveeModel.Target target) {
        model.targets.set(model.targets.get().choosing(target));
    }

    /** Gives the chosen state the points as its curve. */
    void apply() {
        document.commitTyping();
        List<Point> given = document.contents().texts(Setting.LEVEE_POINTS).stream()
                .flatMap(text -> ValueType.Points.parse(text).stream())
                .flatMap(List::stream)
                .sorted(Comparator.comparingDouble(Point::x))
                .toList();
        CandidateCurve curve = CandidateCurve.of("", CurveFunction.RELIABILITY, given);
        LeveeModel.Target target = model.targets.get().chosen().orElse(null);
        if (target == null || curve.fault().isPresent()) {
            services.messages()
                    .inform(
                            "Nothing was applied",
                            "Give two or more points, and choose the type and the state that they are for. The Curves menu makes a new type.");
            return;
        }
        document.apply(TypeEdits.setCurve(
                target.type(),
                target.state(),
                curve,
                "Reliability indices " + (origin.isEmpty() ? "as typed" : "from " + origin)));
        services.messages().status("The points are now the curve of " + Names.brief(target.label()));
    }

    /** The points need no sound model, only the scenario. */
    private void ask() {
        if (!showing.getValue()) {
            return;
        }
        risk.ask(document.reviewProperty()
                .get()
                .flatMap(review -> review.scenario()
                        .filter(scenario -> !scenario.leveePoints().isEmpty())
                        .map(scenario -> new Request(
                                document.studyProperty().get().orElseThrow().project(), scenario, review.problems()))));
        List<LeveeModel.Target> targets =
                document.contents().sheets().table(SheetName.COMP_TYPE_DMG_ALGO).entries().stream()
                        .map(row -> new LeveeModel.Target(row.typed(Column.CURVE_TYPE), row.typed(Column.CURVE_STATE)))
                        .distinct()
                        .toList();
        if (!targets.equals(model.targets.get().all())) {
            model.targets.set(new OptionList<>(
                    targets,
                    targets.stream()
                            .filter(target -> target.type().matches("(?i).*(levee|dike|dyke).*"))
                            .findFirst()));
        }
    }

    private void describe() {
        model.remark.set(
                risk.input().isEmpty()
                        ? "Type, paste or load two or more points, or take them from D-Stability."
                        : risk.result()
                                .map(LeveeModel.Result::remark)
                                .orElse(risk.failureProperty().get()));
    }

    private static LeveeModel.Result find(Request request) {
        String measure = request.scenario().measure().label();
        List<Figure> figures = RiskFigures.levee(request.scenario().leveePoints(), measure);
        Optional<AnnualLeveeRisk> found = Optional.empty();
        String remark;
        try {
            found = AnnualLeveeRisk.of(request.project(), request.scenario(), request.problems());
            remark = found.map(own -> Stream.concat(own.warnings().stream(), own.notes().stream())
                            .collect(Collectors.joining("\n")))
                    .orElse("Give the hazard at the site on the left, to integrate over it.");
        } catch (InputException unusable) {
            remark = Messages.describe(unusable);
        }
        return new LeveeModel.Result(
                figures.get(0),
                figures.get(1),
                found.map(own -> RiskFigures.product(own.risk(), measure)),
                found.map(AnnualLeveeRisk::table),
                remark);
    }
}
