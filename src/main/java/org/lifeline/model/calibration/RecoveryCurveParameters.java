package org.lifeline.model.calibration;

import java.util.ArrayList;
import java.util.List;
import org.lifeline.curve.Curve;
import org.lifeline.curve.CurveFunction;
import org.lifeline.curve.Interval;
import org.lifeline.curve.Point;
import org.lifeline.curve.StandardNormal;
import org.lifeline.curve.Weibull;
import org.lifeline.model.check.TypeDraft;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowGroups;
import org.lifeline.model.sheet.RowView;

/** Sets a recovery curve of any function by its mean and its 95th percentile. */
public final class RecoveryCurveParameters {
    private static final double Z_95 = StandardNormal.quantile(0.95);
    private static final int DIGITS = 4;

    private final RowView row;
    private final CurveFunction function;
    private final double first;
    private final double second;

    /** How many scales the mean and the percentile lie after the first parameter, for all but a lognormal or a Weibull. */
    private final Interval reach;

    private RecoveryCurveParameters(RowView row) {
        this(
                row,
                row.choice(Column.RECOVERY_FUNCTION)
                        .flatMap(CurveFunction::named)
                        .orElseThrow(),
                row.number(Column.RECOVERY_PARAM1).orElseThrow(),
                row.number(Column.RECOVERY_PARAM2)
                        .orElseGet(() -> CurveFunction.deviationFrom95th(
                                row.number(Column.RECOVERY_PARAM1).orElseThrow(),
                                row.number(Column.RECOVERY_95TH).orElseThrow())));
    }

    private RecoveryCurveParameters(RowView row, CurveFunction function, double first, double second) {
        this.row = row;
        this.function = function;
        this.first = first;
        this.second = second;
        reach = switch (function) {
            case RAYLEIGH -> new Interval(Math.sqrt(Math.PI / 2), Math.sqrt(-2 * Math.log(0.05)));
            case UNIFORM -> new Interval(0.5, 0.95);
            case TRIANGULAR -> new Interval(0.5, 1 - Math.sqrt(0.025));
            default -> new Interval(0, Z_95);
        };
    }

    /** The mean, which moves the curve, and the percentile, which spreads it; none without a valid curve. */
    public static List<CurveParameter> of(TypeDraft.State state) {
        return state.recovery()
                .map(curve -> new RecoveryCurveParameters(RowGroups.recoveryRow(state.rows())).parameters(curve))
                .orElse(List.of());
    }

    public static List<CurveHandle> handles(TypeDraft.State state) {
        List<CurveParameter> parameters = of(state);
        return parameters.stream()
                .map(parameter ->
                        parameter.handle(RowGroups.recoveryRow(state.rows()), parameter.equals(parameters.get(0))))
                .toList();
    }

    /** The cells for another function, with the same mean and, as nearly as it allows, the same percentile. */
    public static List<CurveCellValue> changeFunction(TypeDraft.State state, CurveFunction function) {
        RowView row = RowGroups.recoveryRow(state.rows());
        List<CurveCellValue> entries =
                new ArrayList<>(List.of(new CurveCellValue(row.index(), Column.RECOVERY_FUNCTION, function.label())));
        List<CurveParameter> parameters = of(state);
        if (!parameters.isEmpty()) {
            // Parameters that no curve has, so that both are written.
            entries.addAll(new RecoveryCurveParameters(row, function, -1, -1)
                    .through(parameters.get(0).value(), parameters.get(1).value()));
        }
        return entries;
    }

    private List<CurveCellValue> through(double mean, double late) {
        return switch (function) {
            case LOGNORMAL -> lognormal(mean, betaFor(late / mean));
            case WEIBULL -> weibull(mean, shapeFor(late / mean));
            default -> shifted(mean, (late - mean) / (reach.to() - reach.from()));
        };
    }

    private List<CurveParameter> parameters(Curve curve) {
        double mean = switch (function) {
            case LOGNORMAL -> first * Math.exp(second * second / 2);
            case WEIBULL -> new Weibull(first, second, 0).mean();
            default -> first + reach.from() * second;
        };
        double late = switch (function) {
            case LOGNORMAL -> first * Math.exp(Z_95 * second);
            case WEIBULL -> curve.reaching(0.95);
            default -> first + reach.to() * second;
        };
        return List.of(
                new CurveParameter("Mean", mean, this::withMean, new Point(mean, curve.at(mean)), Point::x),
                new CurveParameter("95% by", late, value -> through(mean, value), new Point(late, 0.95), Point::x));
    }

    private List<CurveCellValue> withMean(double mean) {
        return switch (function) {
            case LOGNORMAL -> lognormal(mean, second);
            case WEIBULL -> weibull(mean, second);
            default -> shifted(mean, second);
        };
    }

    /** By bisection: the ratio of percentile to mean peaks at a shape of 0.4, and falls towards 1 from there. */
    private static double shapeFor(double ratio) {
        double wide = 0.4;
        double narrow = 1000;
        while (narrow - wide > 1e-9 * wide) {
            Weibull trial = new Weibull(1, (wide + narrow) / 2, 0);
            if (trial.reaching(0.95) > ratio * trial.mean()) {
                wide = trial.shape();
            } else {
                narrow = trial.shape();
            }
        }
        return wide;
    }

    private List<CurveCellValue> weibull(double mean, double shape) {
        Weibull curve = new Weibull(mean / new Weibull(1, shape, 0).mean(), shape, 0);
        return mean > 0 ? entries(curve.scale(), shape, curve.reaching(0.95)) : List.of();
    }

    /** The ratio of percentile to mean peaks at a beta of 1.645; the curve stays on its own side of that. */
    private double betaFor(double ratio) {
        return Z_95 + (second > Z_95 ? 1 : -1) * Math.sqrt(Math.max(0, Z_95 * Z_95 - 2 * Math.log(ratio)));
    }

    private List<CurveCellValue> lognormal(double mean, double beta) {
        double median = mean / Math.exp(beta * beta / 2);
        return mean > 0 && beta > 1e-9 ? entries(median, beta, median * Math.exp(Z_95 * beta)) : List.of();
    }

    /** A curve that would start before time 0 is narrowed instead. */
    private List<CurveCellValue> shifted(double mean, double wantedScale) {
        boolean cramped = reach.from() * wantedScale >= mean;
        double scale = cramped ? mean / reach.from() : wantedScale;
        double start = cramped ? 0 : mean - reach.from() * scale;
        return mean > 0 && scale > 1e-9 ? entries(start, scale, start + reach.to() * scale) : List.of();
    }

    /** Of the deviation and the percentile, those that the row has are kept in step. */
    private List<CurveCellValue> entries(double newFirst, double newSecond, double percentile) {
        List<CurveCellValue> entries = new ArrayList<>();
        if (Math.abs(newFirst - first) > 1e-9 * first) {
            entries.add(CurveCellValue.rough(row, Column.RECOVERY_PARAM1, newFirst, DIGITS + 1));
        }
        if ((row.text(Column.RECOVERY_PARAM2).isPresent() && newSecond != second) || second < 0) {
            entries.add(CurveCellValue.rough(row, Column.RECOVERY_PARAM2, newSecond, DIGITS));
        }
        if (row.text(Column.RECOVERY_95TH).isPresent()) {
            entries.add(CurveCellValue.rough(row, Column.RECOVERY_95TH, percentile, DIGITS + 1));
        }
        return entries;
    }
}
