package org.lifeline.model.check;

import static org.lifeline.model.sheet.Column.BETA;
import static org.lifeline.model.sheet.Column.DAMAGE_RATIO;
import static org.lifeline.model.sheet.Column.FUNCTIONALITY;
import static org.lifeline.model.sheet.Column.LOCATION;
import static org.lifeline.model.sheet.Column.LOWER_LIMIT;
import static org.lifeline.model.sheet.Column.UPPER_LIMIT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lifeline.curve.CurveFunction;
import org.lifeline.model.problem.Fix;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowGroups;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.SheetRow;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.value.AnalysisKind;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;
import org.lifeline.model.value.ValueTypes;

/** Finds values that stand under the wrong header, and names that cause in place of its many symptoms. */
final class MisplacedColumnCheck {
    private final IndexedRows entries;
    private final ProblemCollector findings;

    private MisplacedColumnCheck(IndexedRows entries, ProblemCollector findings) {
        this.entries = entries;
        this.findings = findings;
    }

    static void checkKnownSlips(IndexedRows entries, ProblemCollector findings) {
        MisplacedColumnCheck check = new MisplacedColumnCheck(entries, findings);
        check.betaAndLocation();
        check.consequencesUnderLimits();
        check.capacityAndFraction(Column.SUPPLY_FRACTION, Column.INPUT_CAPACITY);
        check.capacityAndFraction(Column.OUTPUT_FRACTION, Column.OUTPUT_CAPACITY);
    }

    static void checkAnyColumn(IndexedRows entries, ProblemCollector findings) {
        MisplacedColumnCheck check = new MisplacedColumnCheck(entries, findings);
        for (SheetName sheet : SheetName.values()) {
            check.shiftedRows(sheet);
            sheet.columns().forEach(check::wrongKindOfValue);
        }
    }

    private void betaAndLocation() {
        List<RowView> rows = curves(row -> CurveRows.is(row, CurveFunction.LOGNORMAL)
                && !row.isFaulty(BETA)
                && row.number(BETA).orElse(0) == 0
                && row.number(LOCATION).orElse(0) > 0);
        reportSwap(rows, BETA, LOCATION, true, "A lognormal's beta is 0 while its location is not: ");
    }

    private void consequencesUnderLimits() {
        List<RowView> rows = curves(row -> row.text(DAMAGE_RATIO).isEmpty()
                && row.text(FUNCTIONALITY).isEmpty()
                && !RowGroups.isPiece(row)
                && row.number(UPPER_LIMIT).orElse(-1) >= 0
                && ValueTypes.FRACTION.valid().test(row.number(LOWER_LIMIT).orElse(-1)));
        report(
                rows,
                "The columns look shifted: damage_ratio and functionality are empty, and their values sit under upper_limit and lower_limit.",
                "Move upper_limit to damage_ratio, and lower_limit to functionality.",
                all -> Fixes.swap("Move columns", true, all, DAMAGE_RATIO, UPPER_LIMIT, FUNCTIONALITY, LOWER_LIMIT),
                List.of(DAMAGE_RATIO, FUNCTIONALITY, UPPER_LIMIT, LOWER_LIMIT));
    }

    private void capacityAndFraction(Column fraction, Column capacity) {
        List<RowView> rows = entries.rows(fraction.sheet());
        if (rows.stream().allMatch(row -> row.isFaulty(fraction) && fitsIfSwapped(row, fraction, capacity))) {
            reportSwap(rows, fraction, capacity, false, "Each fraction is above 1 and no capacity is: ");
        }
    }

    /** Where most of a column holds the wrong kind of value, looks for the one column that it could trade with. */
    private void wrongKindOfValue(Column column) {
        List<RowView> all = entries.rows(column.sheet());
        List<RowView> faulty = all.stream()
                .filter(row -> row.isFaulty(column)
                        && !findings.isExplained(row, column)
                        && !(column.isNumeric()
                                && Numbers.parse(row.typed(column)).isPresent()))
                .toList();
        if (faulty.isEmpty() || 2 * faulty.size() < all.size()) {
            return;
        }
        List<Column> partners = column.sheet().columns().stream()
                .filter(other -> other != column && faulty.stream().allMatch(row -> fitsIfSwapped(row, column, other)))
                .filter(other -> !ShareCheck.COLUMNS.contains(column) || couldBeShares(faulty, other))
                .toList();
        if (partners.size() == 1) {
            reportSwap(faulty, column, partners.get(0), false, "The value does not fit here: ");
        }
    }

