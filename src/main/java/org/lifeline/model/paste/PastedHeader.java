package org.lifeline.model.paste;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/** Finds the header of a pasted block, and the columns of the table that it names. */
final class PastedHeader {
    private static final int TITLE_ROWS = 3;
    private static final Pattern WITH_UNIT = Pattern.compile("(.+?)\\s*(?:[(\\[](.*)[)\\]]|(%))");

    private final DocumentContents contents;
    private final Table table;
    private final List<String> headers;
    private final List<String> added = new ArrayList<>();

    PastedHeader(DocumentContents contents, Table table) {
        this.contents = contents;
        this.table = table;
        headers = new ArrayList<>(table.offeredHeaders());
    }

    /**
     * The header's row in the block, or -1.
     *
     * @param position where the block would land without one
     */
    int find(List<List<String>> block, int position) throws InputException {
        for (int row = 0; row <= Math.min(TITLE_ROWS, block.size() - 1); row++) {
            List<String> cells = block.get(row).stream()
                    .map(Names::tidy)
                    .filter(text -> !text.isEmpty())
                    .toList();
            boolean numbers =
                    cells.stream().anyMatch(text -> Numbers.parse(text).isPresent());
            List<String> known = cells.stream().filter(this::isKnown).distinct().toList();
            // A component may be called "origin", but a row of values does not hold two such names.
            if (known.size() > 1
                    ? !numbers || 2 * known.size() >= cells.size()
                    : known.size() == 1 && !numbers && row < block.size() - 1 && !isInUse(known.get(0))) {
                return row;
            }
            if (numbers || cells.size() > 1) {
                break;
            }
        }
        refuseUnknownHeader(block, position);
        return -1;
    }

    private boolean isKnown(String text) {
        return column(text).isPresent() || ownPosition(text) >= 0;
    }

    private boolean isInUse(String text) {
        return contents.sheets().tables().stream()
                .flatMap(each -> each.rows().stream())
                .anyMatch(
                        row -> row.cells().stream().anyMatch(cell -> cell.text().equals(text)));
    }

    /** Words above numbers are a header even if none is known. By position, they could land under any column. */
    private void refuseUnknownHeader(List<List<String>> block, int position) throws InputException {
        if (block.size() < 2
                || block.get(0).stream().anyMatch(text -> Numbers.parse(text).isPresent())) {
            return;
        }
        Table wide = table.withHeaders(headers);
        for (int at = 0; at < block.get(0).size() && position + at < headers.size(); at++) {
            String text = Names.tidy(block.get(0).get(at));
            if (wide.columnAt(position + at)
                            .filter(Column::isNumeric)
                            .flatMap(column -> RowView.valueOf(column, text))
                            .filter(value -> Character.isLetter(value.charAt(0)))
                            .isPresent()
                    && Numbers.parse(Paste.field(block.get(1), at)).isPresent()) {
                throw Paste.refusal(
                        "The first row looks like a header, but " + Names.quote(text) + " is no column of "
                                + table.name().tabName() + ".",
                        "Name the columns as the sheet does, or copy the values without their header.");
            }
        }
    }

    /** The table's position for each column of the block. Those that it lacks are added on the right. */
    int[] positions(List<String> header, int width) throws InputException {
        int[] positions = new int[width];
        Map<Integer, String> taken = new HashMap<>();
        for (int at = 0; at < width; at++) {
            String text = Names.tidy(Paste.field(header, at));
            positions[at] = position(text);
            String twin = taken.put(positions[at], text);
            if (twin != null) {
                throw Paste.refusal(
                        "The columns " + Names.quote(twin) + " and " + Names.quote(text) + " both mean "
                                + Names.brief(headers.get(positions[at])) + ".",
                        "Rename one, or leave it out.");
            }
        }
        return positions;
    }

    private int position(String text) throws InputException {
        Optional<Column> column = column(text);
        int own = ownPosition(text);
        if (own >= 0) {
            return own;
        }
        if (column.isPresent()) {
            requireOwnUnit(text, column.get());
            return table.withHeaders(headers).position(column.get());
        }
        headers.add(text);
        added.add(text);
        return headers.size() - 1;
    }

    private int ownPosition(String text) {
        return text.isEmpty() || table.name().column(text).isPresent()
                ? -1
                : IntStream.range(0, headers.size())
                        .filter(position -> Names.key(headers.get(position)).equals(Names.key(text)))
                        .findFirst()
                        .orElse(-1);
    }

    private Optional<Column> column(String text) {
        Matcher unit = WITH_UNIT.matcher(Names.brief(text));
        return table.name().column(unit.matches() ? unit.group(1) : text);
    }

    /** The unit that a header states, in the form of a key; empty if it states none. */
    static String unit(String text) {
        Matcher unit = WITH_UNIT.matcher(Names.brief(Names.tidy(text)));
        return !unit.matches() ? "" : unit.group(2) == null ? "%" : Names.key(unit.group(2));
    }

    private void requireOwnUnit(String text, Column column) throws InputException {
        List<String> own = switch (column) {
            case MEDIAN, LOCATION, MINIMUM, UPPER_LIMIT, LOWER_LIMIT -> {
                List<String> typed = contents.texts(Setting.HAZARD_INTENSITY_MEASURE_UNIT);
                yield typed.isEmpty() ? Setting.HAZARD_INTENSITY_MEASURE_UNIT.defaults() : typed;
            }
            case RECOVERY_PARAM1, RECOVERY_PARAM2, RECOVERY_95TH -> List.of(contents.modelTimeUnit());
            default -> List.of("%");
        };
        String stated = unit(text);
        Set<String> accepted = own.stream()
                .map(each -> Names.key(each).replaceFirst("(?<=..[^/])s$", ""))
                .collect(Collectors.toSet());
        boolean anyUnit = !column.isNumeric()
                || Set.of(Column.INPUT_CAPACITY, Column.OUTPUT_CAPACITY, Column.POS_X, Column.POS_Y)
                        .contains(column);
        if (!stated.isEmpty() && !anyUnit && !accepted.contains(stated.replaceFirst("(?<=..[^/])s$", ""))) {
            throw Paste.refusal(
                    "The header " + Names.quote(text) + " states a unit, but the model's " + column.header()
                            + (own.contains("%") ? " has none." : " is in " + String.join("", own) + "."),
                    "Convert the values if need be, and take the unit off the header.");
        }
    }

    /** The table's headers, with those that were added. */
    List<String> headers() {
        return headers;
    }

    List<String> added() {
        return added;
    }
}
