package org.lifeline.model.edit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.CostSource;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.model.value.Amount;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/**
 * One cost, typed for each of some components: a sum of money, a percentage of the system, or a weight relative to the others.
 * Where {@link CostEdits} converts a whole column, this works one field at a time, so the fractions are valid after every field.
 */
public final class TypedCost {

    private enum Kind {
        NOTHING,
        MONEY,
        WEIGHT,
        SHARE,
        UNCLEAR
    }

    private final DocumentContents contents;
    private final Worksheets sheets;
    private final String text;
    private final Amount amount;
    private final List<RowView> rows;

    /** The costed components that the cost is not typed for. */
    private final List<RowView> others;

    private final Kind kind;

    public TypedCost(DocumentContents contents, Set<String> ids, String typed) {
        this.contents = contents;
        sheets = contents.sheets();
        text = Names.tidy(typed);
        Optional<Amount> read = Amount.parse(text);
        amount = read.orElse(new Amount(0, "", false));
        rows = SheetRows.with(sheets, Column.COMPONENT_ID, ids);
        others = ComponentCosts.costed(sheets).stream()
                .filter(row -> !ids.contains(row.typed(Column.COMPONENT_ID)))
                .toList();
        kind = read.isPresent() ? kind() : Kind.UNCLEAR;
    }

    /** A component's cost as it would be typed: its weight, or else its money, or else its share. A placeholder is empty. */
    public static Function<RowView, String> shownIn(DocumentContents contents) {
        OptionalDouble scale = weightOfWhole(contents.sheets());
        Optional<Amount> value = ComponentCosts.value(contents);
        return row -> {
            double share = row.number(Column.COST_FRACTION).orElse(0);
            if (share == 0 || CostSource.isPlaceholder(row)) {
                return share == 0 ? row.typed(Column.COST_FRACTION) : "";
            }
            if (CostSource.weight(row).isPresent() && scale.isPresent()) {
                return Numbers.rounded(share * scale.getAsDouble(), 4);
            }
            return value.map(whole -> moneyText(share * whole.value(), whole.currency()))
                    .orElse(Numbers.rounded(100 * share, 4) + "%");
        };
    }

    /** The system's value as it would be typed, if it has a valid one. */
    public static Optional<String> totalIn(DocumentContents contents) {
        return ComponentCosts.value(contents).map(whole -> moneyText(whole.value(), whole.currency()));
    }

    /** Why it cannot be entered; empty if it can. */
    public Optional<String> refusal() {
        if (kind == Kind.UNCLEAR) {
            return Optional.of(
                    Amount.parse(text).isEmpty()
                            ? Names.quote(text)
                                    + " is no cost. Type a sum such as $250k, a share such as 5%, or a weight."
                            : "The other costs are not weights, so " + Names.quote(text)
                                    + " has nothing to be relative to. Type a sum such as $250k, or a share such as 5%.");
        }
        if (kind == Kind.SHARE && amount.value() * rows.size() > 1) {
            return Optional.of("That would be more than the whole system.");
        }
        if (kind == Kind.SHARE || kind == Kind.NOTHING) {
            return Optional.empty();
        }
        if (Shares.hasFormulas(sheets, Column.COST_FRACTION)) {
            return Optional.of("The workbook works out cost_fraction by formulas. Change the cells that they read.");
        }
        return kind == Kind.MONEY
                ? moneyRefusal().or(() -> CostEdits.obstacle(money().applyTo(contents)))
                : Optional.empty();
    }

    /** It must be applied to the contents that this was made with, and there must be no {@link #refusal}. */
    public Edit edit() {
        Edit costs = switch (kind) {
            case MONEY -> money().then(CostEdits.toFractions());
            case WEIGHT -> weight();
            case NOTHING -> TopologyEdits.keepingTotals(write("0"));
            default -> share();
        };
        return new Edit("Set the cost", costs.change())
                .then(Edit.ofSheets("", after -> SheetRows.set(after, Column.COST_SOURCE, rows, this::source)));
    }

