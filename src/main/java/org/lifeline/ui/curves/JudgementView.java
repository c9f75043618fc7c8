package org.lifeline.ui.curves;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.lifeline.curve.Lognormal;
import org.lifeline.curve.Point;
import org.lifeline.curve.fit.NoFitException;
import org.lifeline.curve.fit.ObservedFit;
import org.lifeline.figure.chart.TypeFigures;
import org.lifeline.model.calibration.CandidateCurve;
import org.lifeline.model.value.Numbers;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.service.Messages;

/** The lognormal curve through two judgements, such as "one in ten fails at 0.2 g, and half at 0.45 g". */
final class JudgementView extends VBox {
    private static final Pattern ODDS = Pattern.compile("(?i)(.+?)(?:/| in )(.+)");

    private final TypeController calibration;
    private final TypeChartsView charts;
    private final OfferView applyPanel;
    private final List<TextField> fields = new ArrayList<>();
    private final Label result = Nodes.remark("judged", "strong");

    JudgementView(TypeController calibration, Messages messages, TypeChartsView charts) {
        this.calibration = calibration;
        this.charts = charts;
        applyPanel = new OfferView("judgement", calibration, messages);
        getStyleClass().add("form");
        getChildren()
                .add(Nodes.paragraph(
                        "Say how many reach the state at two intensities. Write a share as 1 in 10, 10% or 0.1.",
                        "muted"));
        for (String example : List.of("1 in 10", "50%")) {
            TextField share = field("share", example);
            Label unit = Nodes.label("", "muted");
            calibration.onChange(
                    () -> unit.setText(calibration.document.contents().measure().unit()));
            getChildren()
                    .add(Nodes.styled(
                            new HBox(share, Nodes.whole(Nodes.label("fail at")), field("intensity", ""), unit),
                            "field"));
        }
        getChildren().addAll(result, applyPanel);
        calibration.document.onLeavingStudy(
                () -> Stream.of(1, 3).forEach(index -> fields.get(index).clear()));
    }

    private TextField field(String name, String initial) {
        TextField field = Nodes.named(new TextField(initial), "judged-" + name + "-" + (fields.size() / 2 + 1));
        field.setPrefColumnCount(5);
        field.setAccessibleText(name);
        field.textProperty().addListener((changed, before, after) -> show());
        fields.add(field);
        return field;
    }

    private void show() {
        List<Point> points = Stream.of(0, 2)
                .map(index -> new Point(
                        Nodes.number(fields.get(index + 1).getText()).orElse(Double.NaN),
                        share(fields.get(index).getText())))
                .toList();
        Optional<CandidateCurve> curve = Optional.empty();
        result.setText("");
        if (fields.stream().noneMatch(field -> field.getText().isBlank())) {
            try {
                Lognormal through = ObservedFit.through(points.get(0), points.get(1));
                result.setText("Median " + Numbers.shown(through.median()) + ", beta " + Numbers.shown(through.beta()));
                curve = Optional.of(CandidateCurve.of("Judged", through));
            } catch (NoFitException impossible) {
                result.setText(impossible.reason() + " " + impossible.remedy());
            }
        }
        result.getStyleClass().setAll("label", curve.isPresent() ? "strong" : "warning-text");
        String unit = " " + calibration.document.contents().measure().unit();
        applyPanel.show(curve.map(own -> new OfferView.Offer(
                List.of(own),
                points.stream()
                        .map(point -> Numbers.rounded(100 * point.y(), 4) + "% at " + Numbers.exact(point.x()) + unit)
                        .collect(Collectors.joining(" and ", "Judgement: ", "")),
                Optional.empty())));
        charts.overlay(
                this,
                curve.map(own -> new TypeChartsView.Overlay(
                        axis -> TypeFigures.judged(own, points, axis),
                        1.1 * Math.max(points.get(0).x(), points.get(1).x()))));
    }

    private static double share(String typed) {
        Matcher annual = ODDS.matcher(typed);
        return annual.matches()
                ? Nodes.number(annual.group(1)).orElse(Double.NaN)
                        / Nodes.number(annual.group(2)).orElse(Double.NaN)
                : Nodes.number(typed).orElse(Double.NaN);
    }
}
