package org.lifeline.model.sheet;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lifeline.model.value.Names;

/** The seven worksheets of a model. */
public enum SheetName {
    SYSTEM_META("System"),
    COMPONENT_LIST("Components"),
    COMPONENT_CONNECTIONS("Connections"),
    SUPPLY_SETUP("Supplies"),
    OUTPUT_SETUP("Outputs"),
    COMP_TYPE_DMG_ALGO("Damage curves"),
    DAMAGE_STATE_DEF("State definitions");

    private final String title;

    SheetName(String title) {
        this.title = title;
    }

    /** Finds a sheet whatever the name's case, spaces or underscores. */
    public static Optional<SheetName> named(String name) {
        String key = Names.key(name);
        return Arrays.stream(values())
                .filter(sheet -> Names.key(sheet.name()).equals(key))
                .findFirst();
    }

    /** The name on the workbook's tab. */
    public String tabName() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The name in plain words. */
    public String title() {
        return title;
    }

    public List<Column> columns() {
        return Arrays.stream(Column.values())
                .filter(column -> column.sheet() == this)
                .toList();
    }

    /** The column that a header means, under its present name or an older one. */
    public Optional<Column> column(String header) {
        String key = Names.key(header);
        return columns().stream().filter(column -> column.answersTo(key)).findFirst();
    }
}
