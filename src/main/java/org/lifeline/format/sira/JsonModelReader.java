package org.lifeline.format.sira;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.text.Json;
import org.lifeline.format.text.TextDecoding;
import org.lifeline.model.config.ConfigValue;
import org.lifeline.model.config.ConfigValue.Member;
import org.lifeline.model.config.ConfigValue.Members;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.SheetRow;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.SizeLimits;

/** Turns SIRA's JSON form of a model into the seven worksheets. */
public final class JsonModelReader {
    static final String STATES = "damages_states_constructor";

    private final String file;

    private final JsonKeys keys;
    private final Map<List<String>, Optional<?>> meanings = new HashMap<>();

    private JsonModelReader(String file, JsonKeys keys) {
        this.file = file;
        this.keys = keys;
    }

    public static Worksheets read(InputFile file, List<Problem> warnings) throws InputException {
        Members document = Json.read(TextDecoding.text(file, warnings), file.name());
        if (Arrays.stream(JsonSection.values())
                .noneMatch(section -> section.in(document).isPresent())) {
            throw new InputException(
                    file.name(),
                    "This JSON is not a SIRA model: it has no component_list.",
                    "Choose the file whose name begins or ends with model.");
        }
        JsonKeys keys = new JsonKeys(file.name(), warnings);
        keys.requireAgreement(document.members(), JsonSection::named);
        document.members().stream()
                .filter(member ->
                        JsonSection.named(member.name()).isEmpty() && !(member.value() instanceof ConfigValue.Scalar))
                .forEach(member -> keys.warnOnce(
                        member,
                        "A model has no section of this name, so it has no effect.",
                        "Correct it, or delete it. Curves belong in each component's " + STATES + "."));
        JsonModelReader reader = new JsonModelReader(file.name(), keys);
        JsonCurves curves = new JsonCurves(file.name(), keys, warnings);
        List<Table> tables = new ArrayList<>();
        for (JsonSection section : JsonSection.values()) {
            Optional<ConfigValue> content = section.in(document);
            if (content.isEmpty()) {
                warnings.add(Problem.inFile(
                                file.name(),
                                "The JSON has no " + section.key() + ", which holds the "
                                        + section.sheet().tabName() + " sheet.",
                                "Add it.")
                        .asWarning());
                continue;
            }
            List<Member> records = reader.records(section, content.get());
            tables.add(table(section, section == JsonSection.COMPONENTS ? curves.takeFrom(records) : records));
        }
        tables.addAll(curves.tables());
        return new Worksheets(tables);
    }

    /** The section's rows, each an object under its key. */
    private List<Member> records(JsonSection section, ConfigValue content) throws InputException {
        List<Member> records = new ArrayList<>();
        if (content instanceof Members members) {
            records.addAll(members.members());
        } else if (content instanceof ConfigValue.Items list) {
            list.items().forEach(item -> records.add(new Member("", item, 0)));
        } else {
            throw new InputException(
                    file, "The value of " + section.key() + " is not an object.", "Give it one entry for each row.");
        }
        int limit = section == JsonSection.COMPONENTS ? SizeLimits.COMPONENTS : SizeLimits.SHEET_ROWS;
        if (records.size() > limit) {
            throw InputException.pastLimit(
                    file, "The " + section.key(), limit, section == JsonSection.COMPONENTS ? "components" : "rows");
        }
        for (int i = 0; i < records.size(); i++) {
            Member record = records.get(i);
            if (section == JsonSection.META && record.value() instanceof ConfigValue.Scalar) {
                records.set(
                        i,
                        new Member(
                                record.name(),
                                new Members(List.of(new Member("value", record.value(), record.line()))),
                                record.line()));
            } else {
                checkFields(section, record);
            }
        }
        return records;
    }

    private void checkFields(JsonSection section, Member record) throws InputException {
        List<Member> fields = object(record, file).members();
        keys.requireAgreement(
                fields,
                name -> meanings.computeIfAbsent(
                        List.of(section.key(), name),
                        absent -> Names.key(name).equals(Names.key(STATES))
                                ? Optional.of(STATES)
                                : section.sheet().column(name)));
        Optional<Column> id = Optional.of(section.sheet().columns().get(0));
        for (Member field : fields) {
            if (section.isKeyed()
                    && !record.name().isEmpty()
                    && !JsonKeys.isEmpty(field.value())
                    && id.equals(meanings.get(List.of(section.key(), field.name())))
                    && !cellText(field.value()).equals(record.name())) {
                keys.warnOnce(
                        field,
                        "This differs from the key that the entry stands under, and is used in its place.",
                        "Make the two agree.");
            }
        }
    }

    static Members object(Member member, String file) throws InputException {
        if (member.value() instanceof Members members) {
            return members;
        }
        throw new InputException(
                Problem.inFile(file, "This is not an object of named values.", "Write it as {\"name\": value, ...}.")
                        .at(member.line(), member.name(), member.value().display()));
    }

    private static Table table(JsonSection section, List<Member> records) {
        List<String> headers = new ArrayList<>(Table.blank(section.sheet()).headers());
        Map<String, Integer> positions = new HashMap<>();
        List<SheetRow> rows = new ArrayList<>();
        for (Member record : records) {
            Map<Integer, String> texts = new HashMap<>();
            if (section.isKeyed()) {
                texts.put(0, record.name());
            }
            for (Member field : ((Members) record.value()).members()) {
                int position =
                        positions.computeIfAbsent(field.name(), name -> position(section.sheet(), name, headers));
                if (!field.value().equals(ConfigValue.Scalar.NULL)
                        && !(JsonKeys.isEmpty(field.value()) && texts.containsKey(position))) {
                    texts.put(position, cellText(field.value()));
                }
            }
            rows.add(SheetRow.of(IntStream.range(0, headers.size())
                    .mapToObj(position -> texts.getOrDefault(position, ""))
                    .toList()));
        }
        return withoutMisspeltTwins(new Table(section.sheet(), 1, headers, rows), positions.values());
    }

    private static int position(SheetName sheet, String name, List<String> headers) {
        Optional<Column> column = sheet.column(name);
        if (column.isEmpty()) {
            headers.add(name);
        }
        return column.map(sheet.columns()::indexOf).orElse(headers.size() - 1);
    }

    /** Drops an empty column where a key looks like its misspelling, so that the header check names the cause. */
    private static Table withoutMisspeltTwins(Table table, Collection<Integer> filled) {
        int known = table.name().columns().size();
        List<String> strangers = table.headers().subList(known, table.headers().size());
        List<Integer> kept = IntStream.range(0, table.headers().size())
                .filter(position -> position == 0
                        || filled.contains(position)
                        || Names.nearest(table.headers().get(position), strangers)
                                .isEmpty())
                .boxed()
                .toList();
        return kept.size() == table.headers().size()
                ? table
                : table.withHeaders(kept.stream().map(table.headers()::get).toList())
                        .withRows(table.rows().stream()
                                .map(row -> new SheetRow(
                                        SheetRow.NEW,
                                        kept.stream().map(row::cell).toList()))
                                .toList());
    }

    /** Pandas writes the id 6 as 6.0 when its column has a blank. */
    static String cellText(ConfigValue value) {
        String text = value.display();
        boolean bare = value instanceof ConfigValue.Scalar scalar && !scalar.quoted();
        if (bare && text.equals("NaN")) {
            return "";
        }
        return bare && text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }
}
