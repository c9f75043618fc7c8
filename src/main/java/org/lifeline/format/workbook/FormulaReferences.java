package org.lifeline.format.workbook;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.ptg.Area3DPxg;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFEvaluationWorkbook;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Finds the cells that a formula refers to from its text, which works for formulas that POI cannot parse too. */
final class FormulaReferences {
    private static final String CELL = "\\$?[A-Z]{1,3}\\$?[0-9]++";
    private static final String WORD = "[\\p{L}\\p{N}_.\\\\]";
    private static final Pattern TOKEN = Pattern.compile("\"(?:[^\"]++|\"\")*+\""
            + "|(?:(?<sheet>'(?:[^']++|'')++'|(?:\\[[0-9]++])?" + WORD + "*+)!)?"
            + "(?:(?<range>" + CELL + "(?::" + CELL + ")?|\\$?[A-Z]{1,3}:\\$?[A-Z]{1,3}|\\$?[0-9]++:\\$?[0-9]++)"
            + "(?!" + WORD + "|[(\\[])"
            + "|(?<word>" + WORD + "++)(?:(?<call>\\()|(?<columns>\\[(?:[^\\[\\]]++|\\[[^\\[\\]]*+])*+]))?)"
            + "|(?<other>[:\\[])");

    /** These reach cells that the formula does not name, or depend on where a cell stands. */
    private static final Set<String> OPEN_ENDED =
            Set.of("INDIRECT", "OFFSET", "CELL", "ROW", "COLUMN", "_XLFN.ANCHORARRAY");

    /** Some cells of one sheet. */
    record Range(int sheet, CellRangeAddress cells) {}

    private final XSSFWorkbook workbook;
    private final CellKey place;
    private final List<Range> ranges = new ArrayList<>();
    private final Set<XSSFName> followed = new HashSet<>();

    private FormulaReferences(XSSFCell cell) {
        workbook = cell.getSheet().getWorkbook();
        place = CellKey.of(cell);
    }

    /** Empty if the text does not tell, so that the formula may depend on any cell. */
    static Optional<List<Range>> of(XSSFCell cell) {
        FormulaReferences found = new FormulaReferences(cell);
        String formula = CellReader.formulaText(cell);
        try {
            return !formula.equals(CellReader.UNREADABLE_FORMULA) && found.scan(formula)
                    ? Optional.of(found.ranges)
                    : Optional.empty();
        } catch (RuntimeException malformed) {
            return Optional.empty();
        }
    }

    private boolean scan(String formula) {
        Matcher token = TOKEN.matcher(formula);
        while (token.find()) {
            String sheet = token.group("sheet");
            boolean otherWorkbook = sheet != null && sheet.contains("[");
            if (token.group("other") != null || (!otherWorkbook && !add(token))) {
                return false;
            }
        }
        return true;
    }

    private boolean add(Matcher token) {
        String prefix = token.group("sheet");
        int sheet = prefix == null
                ? place.sheet()
                : workbook.getSheetIndex(prefix.replaceAll("^'|'$", "").replace("''", "'"));
        String word = token.group("word");
        if (token.group("range") != null) {
            AreaReference area = new AreaReference(token.group("range"), SpreadsheetVersion.EXCEL2007);
            int lastColumn = area.getLastCell().getCol();
            add(
                    sheet,
                    area.getFirstCell().getRow(),
                    area.getLastCell().getRow(),
                    area.getFirstCell().getCol(),
                    lastColumn < 0 ? SpreadsheetVersion.EXCEL2007.getLastColumnIndex() : lastColumn);
        } else if (word != null && (token.group("columns") != null || workbook.getTable(word) != null)) {
            Area3DPxg area = FormulaParser.parseStructuredReference(
                    token.group("columns") == null ? word + "[#Data]" : word + token.group("columns"),
                    XSSFEvaluationWorkbook.create(workbook),
                    place.row());
            add(
                    workbook.getSheetIndex(area.getSheetName()),
                    area.getFirstRow(),
                    area.getLastRow(),
                    area.getFirstColumn(),
                    area.getLastColumn());
        } else if (word != null) {
            return !(token.group("call") != null && OPEN_ENDED.contains(word.toUpperCase(Locale.ROOT)))
                    && followName(word, sheet);
        }
        return sheet >= 0;
    }

    private void add(int sheet, int firstRow, int lastRow, int firstColumn, int lastColumn) {
        ranges.add(new Range(
                sheet, new CellRangeAddress(Math.max(0, firstRow), lastRow, Math.max(0, firstColumn), lastColumn)));
    }

    private boolean followName(String word, int sheet) {
        return workbook.getNames(word).stream()
                .filter(name -> name.getSheetIndex() < 0 || name.getSheetIndex() == sheet)
                .filter(name -> name.getRefersToFormula() != null && followed.add(name))
                .allMatch(name -> scan(name.getRefersToFormula()));
    }
}
