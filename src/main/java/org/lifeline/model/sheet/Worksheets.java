package org.lifeline.model.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.lifeline.model.config.Setting;

/** A model as its seven sheets hold it. An immutable value, which may contain mistakes. */
public record Worksheets(List<Table> tables) {
    /** Sheets that are not given count as missing. */
    public Worksheets {
        Map<SheetName, Table> given = tables.stream().collect(Collectors.toMap(Table::name, table -> table));
        tables = Arrays.stream(SheetName.values())
                .map(name -> given.getOrDefault(name, Table.missing(name)))
                .toList();
    }

    public Table table(SheetName name) {
        return tables.get(name.ordinal());
    }

    /** A model with the usual headers and the rows of system_meta, and nothing else. */
    public static Worksheets blank() {
        List<Map<Column, String>> settings = Arrays.stream(Setting.values())
                .filter(Setting::belongsToModel)
                .map(setting -> Map.of(
                        Column.META_PARAMETER,
                        setting.nameInModel(),
                        Column.META_VALUE,
                        String.join("", setting.defaults())))
                .toList();
        return new Worksheets(
                        Arrays.stream(SheetName.values()).map(Table::blank).toList())
                .change(SheetName.SYSTEM_META, table -> table.appending(settings));
    }

    /** True if the same was entered in both, whatever their formulas have come to since. */
    public boolean hasSameEntries(Worksheets other) {
        return tables.stream().allMatch(table -> table.hasSameEntries(other.table(table.name())));
    }

    public boolean hasFormulas() {
        return tables.stream().anyMatch(table -> table.rows().stream().anyMatch(SheetRow::hasFormulas));
    }

    /** The row of system_meta that gives a setting. */
    public Optional<RowView> rowOf(Setting setting) {
        return table(SheetName.SYSTEM_META).entries().stream()
                .filter(row -> Setting.named(row.typed(Column.META_PARAMETER)).orElse(null) == setting)
                .findFirst();
    }

    public Worksheets with(Table table) {
        List<Table> changed = new ArrayList<>(tables);
        changed.set(table.name().ordinal(), table);
        return new Worksheets(changed);
    }

    public Worksheets change(SheetName name, UnaryOperator<Table> change) {
        return with(change.apply(table(name)));
    }
}
