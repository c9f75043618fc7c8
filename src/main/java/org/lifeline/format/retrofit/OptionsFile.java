package org.lifeline.format.retrofit;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lifeline.format.file.FileContent;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.table.ColumnFinder;
import org.lifeline.format.table.ColumnRole;
import org.lifeline.format.table.MissingValues;
import org.lifeline.format.text.CsvInput;
import org.lifeline.format.text.CsvOutput;
import org.lifeline.format.text.DecimalMark;
import org.lifeline.model.problem.ColumnChoices;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.retrofit.OptionField;
import org.lifeline.model.retrofit.OptionRow;
import org.lifeline.model.retrofit.OptionTable;
import org.lifeline.model.value.Numbers;

/** A CSV file of retrofit options, with a row for each change. The model's checks judge what its cells mean. */
public final class OptionsFile {
    private static final int MOST_ROWS = 10_000;
    private static final Set<OptionField> REQUIRED = Set.of(OptionField.OPTION, OptionField.TARGET, OptionField.COST);
    private static final Set<OptionField> NUMBERS =
            Set.of(OptionField.COST, OptionField.MEDIAN_FACTOR, OptionField.SPARES, OptionField.SPARE_TIME);
    private static final Pattern BRACKETED = Pattern.compile("[(\\[]([^()\\[\\]]*+)[)\\]]");

    private OptionsFile() {}

    public static OptionTable read(InputFile file, List<Problem> problems) throws InputException {
        return CsvInput.read(
                file,
                header -> header.size() > 1
                        && REQUIRED.stream()
                                        .filter(field -> role(field).isIn(header))
                                        .count()
                                > 1,
                width -> List.of(),
                "Head the columns option, target, cost and median_factor.",
                problems,
                csv -> rows(csv, problems));
    }

    public static FileContent content(List<OptionRow> rows) {
        return CsvOutput.file(csv -> {
            csv.texts(Arrays.stream(OptionField.values())
                            .map(OptionField::header)
                            .toList())
                    .endRow();
            for (OptionRow row : rows) {
                csv.texts(Arrays.stream(OptionField.values()).map(row::get).toList())
                        .endRow();
            }
        });
    }

    private static ColumnRole role(OptionField field) {
        return switch (field) {
            case OPTION -> ColumnRole.named(field.header(), "option(name)?", "measure|name");
            case TARGET -> ColumnRole.named(field.header(), "target", "component(id|type|ortype)?");
            case COST -> ColumnRole.named(field.header(), "costs?", "price");
            case MEDIAN_FACTOR -> ColumnRole.named(field.header(), "medianfactor", "factor");
            case LIBRARY_TYPE -> ColumnRole.named(field.header(), "librarytype");
            case SPARES -> ColumnRole.named(field.header(), "spares?");
            case SPARE_TIME -> ColumnRole.named(field.header(), "sparetime");
        };
    }

    private static OptionTable rows(CsvInput csv, List<Problem> problems) throws InputException {
        ColumnFinder finder = new ColumnFinder(csv.head(), ColumnChoices.NONE);
        Map<OptionField, Integer> columns = new EnumMap<>(OptionField.class);
        for (OptionField field : OptionField.values()) {
            columns.put(field, REQUIRED.contains(field) ? finder.require(role(field)) : finder.find(role(field)));
        }
        columns.values().removeIf(column -> column < 0);
        finder.report(problems);
        for (Map.Entry<OptionField, Integer> column : columns.entrySet()) {
            refuseUnit(csv, column.getKey(), column.getValue());
        }
        SortedMap<Integer, OptionRow> rows = new TreeMap<>();
        while (csv.next()) {
            if (rows.size() == MOST_ROWS) {
                throw InputException.pastLimit(csv.name(), "The table", MOST_ROWS, "rows");
            }
            OptionRow row = OptionRow.EMPTY;
            for (Map.Entry<OptionField, Integer> column : columns.entrySet()) {
                row = row.with(column.getKey(), cell(csv, column.getKey(), column.getValue()));
            }
            rows.put(csv.line(), row);
        }
        return new OptionTable(csv.name(), rows);
    }

    /** A header such as "cost ($000)" would put every cell out by its scale. A currency alone does no harm. */
    private static void refuseUnit(CsvInput csv, OptionField field, int column) throws InputException {
        Matcher unit = BRACKETED.matcher(csv.header().get(column));
        if (NUMBERS.contains(field)
                && unit.find()
                && !(field == OptionField.COST && unit.group(1).matches("[A-Z]{0,2}\\p{Sc}|[A-Z]{3}"))
                && !unit.group(1).matches("[-x\u00d7]?")) {
            throw new InputException(csv.head()
                    .problem(
                            column,
                            "A unit or a scale in this header is not applied.",
                            "Head it " + field.header() + ". " + field.help()));
        }
    }

    /** A plain number is read with the file's own decimal mark. */
    private static String cell(CsvInput csv, OptionField field, int column) throws InputException {
        String text = CsvOutput.unguarded(csv.field(column));
        if (!NUMBERS.contains(field)) {
            return text;
        }
        if (MissingValues.isBlank(text)) {
            return "";
        }
        boolean thousands =
                field == OptionField.COST && csv.layout().decimals() == DecimalMark.POINT && Numbers.isAmbiguous(text);
        return !thousands && text.matches("[+-]?[0-9]++[.,][0-9]++") ? Numbers.exact(csv.number(column)) : text;
    }
}
