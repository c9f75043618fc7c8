package org.lifeline.format.sira;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.lifeline.format.file.FileContent;
import org.lifeline.format.text.Json;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.sheet.TypeValues;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/** Writes the worksheets, mistakes and all, as the JSON that SIRA runs. */
public final class JsonModelWriter {
    private JsonModelWriter() {}

    public static FileContent of(Worksheets sheets) {
        JsonStates states = new JsonStates(sheets);
        return Json.document(json -> {
            for (JsonSection section : JsonSection.values()) {
                Table table = sheets.table(section.sheet());
                json.writeObjectFieldStart(section.key());
                List<Column> columns = section.sheet().columns();
                List<Integer> own = ownColumns(table);
                int number = 0;
                for (RowView row : inOrder(section, table)) {
                    json.writeObjectFieldStart(
                            section.isKeyed() ? row.typed(columns.get(0)) : Integer.toString(number++));
                    for (Column column : columns.subList(section.isKeyed() ? 1 : 0, columns.size())) {
                        field(json, column.header(), row, column);
                    }
                    for (int position : own) {
                        value(
                                json,
                                Names.tidy(table.headers().get(position)),
                                Optional.of(table.cell(row.index(), position).text())
                                        .filter(text -> !text.isEmpty()),
                                true);
                    }
                    if (section == JsonSection.COMPONENTS) {
                        states.write(json, row);
                    }
                    json.writeEndObject();
                }
                json.writeEndObject();
            }
        });
    }

    /** SIRA lists the lines in its results as they stand here. */
    private static List<RowView> inOrder(JsonSection section, Table table) {
        return section != JsonSection.OUTPUTS
                ? table.entries()
                : table.entries().stream()
                        .sorted(Comparator.comparingDouble(
                                row -> row.number(Column.PRIORITY).orElse(Double.MAX_VALUE)))
                        .toList();
    }

    /** The positions of the user's own columns that have a header to stand under. */
    static List<Integer> ownColumns(Table table) {
        Set<String> seen = new HashSet<>(List.of("", JsonModelReader.STATES));
        return IntStream.range(0, table.headers().size())
                // In a component, such a member would be read as its type's.
                .filter(position -> table.name() != SheetName.COMPONENT_LIST
                        || TypeValues.named(table.headers().get(position)).isEmpty())
                .filter(position -> table.columnAt(position).isEmpty()
                        && seen.add(Names.tidy(table.headers().get(position))))
                .boxed()
                .toList();
    }

    /** Writes a cell, or the default that its being empty stands for, which SIRA needs spelt out. */
    static void field(JsonGenerator json, String key, RowView row, Column column) throws IOException {
        if (column.isNumeric() && row.number(column).isPresent()) {
            json.writeFieldName(key);
            json.writeNumber(Numbers.exact(row.number(column).getAsDouble()));
        } else {
            boolean choice = !column.type().choices().isEmpty();
            value(
                    json,
                    key,
                    (choice ? row.choice(column) : Optional.<String>empty()).or(() -> row.text(column)),
                    column == Column.SITE_ID);
        }
    }

    private static void value(JsonGenerator json, String key, Optional<String> text, boolean mayBeNumber)
            throws IOException {
        json.writeFieldName(key);
        if (text.isEmpty()) {
            json.writeNull();
        } else if (mayBeNumber
                && Numbers.parse(text.get()).stream().mapToObj(Numbers::exact).anyMatch(text.get()::equals)) {
            json.writeNumber(text.get());
        } else {
            json.writeString(text.get());
        }
    }
}
