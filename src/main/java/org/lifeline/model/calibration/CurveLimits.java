package org.lifeline.model.calibration;

import java.util.Optional;
import org.lifeline.curve.BeyondLimits;
import org.lifeline.curve.Curve;
import org.lifeline.curve.Interval;
import org.lifeline.curve.Piecewise;
import org.lifeline.model.value.Numbers;

/**
 * What cuts off a curve from outside the model.
 *
 * @param noDamageLimit below which the probability is 0, or NaN
 * @param zeroAtLimit true if it is 0 at that limit too
 * @param range beyond which the rule applies; either end may be infinite
 */
public record CurveLimits(double noDamageLimit, boolean zeroAtLimit, Interval range, BeyondLimits beyond) {
    public static final CurveLimits NONE = new CurveLimits(
            Double.NaN, false, new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY), BeyondLimits.CONTINUE);

    public CurveLimits noDamageBelow(double limit) {
        return new CurveLimits(limit, false, range, beyond);
    }

    public CurveLimits noDamageUpTo(double limit) {
        return new CurveLimits(limit, true, range, beyond);
    }

    public CurveLimits beyond(Interval limits, BeyondLimits rule) {
        return limits.equals(NONE.range) ? this : new CurveLimits(noDamageLimit, zeroAtLimit, limits, rule);
    }

    CurveLimits times(double factor) {
        return new CurveLimits(
                factor * noDamageLimit, zeroAtLimit, new Interval(factor * range.from(), factor * range.to()), beyond);
    }

    /** The first intensity with damage, which may lie a hair above the limit, in digits that a spreadsheet keeps. */
    double minimum() {
        double hair = zeroAtLimit ? Math.max(1e-12, 1e-12 * Math.abs(noDamageLimit)) : 0;
        return Double.parseDouble(Numbers.rounded(noDamageLimit + hair, 14));
    }

    /** Empty if the range is reversed, or leaves nothing of a curve that is to be truncated. */
    Optional<Curve> apply(Curve curve) {
        return beyond.apply(curve, range)
                .filter(limited -> range.from() < range.to())
                .map(limited -> Double.isNaN(noDamageLimit) ? limited : Piecewise.startingAt(minimum(), limited));
    }
}
