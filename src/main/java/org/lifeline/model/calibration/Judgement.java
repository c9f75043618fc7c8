package org.lifeline.model.calibration;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lifeline.curve.Point;
import org.lifeline.curve.fit.NoFitException;
import org.lifeline.curve.fit.ObservedFit;
import org.lifeline.model.value.Numbers;

/**
 * The lognormal curve through two expert judgements, such as "one in ten fails at 0.2 g, and half at 0.45 g".
 *
 * @param points each an intensity and the share that fails at it
 */
public record Judgement(List<Point> points, CandidateCurve curve) {
    private static final Pattern FRACTION = Pattern.compile("(?i)(.+?)(?:/| in )(.+)");

    public static Judgement through(Point first, Point second) throws NoFitException {
        return new Judgement(List.of(first, second), CandidateCurve.of("Judged", ObservedFit.through(first, second)));
    }

    /** Reads one judgement, whose share may be written as 1 in 10, 1/10, 10% or 0.1. What is no number becomes NaN, which {@link #through} refuses. */
    public static Point point(String share, String intensity, Function<String, OptionalDouble> numbers) {
        ToDoubleFunction<String> read = typed -> numbers.apply(typed).orElse(Double.NaN);
        Matcher fraction = FRACTION.matcher(share);
        return new Point(
                read.applyAsDouble(intensity),
                fraction.matches()
                        ? read.applyAsDouble(fraction.group(1)) / read.applyAsDouble(fraction.group(2))
                        : read.applyAsDouble(share));
    }

    public CurveOffer offer(String unit) {
        return new CurveOffer(
                List.of(curve),
                points.stream()
                        .map(point ->
                                Numbers.rounded(100 * point.y(), 4) + "% at " + Numbers.exact(point.x()) + " " + unit)
                        .collect(Collectors.joining(" and ", "Judgement: ", "")),
                Optional.empty());
    }
}
