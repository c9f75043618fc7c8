package org.lifeline.model.check;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.lifeline.curve.CurveFunction;
import org.lifeline.curve.Point;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowGroups;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.value.Numbers;
import org.lifeline.model.value.ValueType;

/** Finds ratios that are typed as percentages, such as 30 for 0.3. A value with a percent sign is taken as meant. */
final class PercentageCheck {
    /** Repairs can cost more than a component is worth, and a levee's breach a few times more. */
    static final double GREATEST_USUAL_RATIO = 3;

    private static final double LEAST_IMPOSSIBLE_RATIO = 5;
    /** A fraction of 1.2 is likelier to be some other slip than to mean 1.2%. */
    private static final double LEAST_PERCENTAGE = 2;

    private final IndexedRows entries;
    private final ProblemCollector findings;

    private PercentageCheck(IndexedRows entries, ProblemCollector findings) {
        this.entries = entries;
        this.findings = findings;
    }

    static void check(IndexedRows entries, ProblemCollector findings) {
        PercentageCheck check = new PercentageCheck(entries, findings);
        Stream.of(
                        Column.COST_FRACTION,
                        Column.OPERATING_CAPACITY,
                        Column.SUPPLY_FRACTION,
                        Column.OUTPUT_FRACTION,
                        Column.FUNCTIONALITY)
                .forEach(column -> check.fractions(entries.rows(column.sheet()), column));
        List<RowView> curves = entries.rows(SheetName.COMP_TYPE_DMG_ALGO);
        check.fractions(
                curves.stream()
                        .filter(row -> CurveRows.is(row, CurveFunction.CONSTANT))
                        .toList(),
                Column.MEDIAN);
        curves.stream()
                .filter(row -> CurveRows.is(row, CurveFunction.STEP) || CurveRows.is(row, CurveFunction.TABULATED))
                .forEach(check::points);
        entries.grouped(Column.CURVE_TYPE).values().forEach(check::damageRatios);
        check.linkCapacities();
    }

    static void report(RowView row, Column column, boolean matters, ProblemCollector findings) {
        findings.at(row, column)
                .fix(rows -> Fixes.divide(rows, column, 100))
                .errorIf(
                        matters,
                        "This looks like a percentage, but the column holds fractions from 0 to 1.",
                        "Divide it by 100.");
        findings.explain(row, column);
    }

    /** The cell's number, in range or not; 0 if it has none, or has a percent sign. */
    private static double bare(RowView row, Column column) {
        return row.typed(column).endsWith("%")
                ? 0
                : Numbers.parse(row.typed(column)).orElse(0);
    }

    private void fractions(List<RowView> rows, Column column) {
        List<RowView> large = rows.stream()
                .filter(row -> bare(row, column) > 1 && bare(row, column) <= 100)
                .toList();
        if (large.stream().anyMatch(row -> bare(row, column) >= LEAST_PERCENTAGE)) {
            large.forEach(row -> report(row, column, entries.matters(row), findings));
        }
    }

    private void points(RowView curve) {
        double highest =
                CurveRows.points(curve).stream().mapToDouble(Point::y).max().orElse(0);
        if (highest >= LEAST_PERCENTAGE && highest <= 100) {
            findings.at(curve, Column.POINTS)
                    .fix(rows -> Fixes.set(
                            "Divide each y by 100",
                            false,
                            rows,
                            Column.POINTS,
                            row -> ValueType.Points.text(CurveRows.points(row).stream()
                                    .map(point -> new Point(point.x(), point.y() / 100))
                                    .toList())))
                    .errorIf(
                            entries.matters(curve),
                            "The points' y values look like percentages, but are probabilities from 0 to 1.",
                            "Divide each y by 100.");
            findings.explain(curve, Column.POINTS);
        }
    }

    /** From the worst state down, since the 1 in 1, 30, 100 is a percentage too, and the 0.3 in 0.05, 0.3, 100 is not. */
    private void damageRatios(List<RowView> type) {
        List<RowView> rows =
                RowGroups.states(type).stream().flatMap(List::stream).toList();
        double highest = rows.stream()
                .mapToDouble(row -> bare(row, Column.DAMAGE_RATIO))
                .max()
                .orElse(0);
        Deque<RowView> percentages = new ArrayDeque<>();
        double ceiling = GREATEST_USUAL_RATIO;
        for (int index = rows.size() - 1; index >= 0; index--) {
            double ratio = bare(rows.get(index), Column.DAMAGE_RATIO);
            if (ratio > ceiling || (ratio >= 1 && !percentages.isEmpty())) {
                percentages.addFirst(rows.get(index));
                ceiling = Math.min(ceiling, ratio / 100);
            }
        }
        for (RowView row : percentages) {
            boolean money = highest > 100 * GREATEST_USUAL_RATIO;
            findings.at(row, Column.DAMAGE_RATIO)
                    .fix(money ? null : all -> Fixes.divide(all, Column.DAMAGE_RATIO, 100))
                    .errorIf(
                            entries.matters(row) && highest >= LEAST_IMPOSSIBLE_RATIO,
                            "This looks like " + (money ? "an amount of money" : "a percentage")
                                    + ", but a damage ratio of 1 is the component's whole value.",
                            money ? "Divide it by the component's value." : "Divide it by 100.");
            findings.explain(row, Column.DAMAGE_RATIO);
        }
    }

    /** Only a warning, since a large capacity may be meant as no limit, which is how it acts. */
    private void linkCapacities() {
        Column column = Column.LINK_CAPACITY;
        List<RowView> links = entries.rows(column.sheet());
        double highest =
                links.stream().mapToDouble(row -> bare(row, column)).max().orElse(0);
        double nominal = entries.rows(SheetName.OUTPUT_SETUP).stream()
                .mapToDouble(row -> row.number(Column.OUTPUT_CAPACITY).orElse(0))
                .sum();
        boolean sizes = highest > 100;
        double divisor = sizes ? nominal : 100;
        links.stream()
                .filter(row -> highest > GREATEST_USUAL_RATIO && bare(row, column) > 1)
                .forEach(row -> findings.at(row, column)
                        .fix(divisor > 1 ? all -> Fixes.divide(all, column, divisor) : null)
                        .warning(
                                "This looks like " + (sizes ? "a size in your own unit" : "a percentage")
                                        + ", but 1 is the system's full flow, so the link limits nothing.",
                                (sizes
                                                ? "Divide it by the nominal output"
                                                : "Divide it by 100, or by the nominal output if it is a size")
                                        + ". For no limit, give 1."));
    }
}
