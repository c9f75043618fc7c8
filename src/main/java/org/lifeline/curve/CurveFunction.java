package org.lifeline.curve;

import static org.lifeline.curve.CurveInputs.Parameter.BETA;
import static org.lifeline.curve.CurveInputs.Parameter.LOCATION;
import static org.lifeline.curve.CurveInputs.Parameter.MEDIAN;
import static org.lifeline.curve.CurveInputs.Parameter.RECOVERY_95TH;
import static org.lifeline.curve.CurveInputs.Parameter.RECOVERY_FIRST;
import static org.lifeline.curve.CurveInputs.Parameter.RECOVERY_SECOND;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The registry of functions: how each reads its inputs as a damage curve and, if it can be one, as a recovery curve. */
public enum CurveFunction {
    LOGNORMAL(
            in -> new Lognormal(in.positive(MEDIAN, "median"), in.positive(BETA, "beta"), in.orZero(LOCATION)),
            in -> new Lognormal(in.positive(RECOVERY_FIRST, "median time"), in.positive(RECOVERY_SECOND, "beta"), 0)),
    NORMAL(CurveFunction::normalDamage, CurveFunction::normalRecovery),
    RAYLEIGH(
            in -> new Rayleigh(in.orZero(LOCATION), in.positive(MEDIAN, "scale")),
            in -> new Rayleigh(in.notNegative(RECOVERY_FIRST, "start time"), in.positive(RECOVERY_SECOND, "scale"))),
    WEIBULL(
            in -> new Weibull(in.positive(MEDIAN, "scale"), in.positive(BETA, "shape"), in.orZero(LOCATION)),
            in -> new Weibull(in.positive(RECOVERY_FIRST, "scale"), in.positive(RECOVERY_SECOND, "shape"), 0)),
    UNIFORM(
            in -> new Uniform(in.orZero(LOCATION), in.positive(MEDIAN, "width")),
            in -> new Uniform(in.notNegative(RECOVERY_FIRST, "start time"), in.positive(RECOVERY_SECOND, "width"))),
    TRIANGULAR(
            in -> new Triangular(in.orZero(LOCATION), in.positive(MEDIAN, "width")),
            in -> new Triangular(in.notNegative(RECOVERY_FIRST, "start time"), in.positive(RECOVERY_SECOND, "width"))),
    CONSTANT(in -> new Constant(in.accept(MEDIAN, "probability", p -> p >= 0 && p <= 1, "a number from 0 to 1")), null),
    STEP(in -> new Step(in.probabilityPoints(1)), null),
    TABULATED(in -> new Tabulated(in.probabilityPoints(2)), null),
    RELIABILITY(in -> new Reliability(in.points(2)), null);

    private static final Pattern DECORATION = Pattern.compile("[\\s_-]|(cdf|function|func)$");

    private final Function<CurveInputs, Curve> asDamage;
    private final @Nullable Function<CurveInputs, Curve> asRecovery;

    CurveFunction(Function<CurveInputs, Curve> asDamage, @Nullable Function<CurveInputs, Curve> asRecovery) {
        this.asDamage = asDamage;
        this.asRecovery = asRecovery;
    }

    /** Finds a function whatever the name's case, underscores, or suffix such as {@code cdf}. */
    public static Optional<CurveFunction> named(String name) {
        String bare = DECORATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
        return Arrays.stream(values())
                .filter(function -> function.label().equals(bare))
                .findFirst();
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean hasPoints() {
        return this == STEP || this == TABULATED || this == RELIABILITY;
    }

    public boolean canDescribeRecovery() {
        return asRecovery != null;
    }

    /** The damage curve, or empty with the reasons in {@link CurveInputs#faults()}. */
    public Optional<Curve> damageCurve(CurveInputs inputs) {
        return Optional.of(asDamage.apply(inputs))
                .filter(curve -> inputs.faults().isEmpty());
    }

    /** The recovery curve, or empty with the reasons in {@link CurveInputs#faults()}. */
    public Optional<Curve> recoveryCurve(CurveInputs inputs) {
        Curve curve =
                Objects.requireNonNull(asRecovery, "not a recovery function").apply(inputs);
        return inputs.faults().isEmpty() ? Optional.of(curve) : Optional.empty();
    }

    private static Curve normalDamage(CurveInputs in) {
        // SIRA takes a normal curve's deviation from the location column, so its users' sheets have it there.
        boolean inLocation = in.orZero(BETA) == 0 && in.orZero(LOCATION) != 0;
        return new Normal(in.any(MEDIAN, "mean"), in.positive(inLocation ? LOCATION : BETA, "deviation"));
    }

    private static Curve normalRecovery(CurveInputs in) {
        double mean = in.notNegative(RECOVERY_FIRST, "mean time");
        if (in.has(RECOVERY_SECOND) || !in.has(RECOVERY_95TH)) {
            return new Normal(mean, in.positive(RECOVERY_SECOND, "deviation"));
        }
        double late = in.accept(RECOVERY_95TH, "95th percentile", time -> time > mean, "a time above the mean");
        return new Normal(mean, deviationFrom95th(mean, late));
    }

    /** The deviation of the normal distribution that has this mean and this 95th percentile. */
    public static double deviationFrom95th(double mean, double percentile) {
        return (percentile - mean) / StandardNormal.quantile(0.95);
    }
}
