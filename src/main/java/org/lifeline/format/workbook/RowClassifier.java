package org.lifeline.format.workbook;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellReference;
import org.lifeline.model.config.Setting;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.sheet.SheetCell;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/** Tells totals rows and notes from a table's real rows. A row that might be real is real, and the checks then query it. */
final class RowClassifier {
    private static final Pattern TOTAL = Pattern.compile(
            "(?iuU)(.*\\s)?((sub-?)?totals?|(check)?sum|summe|gesamt|ergebnis|totaal|totale|somme|suma|\u03a3|\u2211|\u5408\u8a08)"
                    + "([\\s:.=(].*)?");
    private static final Pattern NOTE = Pattern.compile(
            "(?is)((foot)?notes?|sources?|references?|remarks?|comments?|n\\.?b\\.?)\\s*(:.*)?|notes?\\s.*"
                    + "|[^:]*\\p{L}:(\\s.*)?|([*#\u2020]|//|\\(?[0-9]\\)).*\\p{L}.*");
    private static final Pattern SUM = Pattern.compile(
            "(?:ROUND\\()?(?:SUM\\(|SUBTOTAL\\([0-9]+, ?)\\$?([A-Z]+)\\$?[0-9]+:\\$?\\1\\$?([0-9]+)\\).*");
    private static final Pattern WORD = Pattern.compile("\\S*\\p{L}{2}\\S*");
    private static final int WORDS_OF_A_SENTENCE = 4;

    enum Kind {
        TOTALS,
        NOTE
    }

    /** Rows are given by their index in the table. With no real row, the last is -1. */
    record Found(SortedMap<Integer, Kind> leftOut, int lastRealRow) {}

    /** The ids and types in use. A row that holds one is real, however it looks. */
    private final Set<String> names = new HashSet<>();

    RowClassifier(Worksheets sheets) {
        for (RowView row : sheets.table(SheetName.COMPONENT_LIST).entries()) {
            if (row.choice(Column.NODE_TYPE).isPresent()) {
                row.text(Column.COMPONENT_ID).ifPresent(names::add);
                row.text(Column.COMPONENT_TYPE).ifPresent(names::add);
            }
        }
        for (RowView link : sheets.table(SheetName.COMPONENT_CONNECTIONS).entries()) {
            List<String> ends = List.of(link.typed(Column.ORIGIN), link.typed(Column.DESTINATION));
            if (!ends.contains("") && ends.stream().anyMatch(names::contains)) {
                names.addAll(ends);
            }
        }
    }

    Found classify(Table table, Set<Integer> declaredTotals) {
        SortedMap<Integer, Kind> leftOut = new TreeMap<>();
        SortedMap<Integer, Kind> notes = new TreeMap<>();
        List<Column> columns = table.name().columns();
        int lastReal = -1;
        for (RowView row : table.entries()) {
            List<String> filled = columns.stream()
                    .filter(column -> column != Column.CURVE_ID && !row.repeatsAbove(column))
                    .flatMap(column -> row.text(column).stream())
                    .filter(text -> !text.matches("[-\u2013\u2014]+"))
                    .toList();
            boolean named = filled.stream().anyMatch(names::contains);
            List<String> texts = named
                    ? filled
                    : filled.stream()
                            .filter(text -> Numbers.parse(text).isEmpty())
                            .toList();
            boolean declared = declaredTotals.contains(table.headerRow() + row.index());
            if (!named && (declared || (texts.size() <= 1 && isTotals(table, row, texts)))) {
                leftOut.put(row.index(), Kind.TOTALS);
            } else if (!named && isNote(table, row, filled, !notes.isEmpty())) {
                notes.put(row.index(), Kind.NOTE);
            } else {
                // Only what is under the table counts as a note.
                notes.clear();
                lastReal = row.index();
            }
        }
        leftOut.putAll(notes);
        return new Found(leftOut, lastReal);
    }

    private static boolean isTotals(Table table, RowView row, List<String> texts) {
        // "Total loss" is a likely name for a damage state.
        if (table.name() == SheetName.SYSTEM_META
                || row.text(Column.CURVE_STATE).isPresent()) {
            return false;
        }
        List<SheetCell> cells = table.rows().get(row.index()).cells();
        boolean labelled = texts.isEmpty()
                ? row.label().equals(row.typed(Column.CURVE_TYPE))
                        && cells.stream().anyMatch(cell -> isTotalLabel(cell.text()))
                : isTotalLabel(texts.get(0));
        return labelled || IntStream.range(0, cells.size()).anyMatch(at -> sumsAbove(cells.get(at), at, row.number()));
    }

    private static boolean isTotalLabel(String text) {
        return TOTAL.matcher(Names.brief(Names.tidy(text))).matches();
    }

    private static boolean sumsAbove(SheetCell cell, int position, int rowNumber) {
        SheetCell.Formula formula = cell.formula();
        Matcher sum = SUM.matcher(formula == null ? "" : formula.text());
        return sum.matches()
                && sum.group(1).equals(CellReference.convertNumToColString(position))
                && Double.parseDouble(sum.group(2)) < rowNumber;
    }

    private static boolean isNote(Table table, RowView row, List<String> filled, boolean followsNote) {
        if (filled.isEmpty() || filled.size() > 2) {
            return false;
        }
        String text = Names.brief(filled.get(0));
        if (table.name() == SheetName.SYSTEM_META
                && Setting.named(text.replace(":", "")).isPresent()) {
            return false;
        }
        boolean setApart =
                row.index() > 0 && table.rows().get(row.index() - 1).cells().isEmpty();
        long words = WORD.matcher(text).results().count();
        int needed = followsNote || setApart ? 2 : WORDS_OF_A_SENTENCE;
        return NOTE.matcher(text).matches() || (filled.size() == 1 && words >= needed);
    }
}
