package org.lifeline.model.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.lifeline.curve.BeyondLimits;
import org.lifeline.curve.CurveFunction;
import org.lifeline.curve.Interval;
import org.lifeline.model.study.StudyObject;
import org.lifeline.model.study.StudyValue;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.ValueType;

/** One damage curve as an object of a library file or of {@code study.json}. Its members are named as the columns are. */
public final class CandidateCurveJson {
    private CandidateCurveJson() {}

    public static CandidateCurve read(StudyValue json) {
        return read(json, number(json, "median", Double.NaN), number(json, "beta", Double.NaN));
    }

    /** For a curve whose median and beta are given elsewhere. */
    public static CandidateCurve read(StudyValue json, double median, double beta) {
        CandidateCurve curve = new CandidateCurve(
                name(json.get("damage_state")),
                json.find("damage_function").map(CandidateCurveJson::function).orElse(CurveFunction.LOGNORMAL),
                median,
                beta,
                json.find("points")
                        .map(points ->
                                ValueType.Points.parse(points.text()).orElseThrow(() -> points.expected("x:y; x:y")))
                        .orElse(List.of()),
                CurveLimits.NONE
                        .noDamageBelow(number(json, "minimum", Double.NaN))
                        .beyond(
                                new Interval(
                                        number(json, "lower_limit", Double.NEGATIVE_INFINITY),
                                        number(json, "upper_limit", Double.POSITIVE_INFINITY)),
                                json.find("beyond_limits")
                                        .map(CandidateCurveJson::rule)
                                        .orElse(BeyondLimits.CONTINUE)));
        curve.fault().ifPresent(fault -> {
            throw json.fault("is no valid curve. " + fault.replaceFirst("\\.$", ""));
        });
        return curve;
    }

    /** More members may be added to it. */
    public static StudyObject write(CandidateCurve curve) {
        StudyObject json = new StudyObject()
                .with("damage_state", curve.state())
                .with("damage_function", curve.function().label());
        BiConsumer<String, Double> ifGiven = (name, value) -> {
            if (Double.isFinite(value)) {
                json.with(name, value);
            }
        };
        ifGiven.accept("median", curve.median());
        ifGiven.accept("beta", curve.beta());
        if (!curve.points().isEmpty()) {
            json.with("points", ValueType.Points.text(curve.points()));
        }
        ifGiven.accept("minimum", curve.limits().minimum());
        ifGiven.accept("lower_limit", curve.limits().range().from());
        ifGiven.accept("upper_limit", curve.limits().range().to());
        return curve.limits().beyond() == BeyondLimits.CONTINUE
                ? json
                : json.with("beyond_limits", curve.limits().beyond().label());
    }

    public static String name(StudyValue json) {
        String name = Names.tidy(json.text());
        if (Names.isNoValue(name)) {
            throw json.expected("a name");
        }
        return name;
    }

    public static CurveFunction function(StudyValue json) {
        return CurveFunction.named(json.text()).orElseThrow(() -> json.expected("a function such as lognormal"));
    }

    private static double number(StudyValue object, String name, double absent) {
        return object.find(name).map(StudyValue::number).orElse(absent);
    }

    private static BeyondLimits rule(StudyValue json) {
        return Arrays.stream(BeyondLimits.values())
                .filter(rule -> rule.label().equalsIgnoreCase(json.text()))
                .findFirst()
                .orElseThrow(() -> json.expected("continue, hold or truncate"));
    }
}
