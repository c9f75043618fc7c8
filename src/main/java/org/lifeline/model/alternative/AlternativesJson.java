package org.lifeline.model.alternative;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lifeline.model.config.ConfigValue;
import org.lifeline.model.config.Setting;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.study.StudyObject;
import org.lifeline.model.study.StudyValue;
import org.lifeline.model.value.Names;

/** The {@code alternatives} of {@code study.json}. Most edits are flat objects, which take one line each. */
final class AlternativesJson {
    private static final Pattern OCCURRENCE = Pattern.compile("([1-9][0-9]{0,5}) of ([1-9][0-9]{0,5})");

    private AlternativesJson() {}

    static List<Alternative> read(StudyValue json) {
        List<Alternative> earlier = new ArrayList<>();
        return json.list(item -> {
            String name = Names.tidy(item.get("name").text());
            if (Alternatives.objection(name, earlier).isPresent()) {
                throw item.get("name").expected("a name of its own, other than Base and Baseline");
            }
            Alternative read = new Alternative(name, item.get("edits").list(AlternativesJson::change));
            earlier.add(read);
            return read;
        });
    }

    static ConfigValue write(List<Alternative> all) {
        return StudyObject.list(
                all,
                own -> new StudyObject()
                        .with("name", own.name())
                        .with("edits", StudyObject.list(own.changes(), AlternativesJson::json))
                        .json());
    }

    private static Change change(StudyValue json) {
        return switch (Names.key(json.get("edit").text())) {
            case "set" -> {
                RowId row = row(json, sheet(json));
                yield new Change.Cell(
                        row,
                        header(row, json.get("column").text()),
                        json.get("value").text());
            }
            case "add" -> {
                RowId row = row(json, sheet(json));
                Map<String, String> cells = new LinkedHashMap<>();
                json.get("cells").textsByName().forEach((column, text) -> cells.put(header(row, column), text));
                yield new Change.AddedRow(row, cells, json.find("before").map(next -> row(next, row.sheet())));
            }
            case "delete" -> new Change.DeletedRow(row(json, sheet(json)));
            case "setting" -> {
                String key = json.get("key").text();
                StudyValue value = json.get("value");
                Optional<Setting> setting = Setting.named(key);
                yield new Change.SettingValue(
                        setting.map(Setting::name).orElse(key),
                        value.json() instanceof ConfigValue.Items
                                ? value.list(StudyValue::text)
                                : setting.map(known -> known.textsIn(value.json()))
                                        .orElseGet(() -> List.of(value.text())));
            }
            default -> throw json.get("edit").expected("set, add, delete or setting");
        };
    }

    private static String header(RowId row, String typed) {
        return row.sheet().column(typed).map(Column::header).orElse(typed);
    }

    private static SheetName sheet(StudyValue json) {
        StudyValue name = json.get("sheet");
        return SheetName.named(name.text()).orElseThrow(() -> name.expected("the name of a worksheet"));
    }

    private static RowId row(StudyValue json, SheetName sheet) {
        List<String> ids = RowId.idColumns(sheet).stream()
                .map(column -> Names.tidy(json.get(column.header()).text()))
                .toList();
        Matcher place =
                OCCURRENCE.matcher(json.find("occurrence").map(StudyValue::text).orElse("1 of 1"));
        if (!place.matches() || Integer.parseInt(place.group(1)) > Integer.parseInt(place.group(2))) {
            throw json.get("occurrence").expected("such as \"2 of 3\"");
        }
        return new RowId(sheet, ids, Integer.parseInt(place.group(1)), Integer.parseInt(place.group(2)));
    }

    private static ConfigValue json(Change change) {
        if (change instanceof Change.Cell cell) {
            return edit("set", cell.row())
                    .with("column", cell.column())
                    .with("value", cell.value())
                    .json();
        }
        if (change instanceof Change.AddedRow added) {
            StudyObject json = edit("add", added.row()).with("cells", StudyObject.textsByName(added.cells()));
            added.before()
                    .ifPresent(next ->
                            json.with("before", withIds(new StudyObject(), next).json()));
            return json.json();
        }
        if (change instanceof Change.SettingValue setting) {
            List<String> texts = setting.texts();
            return new StudyObject()
                    .with("edit", "setting")
                    .with("key", setting.key())
                    .with(
                            "value",
                            texts.size() == 1
                                    ? StudyObject.text(texts.get(0))
                                    : StudyObject.list(texts, StudyObject::text))
                    .json();
        }
        return edit("delete", ((Change.DeletedRow) change).row()).json();
    }

    private static StudyObject edit(String verb, RowId row) {
        return withIds(
                new StudyObject().with("edit", verb).with("sheet", row.sheet().tabName()), row);
    }

    private static StudyObject withIds(StudyObject json, RowId row) {
        List<Column> columns = RowId.idColumns(row.sheet());
        for (int place = 0; place < columns.size(); place++) {
            json.with(columns.get(place).header(), row.ids().get(place));
        }
        return row.count() == 1 ? json : json.with("occurrence", row.turn() + " of " + row.count());
    }
}
