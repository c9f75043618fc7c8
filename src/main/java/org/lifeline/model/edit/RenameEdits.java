package org.lifeline.model.edit;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.model.study.Rename;
import org.lifeline.model.value.Names;

/** The kinds of name that rows refer to each other by, and how one is changed everywhere at once. */
public enum RenameEdits {
    COMPONENT(
            Column.COMPONENT_ID,
            Column.ORIGIN,
            Column.DESTINATION,
            Column.INPUT_NODE,
            Column.OUTPUT_NODE,
            Column.PRODUCTION_NODE),
    TYPE(Column.CURVE_TYPE, Column.COMPONENT_TYPE, Column.DEFINED_TYPE, Column.SPARES_FROM),
    STATE(Column.CURVE_STATE, Column.DEFINED_STATE);

    /** A name in the model; a state's name holds within its type only. */
    public record Name(RenameEdits kind, String text, String type) {
        public String description() {
            return kind.name().toLowerCase(Locale.ROOT) + " " + Names.quote(text)
                    + (kind == STATE ? " of " + Names.quote(type) : "");
        }

        /** True if something of this kind has this name. */
        public boolean isDefinedIn(Worksheets sheets) {
            return !rows(sheets, kind.columns.get(0)).isEmpty();
        }

        public Name withText(String other) {
            return new Name(kind, other, type);
        }

        public Edit renameTo(String newText) {
            return Edit.ofSheets("Rename " + Names.brief(text), sheets -> replace(sheets, newText));
        }

        private List<RowView> rows(Worksheets sheets, Column column) {
            return sheets.table(column.sheet()).entriesWith(column, text::equals).stream()
                    .filter(row -> kind.scope(row).equals(type))
                    .toList();
        }

        private Worksheets replace(Worksheets sheets, String newText) {
            return replaceIn(kind.columns, sheets, newText);
        }

        private Worksheets replaceIn(List<Column> columns, Worksheets sheets, String newText) {
            Worksheets changed = sheets;
            for (Column column : columns) {
                Table table = changed.table(column.sheet());
                int position = table.position(column);
                changed = changed.with(CellEdits.apply(
                        table,
                        rows(changed, column).stream()
                                .filter(row -> !row.repeatsAbove(column)
                                        && (column == kind.columns.get(0)
                                                || table.cell(row.index(), position)
                                                                .formula()
                                                        == null))
                                .map(row -> new CellEdits.Change(row.index(), position, newText))
                                .toList()));
            }
            return changed;
        }
    }

    /** The column that defines the names, then those that refer to them. */
    private final List<Column> columns;

    RenameEdits(Column... columns) {
        this.columns = List.of(columns);
    }

    public static Optional<RenameEdits> of(Column column) {
        return Arrays.stream(values())
                .filter(kind -> kind.columns.contains(column))
                .findFirst();
    }

    /** The name in a cell, if its column holds names. */
    public static Optional<Name> nameAt(Table table, int index, Column column) {
        return of(column)
                .flatMap(kind -> table.entriesAt(own -> own == index).stream()
                        .findFirst()
                        .flatMap(row -> row.text(column).map(text -> new Name(kind, text, kind.scope(row)))));
    }

    /** Makes a rename in other worksheets too, unless the new name is taken there. */
    public static Worksheets repeat(Rename rename, Worksheets sheets) {
        Name old = new Name(of(rename.column()).orElseThrow(), rename.from(), rename.type());
        return old.withText(rename.to()).isDefinedIn(sheets) ? sheets : old.replace(sheets, rename.to());
    }

    List<Column> columns() {
        return columns;
    }

    /** Where typing has replaced the last definition of a name with one that nothing else claims, its references follow. */
    static Worksheets follow(Worksheets before, Worksheets after, SheetName sheet, List<CellEdits.Change> changes) {
        if (changes.isEmpty()
                || changes.stream()
                                .map(change -> List.of(change.position(), change.text()))
                                .distinct()
                                .count()
                        > 1) {
            return after;
        }
        CellEdits.Change change = changes.get(0);
        Table table = before.table(sheet);
        Optional<Column> column =
                change.position() < table.headers().size() ? table.columnAt(change.position()) : Optional.empty();
        Optional<Name> old = column.flatMap(edited -> nameAt(table, change.index(), edited)
                .filter(name -> name.kind().columns.get(0) == edited));
        String text = Names.tidy(change.text());
        if (old.isEmpty() || Names.isNoValue(text) || old.get().isDefinedIn(after)) {
            return after;
        }
        Name fresh = old.get().withText(text);
        // A type is retyped one row at a time, so its new name is defined before the old one is gone.
        boolean taken = fresh.kind() == TYPE
                ? fresh.isDefinedIn(before)
                        && !fresh.rows(before, Column.COMPONENT_TYPE).isEmpty()
                : fresh.isDefinedIn(before);
        List<Column> referring =
                fresh.kind().columns.subList(1, fresh.kind().columns.size());
        return taken ? after : old.get().replaceIn(referring, after, text);
    }

    String scope(RowView row) {
        if (this != STATE) {
            return "";
        }
        return row.typed(row.sheet() == SheetName.DAMAGE_STATE_DEF ? Column.DEFINED_TYPE : Column.CURVE_TYPE);
    }
}
