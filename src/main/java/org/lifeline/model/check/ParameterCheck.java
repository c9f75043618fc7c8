package org.lifeline.model.check;

import java.util.List;
import org.lifeline.curve.CurveFunction;
import org.lifeline.curve.Point;
import org.lifeline.curve.Weibull;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.value.Numbers;

/** Finds curve parameters that are some other quantity than the one that their column holds. */
final class ParameterCheck {
    /** With this beta the middle two thirds of a curve already span a factor of 400. */
    private static final double GREATEST_USUAL_BETA = 3;

    private static final double LEAST_IMPOSSIBLE_BETA = 5;
    private static final double LEAST_USUAL_SHAPE = 0.8;
    private static final double GREATEST_LOGARITHM = 10;

    private final IndexedRows entries;
    private final ProblemCollector findings;

    private ParameterCheck(IndexedRows entries, ProblemCollector findings) {
        this.entries = entries;
        this.findings = findings;
    }

    static void check(IndexedRows entries, ProblemCollector findings) {
        ParameterCheck check = new ParameterCheck(entries, findings);
        for (RowView row : entries.rows(SheetName.COMP_TYPE_DMG_ALGO)) {
            check.beta(row);
            if (entries.matters(row)) {
                check.recoveryBeta(row);
                check.shape(row);
                check.reliabilityIndices(row);
            }
        }
        entries.grouped(Column.CURVE_TYPE).values().forEach(check::logarithms);
    }

    /** Beside a larger median, a beta of 8 or 200 is likelier to be a deviation, since real ones are 10 to 150%. */
    private void beta(RowView row) {
        double beta = row.number(Column.BETA).orElse(0);
        if (!CurveRows.is(row, CurveFunction.LOGNORMAL) || beta <= GREATEST_USUAL_BETA) {
            return;
        }
        boolean matters = entries.matters(row) && beta >= LEAST_IMPOSSIBLE_BETA;
        double median = row.number(Column.MEDIAN).orElse(0);
        if (beta < median && (beta < 10 || beta > 150)) {
            reportDeviation(row, Column.MEDIAN, Column.BETA, matters);
        } else {
            reportPercentage(row, Column.BETA, matters);
        }
    }

    private void recoveryBeta(RowView row) {
        double beta = row.number(Column.RECOVERY_PARAM2).orElse(0);
        if (row.choice(Column.RECOVERY_FUNCTION)
                        .filter(CurveFunction.LOGNORMAL.label()::equals)
                        .isPresent()
                && beta > GREATEST_USUAL_BETA
                && row.number(Column.RECOVERY_PARAM1).orElse(0) > 0) {
            if (beta > 2 * row.number(Column.RECOVERY_PARAM1).orElseThrow() && beta >= 10) {
                reportPercentage(row, Column.RECOVERY_PARAM2, false);
            } else {
                reportDeviation(row, Column.RECOVERY_PARAM1, Column.RECOVERY_PARAM2, false);
            }
        }
    }

    private void reportPercentage(RowView row, Column beta, boolean matters) {
        findings.at(row, beta)
                .fix(rows -> Fixes.divide(rows, beta, 100))
                .errorIf(
                        matters,
                        "This looks like a percentage, but a lognormal's beta is the deviation of the logarithm, such as 0.4.",
                        "Divide it by 100. If it is a deviation in the median's unit, divide it by the median instead.");
    }

    private void reportDeviation(RowView row, Column median, Column beta, boolean matters) {
        findings.at(row, beta)
                .fix(rows -> Fixes.set(
                        "Convert to a beta",
                        false,
                        rows,
                        beta,
                        each -> Numbers.rounded(
                                betaOf(each.number(beta).orElseThrow()
                                        / each.number(median).orElseThrow()),
                                4)))
                .errorIf(
                        matters,
                        "This looks like a deviation in the median's unit, but a lognormal's beta is the deviation of the logarithm, such as 0.4.",
                        "Give the beta, which is a little less than the deviation divided by the median. If this is a percentage, divide it by 100.");
    }

    /** Solves (deviation / median)² = w (w − 1) for w = exp(beta²). */
    private static double betaOf(double deviationOverMedian) {
        return Math.sqrt(Math.log((1 + Math.sqrt(1 + 4 * deviationOverMedian * deviationOverMedian)) / 2));
    }

    private void shape(RowView row) {
        double shape = row.number(Column.BETA).orElse(0);
        if (CurveRows.is(row, CurveFunction.WEIBULL) && shape > 0 && shape < LEAST_USUAL_SHAPE) {
            findings.at(row, Column.BETA)
                    .fix(rows -> Fixes.set(
                            "Convert to a shape",
                            false,
                            rows,
                            Column.BETA,
                            each -> Numbers.rounded(
                                    Weibull.LOG_DEVIATION
                                            / each.number(Column.BETA).orElseThrow(),
                                    4)))
                    .warning(
                            "This looks like a lognormal's beta, but a Weibull has its shape here, which is usually above 1.",
                            "Give the shape. About 1.28 / beta spreads as widely.");
        }
    }

    private void reliabilityIndices(RowView row) {
        List<Point> points = CurveRows.is(row, CurveFunction.RELIABILITY) ? CurveRows.points(row) : List.of();
        if (points.size() > 1
                && points.get(0).y() < points.get(points.size() - 1).y()
                && points.stream().allMatch(point -> point.y() >= 0 && point.y() <= 1)) {
            findings.at(row, Column.POINTS)
                    .fix(rows -> Fixes.set(
                            "Use tabulated",
                            false,
                            rows,
                            Column.DAMAGE_FUNCTION,
                            each -> CurveFunction.TABULATED.label()))
                    .warning(
                            "The points' y values look like probabilities, but a reliability curve takes indices, which fall as the load rises.",
                            "Give reliability indices, or use the function tabulated.");
        }
    }

    /** One negative median marks all of a type's as logarithms, since those of medians above 1 are positive. */
    private void logarithms(List<RowView> type) {
        List<RowView> rows = type.stream()
                .filter(row -> CurveRows.is(row, CurveFunction.LOGNORMAL)
                        && Math.abs(row.number(Column.MEDIAN).orElse(GREATEST_LOGARITHM)) < GREATEST_LOGARITHM)
                .toList();
        if (rows.stream().noneMatch(row -> row.number(Column.MEDIAN).orElseThrow() < 0)) {
            return;
        }
        for (RowView row : rows) {
            findings.at(row, Column.MEDIAN)
                    .fix(Fixes::exponentialOfMedians)
                    .errorIf(
                            entries.matters(row),
                            "A lognormal's median is above 0, so this type's medians look like logarithms.",
                            "Give the median itself, which is exp of its logarithm. For a curve that starts below 0, set its location.");
            findings.explain(row, Column.MEDIAN);
        }
    }
}
