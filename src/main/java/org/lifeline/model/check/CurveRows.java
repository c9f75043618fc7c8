package org.lifeline.model.check;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.lifeline.curve.BeyondLimits;
import org.lifeline.curve.Curve;
import org.lifeline.curve.CurveFunction;
import org.lifeline.curve.CurveInputs;
import org.lifeline.curve.CurveInputs.Parameter;
import org.lifeline.curve.Interval;
import org.lifeline.curve.Piecewise;
import org.lifeline.curve.Point;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.value.ValueType;

/** Parses one row of comp_type_dmg_algo into its damage curve and its recovery curve. */
final class CurveRows {
    private final IndexedRows entries;
    private final ProblemCollector findings;

    CurveRows(IndexedRows entries, ProblemCollector findings) {
        this.entries = entries;
        this.findings = findings;
    }

    /**
     * Empty once the reason has been reported, here or by the cell check.
     *
     * @param limits the state's, which for pieces are the outermost ones
     */
    Optional<Curve> damage(RowView row, BeyondLimits rule, Interval limits) {
        Optional<CurveFunction> function = row.choice(Column.DAMAGE_FUNCTION).flatMap(CurveFunction::named);
        if (function.orElse(null) == CurveFunction.NORMAL
                && row.number(Column.BETA).orElse(0) != 0
                && row.number(Column.LOCATION).orElse(0) != 0) {
            findings.at(row, Column.LOCATION)
                    .warning(
                            "This normal curve takes its deviation from beta; SIRA would take this value.",
                            "Set the location to 0.");
        }
        OptionalDouble minimum = row.number(Column.MINIMUM);
        return function.flatMap(chosen -> build(row, chosen, chosen::damageCurve))
                .flatMap(curve -> limited(row, curve, rule, limits))
                .map(curve -> minimum.isPresent() ? Piecewise.startingAt(minimum.getAsDouble(), curve) : curve);
    }

    /** Empty once the reason has been reported, here or by the cell check. */
    Optional<Curve> recovery(RowView row) {
        if (row.text(Column.RECOVERY_FUNCTION).isEmpty()) {
            boolean started = row.text(Column.RECOVERY_PARAM1).isPresent();
            if (entries.matters(row)) {
                findings.at(row, Column.RECOVERY_FUNCTION)
                        .errorIf(
                                started,
                                "The state has no recovery function, so no restoration time can be given.",
                                "Choose one, such as normal, with its two parameters.");
            }
            return Optional.empty();
        }
        return row.choice(Column.RECOVERY_FUNCTION)
                .flatMap(CurveFunction::named)
                .flatMap(chosen -> build(row, chosen, chosen::recoveryCurve))
                .filter(curve -> !row.isFaulty(Column.RECOVERY_PARAM2));
    }

    private Optional<Curve> limited(RowView row, Curve curve, BeyondLimits rule, Interval limits) {
        if (rule == BeyondLimits.CONTINUE) {
            return Optional.of(curve);
        }
        if (limits.from() >= limits.to() || (Double.isInfinite(limits.from()) && Double.isInfinite(limits.to()))) {
            findings.at(row, Column.BEYOND_LIMITS)
                    .errorIf(
                            entries.matters(row),
                            "The curve has no range between limits to be held or truncated at.",
                            "Give a lower_limit, an upper_limit above it, or both; or clear this cell.");
            return Optional.empty();
        }
        Optional<Curve> limited = rule.apply(curve, limits);
        if (limited.isEmpty()) {
            findings.at(row, Column.BEYOND_LIMITS)
                    .errorIf(
                            entries.matters(row),
                            "The curve does not rise between its limits, so it cannot be truncated there.",
                            "Check the limits and their unit.");
        }
        return limited;
    }

    private Optional<Curve> build(RowView row, CurveFunction function, Function<CurveInputs, Optional<Curve>> builder) {
        CurveInputs inputs = new CurveInputs(parameter -> row.number(column(parameter)), points(row));
        Optional<Curve> curve = builder.apply(inputs);
        for (CurveInputs.Fault fault : inputs.faults()) {
            findings.at(row, column(fault.parameter()))
                    .errorIf(
                            entries.matters(row),
                            "The " + function.label() + " curve is invalid. " + fault.what(),
                            fault.remedy());
        }
        return curve;
    }

    static boolean is(RowView row, CurveFunction function) {
        return row.choice(Column.DAMAGE_FUNCTION)
                .filter(function.label()::equals)
                .isPresent();
    }

    /** None if the cell is empty or faulty. */
    static List<Point> points(RowView row) {
        return row.text(Column.POINTS).flatMap(ValueType.Points::parse).orElse(List.of());
    }

    private static Column column(Parameter parameter) {
        return switch (parameter) {
            case MEDIAN -> Column.MEDIAN;
            case BETA -> Column.BETA;
            case LOCATION -> Column.LOCATION;
            case POINTS -> Column.POINTS;
            case RECOVERY_FIRST -> Column.RECOVERY_PARAM1;
            case RECOVERY_SECOND -> Column.RECOVERY_PARAM2;
            case RECOVERY_95TH -> Column.RECOVERY_95TH;
        };
    }
}
