package org.lifeline.format.recovery;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lifeline.format.file.FileContent;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.text.Json;
import org.lifeline.model.config.Config;
import org.lifeline.model.config.ConfigValue;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.sheet.SheetCell;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.SheetRow;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.sheet.Worksheets;

/**
 * Unsaved work, as it is kept for recovery after a crash.
 *
 * @param hashes the files' hashes when they were last read or written, by name
 * @param contents the worksheets and the config
 * @param studyData the sections of {@code study.json}; empty in a journal from before there was one
 * @param alternative the one that was active; empty for the base
 */
public record RecoveryJournal(
        Path model,
        Optional<Path> config,
        Map<String, String> hashes,
        DocumentContents contents,
        Optional<ConfigValue.Members> studyData,
        String alternative,
        Instant time) {
    /** The version of the file's layout. A later one must still read this one. */
    private static final int FORMAT = 1;

    public FileContent json() {
        return Json.document(json -> {
            json.setPrettyPrinter(null);
            json.writeNumberField("format", FORMAT);
            json.writeStringField("model", model.toString());
            json.writeStringField("config_file", config.map(Path::toString).orElse(""));
            json.writeStringField("alternative", alternative);
            json.writeStringField("time", time.toString());
            json.writeObjectFieldStart("hashes");
            for (Map.Entry<String, String> hash : hashes.entrySet()) {
                json.writeStringField(hash.getKey(), hash.getValue());
            }
            json.writeEndObject();
            json.writeObjectFieldStart("config");
            for (ConfigValue.Member entry : contents.config().entries()) {
                Json.member(json, entry);
            }
            json.writeEndObject();
            if (studyData.isPresent()) {
                Json.member(json, new ConfigValue.Member("study", studyData.get(), 0));
            }
            for (Table table : contents.sheets().tables()) {
                write(json, table);
            }
        });
    }

    /** A row is its origin and then its cells; a formula's cell is its value, its text and its column. */
    private static void write(JsonGenerator json, Table table) throws IOException {
        json.writeObjectFieldStart(table.name().tabName());
        json.writeNumberField("header_row", table.headerRow());
        Json.strings(json, "headers", table.headers());
        json.writeArrayFieldStart("rows");
        for (SheetRow row : table.rows()) {
            json.writeStartArray();
            json.writeNumber(row.origin());
            for (SheetCell cell : row.cells()) {
                SheetCell.Formula formula = cell.formula();
                if (formula == null) {
                    json.writeString(cell.text());
                } else {
                    json.writeArray(
                            new String[] {cell.text(), formula.text(), Integer.toString(formula.sourceColumn())}, 0, 3);
                }
            }
            json.writeEndArray();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    public static RecoveryJournal read(InputFile file) throws InputException {
        ConfigValue.Members root;
        try {
            root = Json.read(new String(file.bytes(), StandardCharsets.UTF_8), file.name());
        } catch (InputException notJson) {
            throw damaged(file, notJson);
        }
        try {
            if (Integer.parseInt(text(root, "format")) > FORMAT) {
                throw new InputException(
                        file.path().toString(),
                        "This unsaved work is from a newer version of Lifeline Workbench.",
                        "Recover it with that version.");
            }
            Map<String, String> hashes = object(root, "hashes").members().stream()
                    .collect(Collectors.toMap(
                            ConfigValue.Member::name, hash -> hash.value().display()));
            Config config = new Config(object(root, "config").members().stream()
                    .map(entry -> new ConfigValue.Member(entry.name(), entry.value(), 0))
                    .toList());
            Worksheets sheets = new Worksheets(Arrays.stream(SheetName.values())
                    .map(name -> table(name, object(root, name.tabName())))
                    .toList());
            return new RecoveryJournal(
                    Path.of(text(root, "model")),
                    Optional.of(text(root, "config_file"))
                            .filter(path -> !path.isEmpty())
                            .map(Path::of),
                    hashes,
                    new DocumentContents(sheets, config),
                    root.get("study").map(ConfigValue.Members.class::cast),
                    root.get("alternative").map(ConfigValue::display).orElse(""),
                    Instant.parse(text(root, "time")));
        } catch (RuntimeException incomplete) {
            throw damaged(file, incomplete);
        }
    }

    private static InputException damaged(InputFile file, Exception cause) {
        return new InputException(
                file.name(), "This record of unsaved work is damaged.", "Open the model as it was last saved.", cause);
    }

    private static Table table(SheetName name, ConfigValue.Members table) {
        List<SheetRow> rows = items(table.get("rows").orElseThrow()).stream()
                .map(RecoveryJournal::items)
                .map(row -> new SheetRow(
                        Integer.parseInt(row.get(0).display()),
                        row.stream().skip(1).map(RecoveryJournal::cell).toList()))
                .toList();
        return new Table(
                name,
                Integer.parseInt(text(table, "header_row")),
                items(table.get("headers").orElseThrow()).stream()
                        .map(ConfigValue::display)
                        .toList(),
                rows);
    }

    private static SheetCell cell(ConfigValue cell) {
        if (cell instanceof ConfigValue.Items parts) {
            List<String> texts =
                    parts.items().stream().map(ConfigValue::display).toList();
            return new SheetCell(texts.get(0), new SheetCell.Formula(texts.get(1), Integer.parseInt(texts.get(2))));
        }
        return SheetCell.of(cell.display());
    }

    private static List<ConfigValue> items(ConfigValue list) {
        return ((ConfigValue.Items) list).items();
    }

    private static ConfigValue.Members object(ConfigValue.Members parent, String name) {
        return (ConfigValue.Members) parent.get(name).orElseThrow();
    }

    private static String text(ConfigValue.Members parent, String name) {
        return parent.get(name).orElseThrow().display();
    }
}