    /** A column of text takes anything, so its own numbers must be the evidence: ids that are all 0 or all 1 are none. */
    private static boolean couldBeShares(List<RowView> rows, Column column) {
        double sum = rows.stream()
                .mapToDouble(row -> Numbers.parse(row.typed(column)).orElse(0))
                .sum();
        return sum > 0 && sum < 1.1;
    }

    private static boolean fitsIfSwapped(RowView row, Column column, Column other) {
        return row.text(other).isPresent()
                && CellCheck.objection(column, row.typed(other)).isEmpty()
                && CellCheck.objection(other, row.typed(column)).isEmpty();
    }

    private void shiftedRows(SheetName sheet) {
        Table table = entries.table(sheet);
        List<Optional<Column>> layout = IntStream.range(0, table.headers().size())
                .mapToObj(table::columnAt)
                .toList();
        for (RowView view : entries.rows(sheet)) {
            SheetRow row = table.rows().get(view.index());
            List<Column> misfits = misfits(row, layout, layout.size(), 0);
            if (misfits.size() < 2) {
                continue;
            }
            for (int shift : new int[] {1, -1}) {
                if (IntStream.range(0, layout.size())
                        .anyMatch(from -> misfits(row, layout, from, shift).isEmpty())) {
                    boolean matters = entries.matters(view)
                            || row.cells().stream()
                                    .anyMatch(cell -> entries.typesInUse().contains(Names.tidy(cell.text())));
                    findings.at(view, misfits.get(0))
                            .errorIf(
                                    matters,
                                    "The row looks shifted: from about here, its values sit one column to the "
                                            + (shift > 0 ? "right." : "left."),
                                    "Move them back under their headers.");
                    misfits.forEach(column -> findings.explain(view, column));
                    break;
                }
            }
        }
    }

    /** The columns that object to their value when, from one position on, each takes its neighbour's. */
    private static List<Column> misfits(SheetRow row, List<Optional<Column>> layout, int from, int shift) {
        List<Column> misfits = new ArrayList<>();
        for (int position = 0; position < layout.size(); position++) {
            // A shift to the left has lost one cell, which is not held against it.
            if (layout.get(position).isEmpty() || (shift < 0 && position == from)) {
                continue;
            }
            Column column = layout.get(position).get();
            String typed = Names.tidy(
                    row.cell(position < from ? position : position + shift).text());
            boolean counts = shift != 0 || !typed.isEmpty();
            if (counts && CellCheck.objection(column, typed).isPresent()) {
                misfits.add(column);
            }
        }
        return misfits;
    }

    private List<RowView> curves(Predicate<RowView> test) {
        return entries.rows(SheetName.COMP_TYPE_DMG_ALGO).stream().filter(test).toList();
    }

    private void reportSwap(List<RowView> rows, Column first, Column second, boolean certain, String evidence) {
        if (!rows.isEmpty()) {
            String names = rows.get(0).header(first) + " and " + rows.get(0).header(second);
            report(
                    rows,
                    evidence + "the columns " + names + " look swapped.",
                    "Swap the values of " + names + ".",
                    all -> Fixes.swap("Swap columns", certain, all, first, second),
                    List.of(first, second));
        }
    }

    private void report(
            List<RowView> rows, String fault, String remedy, Function<List<RowView>, Fix> fix, List<Column> columns) {
        boolean matters = rows.stream().anyMatch(entries::matters);
        AnalysisKind need = columns.stream()
                .map(Column::need)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        for (RowView row : rows) {
            findings.at(row, columns.get(0)).need(need).fix(fix).errorIf(matters, fault, remedy);
            columns.forEach(column -> findings.explain(row, column));
        }
    }
}
