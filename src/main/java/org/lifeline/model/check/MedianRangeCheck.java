package org.lifeline.model.check;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.lifeline.curve.CurveFunction;
import org.lifeline.curve.Interval;
import org.lifeline.curve.Lognormal;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.value.Numbers;

/**
 * Finds curves that lie so far from the hazard that they are probably in another unit. A hazard may well be weak or a
 * sweep wide, so where real medians have a known range, a curve must also lie outside that.
 */
final class MedianRangeCheck {
    private final IntensityMeasure measure;
    private final Interval hazard;
    private final double top;
    private final Optional<Interval> usual;
    private final ProblemCollector findings;

    MedianRangeCheck(IntensityMeasure measure, Interval hazard, ProblemCollector findings) {
        this.measure = measure;
        this.hazard = hazard;
        this.top = Math.max(Math.abs(hazard.from()), Math.abs(hazard.to()));
        this.usual = UnitGuess.usualMedians(measure);
        this.findings = findings;
    }

    /** @param types each one's curves, lightest first; none is empty */
    void check(List<List<PlacedCurve>> types) {
        if (top == 0) {
            return;
        }
        List<PlacedCurve> all = types.stream().flatMap(List::stream).toList();
        boolean noneReached = all.stream().allMatch(this::isOutOfReach);
        boolean allReached = all.stream().allMatch(this::isReachedAtOnce);
        report(
                types.stream()
                        .map(type -> type.stream()
                                .filter(curve -> noneReached || isTooHigh(curve))
                                .toList())
                        .toList(),
                types,
                true);
        report(
                types.stream()
                        .map(type -> type.stream()
                                .filter(curve -> allReached || isTooLow(curve, type))
                                .toList())
                        .toList(),
                types,
                false);
    }

    private boolean isTooHigh(PlacedCurve curve) {
        double size = Math.abs(curve.middle());
        return usual.map(range -> size > range.to() && size > 2 * top).orElse(size > 10 * top);
    }

    /** Enough only if it holds for every curve of the model. */
    private boolean isOutOfReach(PlacedCurve curve) {
        double reached = curve.curve().at(hazard.to());
        return usual.isPresent()
                ? curve.middle() > 10 * top && reached < 1e-4
                : curve.middle() > 2 * top && reached < 0.02;
    }

    /** A light state may well start at a few centimetres of water, so without a usual range the whole type must be low. */
    private boolean isTooLow(PlacedCurve curve, List<PlacedCurve> type) {
        return usual.map(range -> isBelow(curve, Math.min(range.from(), top / 10)))
                .orElseGet(() -> type.stream().allMatch(each -> isBelow(each, top / 100)));
    }

    /** Enough only if it holds for every curve of the model. */
    private boolean isReachedAtOnce(PlacedCurve curve) {
        return isBelow(
                curve,
                usual.map(range -> Math.min(2.5 * range.from(), top / 15)).orElse(top / 30));
    }

    /** Levels that are measured from a datum may lie anywhere near 0. */
    private boolean isBelow(PlacedCurve curve, double limit) {
        return hazard.from() >= 0 && curve.middle() > 0 && curve.middle() < limit;
    }

    /** @param suspects of each type, those that are far off */
    private void report(List<List<PlacedCurve>> suspects, List<List<PlacedCurve>> types, boolean high) {
        List<PlacedCurve> all = suspects.stream().flatMap(List::stream).toList();
        if (all.isEmpty()) {
            return;
        }
        // One slip in the whole model is likelier than another in each type.
        List<UnitGuess> common = guesses(centre(all), high);
        for (int index = 0; index < types.size(); index++) {
            List<PlacedCurve> own = suspects.get(index);
            if (!high
                    && !own.isEmpty()
                    && types.get(index).stream().allMatch(this::couldBeLogarithm)
                    && guesses(centre(own), false).isEmpty()) {
                types.get(index).forEach(this::warnOfLogarithm);
            } else if (!own.isEmpty()) {
                boolean fits = !common.isEmpty()
                        && distance(centre(own) * common.get(0).factor()) < Math.log(4);
                List<UnitGuess> guesses = fits ? common : guesses(centre(own), high);
                List<PlacedCurve> curves =
                        guesses.isEmpty() ? own : withNeighbours(own, types.get(index), guesses.get(0), high);
                curves.forEach(curve -> warn(curve, guesses, high));
            }
        }
    }

