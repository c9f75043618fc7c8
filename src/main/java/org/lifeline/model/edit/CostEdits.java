package org.lifeline.model.edit;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.lifeline.model.config.Setting;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.value.Amount;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/** Turns what is typed in {@code cost_fraction}, as money or as relative weights, into fractions that sum to 1. */
public final class CostEdits {
    /** Plain numbers that sum to less are taken as weights, and set no value. */
    private static final double LEAST_MONEY = 1000;

    private static final double ROUNDING = 1e-9;

    /**
     * What converting would do.
     *
     * @param summary a sentence for the user, to show once it is done
     */
    public record Conversion(Edit edit, String summary) {}

    private CostEdits() {}

    /** The conversion as one step, to follow an edit of the costs. It changes nothing where there is an obstacle. */
    public static Edit toFractions() {
        return new Edit(
                "Turn costs into fractions",
                contents -> conversion(contents)
                        .map(own -> own.edit().change().apply(contents))
                        .orElse(contents));
    }

    /** Why the costs cannot be converted, or need not be; empty if they can. */
    public static Optional<String> obstacle(DocumentContents contents) {
        Optional<RowView> unread =
                rows(contents).filter(row -> read(row).isEmpty()).findFirst();
        if (unread.isPresent()) {
            return Optional.of("The cost in row " + unread.get().number() + " of component_list, "
                    + Names.quote(unread.get().typed(Column.COST_FRACTION))
                    + ", is no amount of 0 or more. Correct it first.");
        }
        Collection<Amount> costs = costs(contents).values();
        if (costs.isEmpty()) {
            return Optional.of("No component has a cost. Type them under cost_fraction, as money or as weights.");
        }
        if (currencies(costs).size() > 1) {
            return Optional.of(
                    "The costs are in " + String.join(" and ", currencies(costs)) + ". Put them in one currency.");
        }
        if (isMoney(costs)
                && costs.stream().anyMatch(CostEdits::isFraction)
                && ComponentCosts.typedValue(contents).isEmpty()) {
            return Optional.of(
                    "Some costs are money and some are fractions. Set SYSTEM_VALUE, or type them all as money.");
        }
        return !isMoney(costs) && Math.abs(total(costs) - 1) < ROUNDING
                ? Optional.of("The costs are already fractions that sum to 1.")
                : Optional.empty();
    }

    /** Among sums of money, a fraction stands for that share of the present SYSTEM_VALUE. Empty if there is an obstacle. */
    public static Optional<Conversion> conversion(DocumentContents contents) {
        if (obstacle(contents).isPresent()) {
            return Optional.empty();
        }
        Map<RowView, Amount> costs = costs(contents);
        boolean money = isMoney(costs.values());
        ToDoubleFunction<Amount> size = cost -> money && isFraction(cost)
                ? cost.value()
                        * ComponentCosts.typedValue(contents).orElseThrow().value()
                : cost.value();
        double total = costs.values().stream().mapToDouble(size).sum();
        Table table = contents.sheets().table(SheetName.COMPONENT_LIST);
        Edit fractions = CellEdits.set(
                toFractions().label(),
                SheetName.COMPONENT_LIST,
                costs.entrySet().stream()
                        .map(cost -> CellEdits.change(
                                table,
                                cost.getKey().index(),
                                Column.COST_FRACTION,
                                Numbers.rounded(size.applyAsDouble(cost.getValue()) / total, 12)))
                        .toList());
        String sum = Numbers.rounded(total, 12);
        return Optional.of(
                money
                        ? new Conversion(
                                fractions.then(valueEdit(contents, sum, currencies(costs.values()))),
                                "The costs are now fractions of SYSTEM_VALUE, which is " + sum + ".")
                        : new Conversion(
                                fractions,
                                "The costs were taken as weights, and divided by their total, " + sum + "."));
    }

    /** True if these are sums of money, and not weights or percentages. */
    public static boolean isMoney(Collection<Amount> costs) {
        return costs.stream().anyMatch(Amount::marked) || total(costs) >= LEAST_MONEY;
    }

    /** A currency other than the study's stays with the value, where the checks will query it. */
    private static Edit valueEdit(DocumentContents contents, String sum, List<String> currencies) {
        Optional<String> typed = currencies.stream().findFirst();
        Optional<String> known = contents.texts(Setting.CURRENCY).stream().findFirst();
        if (typed.isPresent() && known.isEmpty()) {
            return Edit.ofSetting(Setting.SYSTEM_VALUE, List.of(sum))
                    .then(Edit.ofSetting(Setting.CURRENCY, currencies));
        }
        boolean other =
                typed.isPresent() && new Amount(0, typed.get(), true).isInOtherCurrencyThan(known.orElseThrow());
        return Edit.ofSetting(Setting.SYSTEM_VALUE, List.of(other ? sum + " " + typed.orElseThrow() : sum));
    }

    private static Stream<RowView> rows(DocumentContents contents) {
        return contents.sheets().table(SheetName.COMPONENT_LIST).entries().stream()
                .filter(row -> row.text(Column.COST_FRACTION).isPresent());
    }

    private static Optional<Amount> read(RowView row) {
        return row.text(Column.COST_FRACTION).flatMap(Amount::parse);
    }

    /** None unless some cost is above 0. A plain 0 needs no change. */
    private static Map<RowView, Amount> costs(DocumentContents contents) {
        Map<RowView, Amount> costs = new LinkedHashMap<>();
        rows(contents)
                .forEach(row -> read(row)
                        .filter(cost -> cost.value() > 0 || cost.marked())
                        .ifPresent(cost -> costs.put(row, cost)));
        return total(costs.values()) > 0 ? costs : Map.of();
    }

    private static boolean isFraction(Amount cost) {
        return !cost.marked() && cost.value() <= 1;
    }

    private static List<String> currencies(Collection<Amount> costs) {
        return costs.stream()
                .map(Amount::currency)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    private static double total(Collection<Amount> costs) {
        return costs.stream().mapToDouble(Amount::value).sum();
    }
}
