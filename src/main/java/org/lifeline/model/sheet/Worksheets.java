package org.lifeline.model.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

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

    public Worksheets with(Table table) {
        List<Table> changed = new ArrayList<>(tables);
        changed.set(table.name().ordinal(), table);
        return new Worksheets(changed);
    }

    public Worksheets change(SheetName name, UnaryOperator<Table> change) {
        return with(change.apply(table(name)));
    }
}
