package org.lifeline.model.check;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/** Checks that shares sum to 1, and warns of amounts that are valid but unusual. */
final class AmountCheck {
    /** Shares typed to three decimals add up to within this. */
    private static final double ROUNDING = 0.002;

    private AmountCheck() {}

    static void check(IndexedRows entries, ProblemCollector findings) {
        sumsToOne(entries, Column.COST_FRACTION, "Losses are given as a share of 1 all the same.", findings);
        sumsToOne(entries, Column.OUTPUT_FRACTION, "The undamaged output will not be the nominal one.", findings);
        commodities(entries.grouped(Column.COMMODITY_TYPE), findings);
        zeros(entries, Column.SUPPLY_FRACTION, "This supply is zero, so it adds nothing.", findings);
        zeros(entries, Column.OUTPUT_FRACTION, "This line's share is zero, so it delivers nothing.", findings);
        priorities(entries.rows(SheetName.OUTPUT_SETUP), findings);
        for (RowView row : entries.rows(SheetName.COMPONENT_LIST)) {
            if (row.number(Column.COST_FRACTION).orElse(0) == 0) {
                continue;
            }
            if (!IndexedRows.isExposed(row)) {
                findings.at(row, Column.COST_FRACTION)
                        .warning(
                                "A sink, or a component at a negative site_id, is never damaged, so this value is never lost.",
                                "Set the cost to 0, or move it to a component that can be damaged.");
            }
            if (row.text(Column.COMPONENT_CLASS).isEmpty()) {
                findings.at(row, Column.COMPONENT_CLASS)
                        .warning(
                                "This costed component has no class, so its type serves as its class.",
                                "Give it a component_class.");
            }
        }
    }

    private static OptionalDouble sum(List<RowView> rows, Column column) {
        boolean complete = !rows.isEmpty()
                && rows.stream().allMatch(row -> row.number(column).isPresent());
        return complete
                ? OptionalDouble.of(rows.stream()
                        .mapToDouble(row -> row.number(column).orElseThrow())
                        .sum())
                : OptionalDouble.empty();
    }

    private static void sumsToOne(IndexedRows entries, Column column, String effect, ProblemCollector findings) {
        List<RowView> rows = entries.rows(column.sheet());
        sum(rows, column).ifPresent(sum -> {
            if (Math.abs(sum - 1) > ROUNDING) {
                findings.inColumn(column)
                        .fix(sum > 0 ? none -> Fixes.scaleToOne(rows, column, sum) : null)
                        .warning(
                                "The column sums to " + Numbers.rounded(sum, 4) + ", not 1. " + effect,
                                "Look for a missing or doubled row, or scale the column to 1.");
            }
        });
    }

    private static void commodities(Map<String, List<RowView>> commodities, ProblemCollector findings) {
        Map<String, String> spellings = new HashMap<>();
        commodities.forEach((commodity, rows) -> {
            sum(rows, Column.SUPPLY_FRACTION).ifPresent(sum -> {
                if (sum < 1 - ROUNDING) {
                    findings.at(rows.get(0), Column.COMMODITY_TYPE)
                            .warning(
                                    "This commodity's supplies sum to " + Numbers.rounded(sum, 4) + " of the need.",
                                    "Add a supply, or raise a capacity_fraction.");
                }
            });
            String twin = spellings.putIfAbsent(Names.key(commodity), commodity);
            if (twin != null) {
                rows.forEach(row -> findings.at(row, Column.COMMODITY_TYPE)
                        .fix(Fixes.take(List.of(twin), Column.COMMODITY_TYPE))
                        .error(
                                "This differs from " + Names.quote(twin)
                                        + " only in case or spacing, and would count as another commodity.",
                                "Spell the two alike, or clearly apart."));
            }
        });
    }

    private static void zeros(IndexedRows entries, Column column, String fault, ProblemCollector findings) {
        entries.rows(column.sheet()).stream()
                .filter(row -> row.number(column).orElse(1) == 0)
                .forEach(row -> findings.at(row, column).warning(fault, "Give it a share if it is in service."));
    }

    private static void priorities(List<RowView> lines, ProblemCollector findings) {
        Set<Double> seen = new HashSet<>();
        for (RowView line : lines) {
            line.number(Column.PRIORITY).ifPresent(priority -> {
                if (!seen.add(priority) || priority > lines.size()) {
                    findings.at(line, Column.PRIORITY)
                            .warning(
                                    "The priorities do not run from 1 to " + lines.size()
                                            + ", each once. Lines that tie are taken by id.",
                                    "Number the lines in the order in which they matter.");
                }
            });
        }
    }
}