    private Kind kind() {
        if (amount.value() == 0) {
            return Kind.NOTHING;
        }
        if (text.endsWith("%") || amount.marked()) {
            return amount.marked() ? Kind.MONEY : Kind.SHARE;
        }
        boolean large = CostEdits.isMoney(List.of(amount));
        if (weightOfWhole(sheets).isPresent() || (!large && isFirst())) {
            return Kind.WEIGHT;
        }
        if (amount.value() <= 1) {
            return Kind.SHARE;
        }
        return large || ComponentCosts.value(contents).isPresent() ? Kind.MONEY : Kind.UNCLEAR;
    }

    /** True if no other component has been given a cost. */
    private boolean isFirst() {
        return others.stream().allMatch(CostSource::isPlaceholder);
    }

    private Optional<String> moneyRefusal() {
        Optional<Amount> value = ComponentCosts.value(contents);

        if (value.isPresent()) {
            return value.filter(whole -> amount.isInOtherCurrencyThan(whole.currency()))
                    .map(whole -> "The other costs are in " + whole.currency() + ", and nothing is converted.");
        }
        return isFirst() || (presentShare() > 0 && rows.stream().noneMatch(CostSource::isPlaceholder))
                ? Optional.empty()
                : Optional.of("The other costs are not sums of money yet. Give the system's total value first, "
                        + "or type a share such as 5%.");
    }

    /** With no weight given yet, the average component weighs 1. */
    private Edit weight() {
        double share = amount.value()
                / weightOfWhole(sheets)
                        .orElse(Math.max(1, ComponentCosts.costed(sheets).size()));
        double sum = share * rows.size() + shareOf(others);
        return write(Shares.text(share / sum)).then(scaleOthers(1 / sum));
    }

    /** Writes the sum into the cells, for {@link CostEdits} to convert. */
    private Edit money() {
        Edit money = write(amount.marked() ? text : Numbers.exact(amount.value() / 1000) + "k");
        // The first sum prices the whole system, by the share that these components have of it.
        double share = presentShare() > 0 ? presentShare() : rows.size() / Math.max(1.0, others.size());
        return ComponentCosts.value(contents).isPresent()
                ? money
                : money.then(ComponentCosts.setValue(amount.value() * rows.size() / share, ""));
    }

    /** The others make room, where the column sums to 1. */
    private Edit share() {
        Edit own = write(Shares.text(amount.value()));
        return Shares.areOurs(sheets, Column.COST_FRACTION)
                ? own.then(scaleOthers((1 - amount.value() * rows.size()) / shareOf(others)))
                : own;
    }

    private Edit scaleOthers(double factor) {
        return Edit.ofSheets(
                "",
                before -> SheetRows.set(
                        before,
                        Column.COST_FRACTION,
                        others,
                        row -> Shares.text(factor * Shares.of(row, Column.COST_FRACTION))));
    }

    private Edit write(String cell) {
        return Edit.ofSheets("", before -> SheetRows.set(before, Column.COST_FRACTION, rows, row -> cell));
    }

    private String source(RowView row) {
        if (kind == Kind.WEIGHT) {
            return CostSource.ofWeight(amount.value());
        }
        return CostSource.isPlaceholder(row) || CostSource.weight(row).isPresent() ? "" : row.typed(Column.COST_SOURCE);
    }

    private double presentShare() {
        return shareOf(rows);
    }

    private static double shareOf(List<RowView> components) {
        return components.stream()
                .mapToDouble(row -> row.number(Column.COST_FRACTION).orElse(0))
                .sum();
    }

    /** What the whole system weighs, on the scale of the weights typed so far; empty if none was. */
    private static OptionalDouble weightOfWhole(Worksheets sheets) {
        return sheets
                .table(SheetName.COMPONENT_LIST)
                .entriesWith(Column.COST_SOURCE, source -> !source.isEmpty())
                .stream()
                .filter(row -> row.number(Column.COST_FRACTION).orElse(0) > 0)
                .flatMapToDouble(row ->
                        CostSource.weight(row).stream().map(weight -> weight / Shares.of(row, Column.COST_FRACTION)))
                .filter(whole -> whole > 0)
                .findFirst();
    }

    /** In a form that reads back as money. */
    private static String moneyText(double sum, String currency) {
        String digits = sum >= 1e6
                ? Numbers.rounded(sum / 1e6, 4) + "M"
                : sum >= 1e3 ? Numbers.rounded(sum / 1e3, 4) + "k" : Numbers.rounded(sum, 3);
        return currency.matches(".*\\p{Sc}") ? currency + digits : (digits + " " + currency).strip();
    }
}
