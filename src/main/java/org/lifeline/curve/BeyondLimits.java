package org.lifeline.curve;

import java.util.Locale;
import java.util.Optional;

/** What a damage curve does below its lower limit and above its upper one. */
public enum BeyondLimits {
    /** It goes on; the limits only say where it is trusted. */
    CONTINUE,
    /** It stays at its value at the limit, as in OpenQuake. */
    HOLD,
    /** It is rescaled to rise from 0 at the lower limit to 1 at the upper one, as in pelicun. */
    TRUNCATE;

    /** With less of a curve's rise between the limits, rescaling it would give mostly rounding error. */
    private static final double LEAST_RISE = 1e-12;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The curve under this rule; empty if it is to be truncated, and does not rise between the limits. */
    public Optional<Curve> apply(Curve curve, Interval limits) {
        double low = Double.isFinite(limits.from()) ? curve.at(limits.from()) : 0;
        double high = Double.isFinite(limits.to()) ? curve.at(limits.to()) : 1;
        return switch (this) {
            case CONTINUE -> Optional.of(curve);
            case HOLD -> Optional.of(new LimitedCurve(curve, limits, 0, 1));
            case TRUNCATE ->
                high - low > LEAST_RISE ? Optional.of(new LimitedCurve(curve, limits, low, high)) : Optional.empty();
        };
    }
}