    /** The two units that bring an intensity nearest to where a median is expected, of those that bring it nearer. */
    private List<UnitGuess> guesses(double centre, boolean high) {
        if (high && usual.filter(range -> centre <= range.to()).isPresent()) {
            return List.of();
        }
        return UnitGuess.all(measure).stream()
                .filter(guess -> (high ? guess.factor() < 0.999 : guess.factor() > 1.001)
                        && distance(centre * guess.factor()) < distance(centre))
                .sorted(Comparator.comparing(
                                (UnitGuess guess) -> centre * guess.factor() > 2 * Math.max(top, expected()))
                        .thenComparingDouble(guess -> distance(centre * guess.factor()) + oddness(guess)))
                .limit(2)
                .toList();
    }

    /** Slips by a power of ten are the commoner, so centimetres come before inches where both would fit. */
    private static double oddness(UnitGuess guess) {
        double power = Math.log10(guess.factor());
        return Math.abs(power - Math.rint(power));
    }

    /** Well within the hazard, unless real medians are not there. */
    private double expected() {
        double within = top / 2.5;
        return usual.map(range -> Math.max(Math.sqrt(range.from() * range.to()), Math.min(range.to() / 4, within)))
                .orElse(within);
    }

    private double distance(double intensity) {
        return Math.abs(Math.log(intensity / expected()));
    }

    private static double centre(List<PlacedCurve> curves) {
        return Math.exp(curves.stream()
                .mapToDouble(curve -> Math.log(Math.abs(curve.middle())))
                .average()
                .orElseThrow());
    }

    /** Adds the states that converting the others would put out of order, since they must be in the same unit. */
    private static List<PlacedCurve> withNeighbours(
            List<PlacedCurve> suspects, List<PlacedCurve> type, UnitGuess guess, boolean high) {
        Set<PlacedCurve> slipped = new HashSet<>(suspects);
        for (int step = 1; step < type.size(); step++) {
            PlacedCurve known = type.get(high ? type.size() - step : step - 1);
            PlacedCurve next = type.get(high ? type.size() - step - 1 : step);
            double converted = known.middle() * guess.factor();
            if (slipped.contains(known) && (high ? next.middle() > converted : next.middle() < converted)) {
                slipped.add(next);
            }
        }
        return type.stream().filter(slipped::contains).toList();
    }

    private void warn(PlacedCurve curve, List<UnitGuess> guesses, boolean high) {
        String hazardRemedy = "check that the hazard is in " + measure.label() + ".";
        String remedy = guesses.isEmpty()
                ? "No other unit suits the curve better, so " + hazardRemedy
                : guesses.stream().map(UnitGuess::unit).collect(Collectors.joining(" or ", "Is it in ", "? "))
                        + "If so, convert it; if not, " + hazardRemedy;
        for (RowView row : curve.rows()) {
            boolean points = row.choice(Column.DAMAGE_FUNCTION)
                    .flatMap(CurveFunction::named)
                    .filter(CurveFunction::hasPoints)
                    .isPresent();
            findings.at(row, points ? Column.POINTS : Column.MEDIAN)
                    .detail("It is halfway up at " + shown(curve.middle()) + ", and the hazard goes up to "
                            + shown(hazard.to()) + ".")
                    .fix(guesses.isEmpty() ? null : rows -> PlacedCurve.conversion(rows, guesses.get(0)))
                    .warning(
                            high
                                    ? "This curve lies far beyond the hazard."
                                    : "This curve lies far below the hazard's range, so its state is nearly always reached.",
                            remedy);
        }
    }

    private boolean couldBeLogarithm(PlacedCurve curve) {
        return curve.curve() instanceof Lognormal plain && plain.median() > 1 && Math.exp(plain.median()) < 3 * top;
    }

    private void warnOfLogarithm(PlacedCurve curve) {
        findings.at(curve.rows().get(0), Column.MEDIAN)
                .detail("The hazard goes up to " + shown(hazard.to()) + ".")
                .fix(Fixes::exponentialOfMedians)
                .warning(
                        "This median lies far below the hazard's range, and looks like a logarithm.",
                        "Give the median itself, which is exp of its logarithm.");
    }

    private String shown(double intensity) {
        return (Numbers.rounded(intensity, 3) + " " + measure.unit()).strip();
    }
}
