package org.lifeline.analysis.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lifeline.curve.Curve;
import org.lifeline.curve.CurveFunction;
import org.lifeline.curve.Frequency;
import org.lifeline.curve.Interval;
import org.lifeline.curve.Point;
import org.lifeline.model.calibration.OfferedCurve;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Numbers;

/**
 * A curve of (load, β) points, integrated over a site's loads.
 *
 * @param extrapolated the share of the answer that comes from loads beyond the points
 * @param designLoad the one that contributes most; NaN if none does
 */
public record LeveeRisk(
        Odds odds, double extrapolated, double designLoad, List<Contribution> contributions, RiskRemarks remarks) {
    private static final double MUCH = 0.1;
    private static final int STEPS = 400;

    /** @param points two or more, by rising load */
    public static LeveeRisk of(List<Point> points, Frequency hazard) {
        Curve curve = OfferedCurve.of("", CurveFunction.RELIABILITY, points).curve();
        Interval known = curve.span();
        double frequency = RiskIntegral.of(curve::at, curve.corners(), hazard);
        double beyond = frequency == 0
                ? 0
                : Math.min(
                        1,
                        RiskIntegral.of(
                                        load -> load < known.from() || load > known.to() ? curve.at(load) : 0,
                                        DoubleStream.of(known.from(), known.to()),
                                        hazard)
                                / frequency);
        List<String> warnings = new ArrayList<>();
        if (beyond > MUCH) {
            warnings.add(Math.round(100 * beyond) + "% of the probability comes from loads outside the points, from "
                    + Numbers.exact(known.from()) + " to " + Numbers.exact(known.to())
                    + ", where beta is extrapolated. Add points there.");
        }
        if (IntStream.range(1, points.size())
                .anyMatch(index -> points.get(index).y() > points.get(index - 1).y())) {
            warnings.add("Beta rises with the load between some points. Check that the first column is a load.");
        }
        Interval loads = frequency == 0
                ? known
                : new Interval(hazard.span().from(), hazard.intensityAt(Math.max(Double.MIN_NORMAL, 1e-4 * frequency)));
        List<Contribution> contributions = over(loads, curve, hazard);
        double peak = Contribution.peak(contributions);
        double step = (loads.to() - loads.from()) / STEPS;
        double design = Double.isNaN(peak)
                ? peak
                : Contribution.peak(over(
                        new Interval(Math.max(loads.from(), peak - step), Math.min(loads.to(), peak + step)),
                        curve,
                        hazard));
        return new LeveeRisk(
                Odds.of(frequency, hazard),
                beyond,
                design,
                contributions,
                RiskRemarks.of(
                        hazard,
                        List.of(new RiskRemarks.Outcome("failure", curve::at, frequency)),
                        curve::at,
                        warnings));
    }

    public DataTable table(double years) {
        return DataTable.headed("Quantity", "Value")
                .row("Failure probability in a year", DataTable.Value.digits(odds.probability(), 6))
                .row("Reliability index", DataTable.Value.digits(odds.beta(), 6))
                .row("Return period (years)", odds.returnPeriod())
                .row("Probability in " + Numbers.exact(years) + " years", odds.within(years))
                .row("Load that contributes most", DataTable.Value.digits(designLoad, 4))
                .row("Share that is extrapolated (%)", DataTable.Value.decimals(100 * extrapolated, 1))
                .build();
    }

    private static List<Contribution> over(Interval loads, Curve curve, Frequency hazard) {
        double[] places = IntStream.rangeClosed(0, STEPS)
                .mapToDouble(step -> loads.along((double) step / STEPS))
                .toArray();
        return Contribution.along(places, index -> curve.at(places[index]), hazard);
    }
}
