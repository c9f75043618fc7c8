package org.lifeline.format.workbook;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaRenderer;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.ptg.AreaErrPtg;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.Pxg3D;
import org.apache.poi.ss.formula.ptg.RefErrorPtg;
import org.apache.poi.ss.formula.ptg.RefPtgBase;
import org.apache.poi.xssf.usermodel.XSSFEvaluationWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.lifeline.model.value.Names;

/** Rewrites formulas so that each reference follows its row. */
final class FormulaMover {
    private final XSSFWorkbook workbook;
    private final XSSFEvaluationWorkbook grammar;
    private final Map<Integer, RowMap> maps;
    private final Set<String> unreadable = new LinkedHashSet<>();

    private final Set<String> regrouped = new LinkedHashSet<>();

    /** @param maps by sheet index, for the sheets whose rows changed */
    FormulaMover(XSSFWorkbook workbook, Map<Integer, RowMap> maps) {
        this.workbook = workbook;
        this.grammar = XSSFEvaluationWorkbook.create(workbook);
        this.maps = maps;
    }

    /** What the user should check: formulas that could not be parsed, and ranges that now hold other rows. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        unreadable.stream()
                .findFirst()
                .ifPresent(formula -> notes.add(Names.count(unreadable.size(), "formula")
                        + " could not be adjusted to the moved rows, such as " + formula + "."));
        regrouped.stream()
                .findFirst()
                .ifPresent(formula -> notes.add(
                        "Rows were moved into or out of a range in " + Names.count(regrouped.size(), "formula")
                                + ", such as " + formula + ", which may now give another value."));
        return notes;
    }

    /** A formula that stands in no row: a defined name's or a drop-down's. */
    String rewrite(String formula, int sheet) {
        return rewrite(formula, FormulaType.NAMEDRANGE, sheet, -1, -1);
    }

    /** A cell's formula, as its row goes from one place to another. A copy's references to its own row go with it. */
    String rewrite(String formula, int sheet, int fromRow, int toRow) {
        return rewrite(formula, FormulaType.CELL, sheet, fromRow, toRow);
    }

    private String rewrite(String formula, FormulaType type, int sheet, int fromRow, int toRow) {
        // A structured reference follows its table by itself, and parsing would turn it into a plain range.
        if (maps.isEmpty() || (formula.contains("[") && !formula.matches("(?s).*\\b[A-Z]{1,3}\\$?[0-9]+\\b.*"))) {
            return formula;
        }
        try {
            Ptg[] tokens = FormulaParser.parse(formula, grammar, type, sheet, fromRow);
            boolean changed = false;
            for (int i = 0; i < tokens.length; i++) {
                int target = sheetOf(tokens[i], sheet);
                RowMap map = maps.get(target);
                if (map != null) {
                    if (tokens[i] instanceof AreaPtgBase area
                            && !map.keepsItsRows(area.getFirstRow(), area.getLastRow())) {
                        regrouped.add(describe(formula, sheet));
                    }
                    changed |= follow(tokens, i, map, target == sheet ? fromRow : -1, toRow);
                }
            }
            return changed ? FormulaRenderer.toFormulaString(grammar, tokens) : formula;
        } catch (RuntimeException unparsed) {
            unreadable.add(describe(formula, sheet));
            return formula;
        }
    }

    private String describe(String formula, int sheet) {
        return "=" + Names.brief(formula) + (sheet < 0 ? "" : " on " + workbook.getSheetName(sheet));
    }

    private int sheetOf(Ptg token, int own) {
        if (token instanceof Pxg3D other) {
            return other.getExternalWorkbookNumber() > 0 || other.getLastSheetName() != null
                    ? -1
                    : workbook.getSheetIndex(other.getSheetName());
        }
        return own;
    }

    private static boolean follow(Ptg[] tokens, int i, RowMap map, int fromRow, int toRow) {
        if (tokens[i] instanceof RefPtgBase cell) {
            int old = cell.getRow();
            int row = old == fromRow && cell.isRowRelative() ? toRow : map.row(old);
            if (row == RowMap.GONE) {
                tokens[i] = new RefErrorPtg();
            } else {
                cell.setRow(row);
            }
            return row != old;
        }
        if (tokens[i] instanceof AreaPtgBase area) {
            RowMap.Span old = new RowMap.Span(area.getFirstRow(), area.getLastRow());
            boolean ownRow = old.first() == fromRow
                    && old.last() == fromRow
                    && area.isFirstRowRelative()
                    && area.isLastRowRelative();
            Optional<RowMap.Span> span =
                    ownRow ? Optional.of(new RowMap.Span(toRow, toRow)) : map.span(old.first(), old.last());
            if (span.isEmpty()) {
                tokens[i] = new AreaErrPtg();
            } else {
                area.setFirstRow(span.get().first());
                area.setLastRow(span.get().last());
            }
            return !span.equals(Optional.of(old));
        }
        return false;
    }
}
