package org.lifeline.model.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lifeline.model.config.Config;
import org.lifeline.model.config.ConfigValue;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.edit.RenameEdits;
import org.lifeline.model.sheet.SheetCell;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.SheetRow;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.model.study.StudyObject;
import org.lifeline.model.study.StudySection;
import org.lifeline.model.study.StudyValue;

/**
 * The model and its settings as they were when they were pinned, to compare later edits with. It is kept whole, and not
 * as a list of differences, so that editing the workbook in another program cannot move it.
 */
public final class Baseline {
    public static final StudySection<Optional<DocumentContents>> SECTION = new StudySection<>(
            "baseline",
            Optional.empty(),
            json -> Optional.of(read(json)),
            pinned -> json(pinned.orElseThrow()),
            (pinned, rename) -> pinned.map(own -> own.withSheets(RenameEdits.repeat(rename, own.sheets()))));

    private Baseline() {}

    public static Edit pin(DocumentContents contents) {
        return Edit.ofSection(
                "Pin a baseline",
                SECTION,
                old -> Optional.of(new DocumentContents(contents.sheets(), contents.config())));
    }

    public static Edit unpin() {
        return Edit.ofSection("Unpin the baseline", SECTION, old -> Optional.empty());
    }

    private static DocumentContents read(StudyValue json) {
        List<Table> tables = new ArrayList<>();
        for (SheetName sheet : SheetName.values()) {
            List<List<String>> rows = json.find(sheet.tabName())
                    .map(table -> table.list(row -> row.list(StudyValue::text)))
                    .orElse(List.of());
            if (!rows.isEmpty()) {
                tables.add(new Table(
                        sheet,
                        1,
                        rows.get(0),
                        rows.stream().skip(1).map(SheetRow::of).toList()));
            }
        }
        List<ConfigValue.Member> settings = new ArrayList<>();
        json.get("settings")
                .members()
                .forEach((name, value) -> settings.add(new ConfigValue.Member(name, value.json(), 0)));
        return new DocumentContents(new Worksheets(tables), new Config(settings));
    }

    /** Each sheet is its header and then its rows, with values in place of formulas. */
    private static ConfigValue json(DocumentContents pinned) {
        StudyObject settings = new StudyObject();
        for (Setting setting : Setting.values()) {
            List<String> texts = pinned.config().texts(setting);
            if (!texts.isEmpty()) {
                settings.with(
                        setting.name(),
                        setting.isList() ? StudyObject.list(texts, StudyObject::text) : StudyObject.text(texts.get(0)));
            }
        }
        StudyObject json = new StudyObject().with("settings", settings.json());
        for (Table table : pinned.sheets().tables()) {
            if (!table.isMissing()) {
                List<List<String>> rows = new ArrayList<>(List.of(table.headers()));
                table.rows()
                        .forEach(row -> rows.add(
                                row.cells().stream().map(SheetCell::text).toList()));
                json.with(
                        table.name().tabName(),
                        StudyObject.list(rows, row -> StudyObject.list(row, StudyObject::text)));
            }
        }
        return json.json();
    }
}
