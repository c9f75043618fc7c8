package org.lifeline.model.edit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.lifeline.model.SystemClass;
import org.lifeline.model.config.Setting;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.model.value.Names;

/**
 * The auto-completion suggestions for a cell.
 *
 * @param fixed true if the cell must hold one of them
 */
public record CellCompletions(List<String> values, boolean fixed) {
    public static final CellCompletions NONE = new CellCompletions(List.of(), false);

    private static final Set<Column> REPEATED =
            EnumSet.of(Column.COMPONENT_CLASS, Column.NODE_CLUSTER, Column.COMMODITY_TYPE, Column.DATA_SOURCE);

    public static CellCompletions of(Worksheets sheets, Column column, int index) {
        if (!column.type().choices().isEmpty()) {
            return new CellCompletions(column.type().choices(), true);
        }
        return switch (column) {
            case COMPONENT_ID -> NONE;
            case META_PARAMETER ->
                new CellCompletions(
                        Arrays.stream(Setting.values())
                                .filter(Setting::belongsToModel)
                                .map(Setting::nameInModel)
                                .toList(),
                        false);
            case META_VALUE -> {
                Table table = sheets.table(SheetName.SYSTEM_META);
                yield Setting.named(table.cell(index, table.position(Column.META_PARAMETER))
                                .text())
                        .map(CellCompletions::of)
                        .orElse(NONE);
            }
            case INPUT_NODE -> components(sheets, "supply");
            case OUTPUT_NODE -> components(sheets, "sink");
            case CURVE_TYPE, COMPONENT_TYPE ->
                distinct(Stream.concat(values(sheets, Column.CURVE_TYPE), values(sheets, Column.COMPONENT_TYPE)));
            case CURVE_STATE ->
                distinct(Stream.concat(values(sheets, column), SystemClass.OTHER.stateNames().stream()));
            default ->
                REPEATED.contains(column)
                        ? distinct(values(sheets, column))
                        : RenameEdits.of(column)
                                .map(kind ->
                                        distinct(values(sheets, kind.columns().get(0))))
                                .orElse(NONE);
        };
    }

    public static CellCompletions of(Setting setting) {
        return setting == Setting.SYSTEM_CLASS
                ? new CellCompletions(SystemClass.knownNames(), false)
                : new CellCompletions(
                        setting.type().choices(), !setting.type().choices().isEmpty());
    }

    /** The values that start with the typed text, then those that hold it elsewhere once it is long enough to mean them. */
    public List<String> matching(String typed) {
        String wanted = Names.tidy(typed).toLowerCase(Locale.ROOT);
        return values.stream()
                .filter(value -> wanted.length() < 3
                        ? value.toLowerCase(Locale.ROOT).startsWith(wanted)
                        : value.toLowerCase(Locale.ROOT).contains(wanted))
                .sorted(Comparator.comparing(
                        value -> !value.toLowerCase(Locale.ROOT).startsWith(wanted)))
                .toList();
    }

    private static CellCompletions components(Worksheets sheets, String nodeType) {
        return distinct(sheets.table(SheetName.COMPONENT_LIST).entries().stream()
                .filter(row ->
                        row.choice(Column.NODE_TYPE).filter(nodeType::equals).isPresent())
                .flatMap(row -> row.text(Column.COMPONENT_ID).stream()));
    }

    private static Stream<String> values(Worksheets sheets, Column column) {
        Table table = sheets.table(column.sheet());
        int position = table.position(column);
        return table.rows().stream()
                .map(row -> Names.tidy(row.cell(position).text()))
                .filter(text -> !Names.isNoValue(text));
    }

    private static CellCompletions distinct(Stream<String> values) {
        return new CellCompletions(values.distinct().toList(), false);
    }
}
