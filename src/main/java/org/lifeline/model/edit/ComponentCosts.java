package org.lifeline.model.edit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.lifeline.model.config.Setting;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.CostSource;
import org.lifeline.model.sheet.RowGroups;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.model.value.Amount;
import org.lifeline.model.value.Numbers;

/**
 * Keeps the costs true as components come and go. A new one costs what the others of its type do, or else gets a flagged
 * placeholder. The fractions are then scaled to sum to 1, and the system's value moves so that no other cost changes.
 */
final class ComponentCosts {

    private ComponentCosts() {}

    /** The cost cells of a new component, on the scale of the present ones. */
    static Map<Column, String> ofNew(Worksheets sheets, ComponentKind kind) {
        return kind.equipment() ? ofType(sheets, kind.type()) : Map.of(Column.COST_FRACTION, "0");
    }

    /** The same for pasted components, by id. Sums of money carry over where both models have a value in one currency. */
    static Map<String, Map<Column, String>> ofPasted(
            DocumentContents source, DocumentContents target, Map<String, String> types) {
        if (Shares.sum(target.sheets(), Column.COST_FRACTION) == 0) {
            return Map.of();
        }
        Optional<Double> rate = value(source)
                .flatMap(from -> value(target)
                        .filter(to -> !from.isInOtherCurrencyThan(to.currency())
                                && Shares.areOurs(target.sheets(), Column.COST_FRACTION))
                        .map(to -> from.value() / to.value()));
        Map<String, List<RowView>> own =
                RowGroups.by(Column.COMPONENT_ID, SheetRows.of(target.sheets(), SheetName.COMPONENT_LIST));
        Map<String, Map<Column, String>> byType = new HashMap<>();
        Map<String, Map<Column, String>> costs = new HashMap<>();
        for (RowView row : costed(source.sheets())) {
            String id = row.typed(Column.COMPONENT_ID);
            String type = types.getOrDefault(row.typed(Column.COMPONENT_TYPE), "");
            costs.put(
                    id,
                    rate.map(factor -> Map.of(
                                    Column.COST_FRACTION,
                                    Shares.text(factor * Shares.of(row, Column.COST_FRACTION)),
                                    Column.COST_SOURCE,
                                    CostSource.weight(row).isPresent() ? "" : row.typed(Column.COST_SOURCE)))
                            .or(() -> own.getOrDefault(id, List.of()).stream()
                                    .filter(twin ->
                                            twin.typed(Column.COMPONENT_TYPE).equals(type))
                                    .findFirst()
                                    .map(ComponentCosts::cells))
                            .orElseGet(() -> byType.computeIfAbsent(type, name -> ofType(target.sheets(), name))));
        }
        return costs;
    }

    /** A model that had no costs takes its value from what is pasted into it. */
    static Edit valueOfFirstPaste(DocumentContents source, DocumentContents target) {
        double share = Shares.sum(source.sheets(), Column.COST_FRACTION);
        return value(source)
                .filter(whole -> share > 0 && Shares.sum(target.sheets(), Column.COST_FRACTION) == 0)
                .map(whole -> setValue(share * whole.value(), whole.currency()))
                .orElse(new Edit("", same -> same));
    }

    /** After an edit that added or deleted components. */
    static DocumentContents follow(DocumentContents before, DocumentContents after) {
        OptionalDouble growth = Shares.growth(before.sheets(), after.sheets(), Column.COST_FRACTION);
        if (growth.isEmpty()) {
            return after;
        }
        DocumentContents scaled =
                after.withSheets(Shares.divided(after.sheets(), Column.COST_FRACTION, growth.getAsDouble()));
        return typedValue(before)
                .filter(whole -> Shares.sum(before.sheets(), Column.COST_FRACTION) > 0)
                .map(whole -> setValue(whole.value() * growth.getAsDouble(), whole.currency())
                        .applyTo(scaled))
                .orElse(scaled);
    }

    /** SYSTEM_VALUE in the study's currency, if it is set and valid. */
    static Optional<Amount> value(DocumentContents contents) {
        return typedValue(contents)
                .map(whole -> new Amount(
                        whole.value(),
                        contents.texts(Setting.CURRENCY).stream().findFirst().orElse(whole.currency()),
                        true));
    }

    static Edit setValue(double sum, String currency) {
        // Fractions of twelve digits leave noise in the eleventh.
        String number = Numbers.rounded(sum, 10);
        String text = number + " " + currency;
        boolean readsBack = Amount.parse(text)
                .filter(read -> read.value() == Double.parseDouble(number))
                .isPresent();
        return Edit.ofSetting(Setting.SYSTEM_VALUE, List.of(readsBack ? text.strip() : number));
    }

    static List<RowView> costed(Worksheets sheets) {
        return SheetRows.of(sheets, SheetName.COMPONENT_LIST).stream()
                .filter(row -> row.number(Column.COST_FRACTION).orElse(0) > 0)
                .toList();
    }

    static Optional<Amount> typedValue(DocumentContents contents) {
        return contents.texts(Setting.SYSTEM_VALUE).stream()
                .filter(text -> Setting.SYSTEM_VALUE.type().objection(text).isEmpty())
                .flatMap(text -> Amount.parse(text).stream())
                .findFirst();
    }

    private static Map<Column, String> ofType(Worksheets sheets, String type) {
        double mean = costed(sheets).stream()
                .mapToDouble(row -> Shares.of(row, Column.COST_FRACTION))
                .average()
                .orElse(1);
        return SheetRows.with(sheets, Column.COMPONENT_TYPE, List.of(type)).stream()
                .filter(row -> row.number(Column.COST_FRACTION).isPresent())
                .reduce((earlier, later) -> later)
                .map(ComponentCosts::cells)
                .orElse(Map.of(Column.COST_FRACTION, Shares.text(mean), Column.COST_SOURCE, CostSource.PLACEHOLDER));
    }

    private static Map<Column, String> cells(RowView component) {
        return Map.of(
                Column.COST_FRACTION,
                component.typed(Column.COST_FRACTION),
                Column.COST_SOURCE,
                component.typed(Column.COST_SOURCE));
    }
}
