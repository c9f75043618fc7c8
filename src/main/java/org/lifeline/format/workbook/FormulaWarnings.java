package org.lifeline.format.workbook;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.jspecify.annotations.Nullable;
import org.lifeline.format.workbook.FormulaResult.Status;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.model.value.AnalysisKind;
import org.lifeline.model.value.Names;

/** Builds the warnings about formulas whose values are stale, differ from ours, or cannot be calculated. */
final class FormulaWarnings {
    private static final int LISTED = 20;
    private static final int NAMED_IN_A_LIST = 5;
    private static final String RECALCULATE = "Open the workbook in Excel or LibreOffice, recalculate it and save it.";
    private static final Comparator<CellKey> READING_ORDER = Comparator.comparingInt(CellKey::sheet)
            .thenComparingInt(CellKey::row)
            .thenComparingInt(CellKey::column);

    private final FormulaValues values;
    private final Worksheets sheets;
    private final String file;
    private final Set<CellKey> inModel = new HashSet<>();
    private final Map<Status, List<CellKey>> doubtful = new EnumMap<>(Status.class);

    FormulaWarnings(FormulaValues values, Worksheets sheets, Map<SheetName, Sheet> tabs, String file) {
        this.values = values;
        this.sheets = sheets;
        this.file = file;
        tabs.forEach((name, sheet) -> {
            int tab = sheet.getWorkbook().getSheetIndex(sheet);
            Table table = sheets.table(name);
            for (int index = 0; index < table.rows().size(); index++) {
                for (int column = 0; column < table.rows().get(index).cells().size(); column++) {
                    if (table.cell(index, column).formula() != null) {
                        inModel.add(new CellKey(tab, table.headerRow() + index, column));
                    }
                }
            }
        });
        Set<CellKey> reached = new HashSet<>(inModel);
        inModel.forEach(key -> reached.addAll(values.of(key).doubtfulInputs()));
        for (CellKey key : reached.stream().sorted(READING_ORDER).toList()) {
            FormulaResult result = values.of(key);
            if (result.staleInput() != null || result.status().needsWarning()) {
                doubtful.computeIfAbsent(
                                result.staleInput() == null ? result.status() : Status.STALE,
                                status -> new ArrayList<>())
                        .add(key);
            }
        }
    }

    List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        doubtful.forEach((status, keys) -> {
            // These two say something of the whole workbook, which is said once.
            int listed = status == Status.UNCHECKED || status == Status.REPLACED_ZERO ? 1 : LISTED;
            for (int index = 0; index < Math.min(listed, keys.size()); index++) {
                List<CellKey> rest = index == listed - 1 ? keys.subList(listed, keys.size()) : List.of();
                problems.add(problem(
                        keys.get(index),
                        fault(status, keys.get(index))
                                + (rest.isEmpty()
                                        ? ""
                                        : " Likewise " + Names.count(rest.size(), "more formula") + ": " + list(rest)
                                                + "."),
                        remedy(status)));
            }
        });
        return problems;
    }

    /** What to say before a save, if the model's or any of these other formulas are stale. */
    Optional<String> staleNote(Collection<CellKey> others) {
        Set<CellKey> stale = new HashSet<>(doubtful.getOrDefault(Status.STALE, List.of()));
        others.stream().filter(key -> values.of(key).status() == Status.STALE).forEach(stale::add);
        return stale.isEmpty()
                ? Optional.empty()
                : Optional.of("Stale values, which could not be recalculated after an edit, are saved for "
                        + list(stale.stream().sorted(READING_ORDER).toList())
                        + ". Only Excel or LibreOffice can bring them up to date, in a workbook.");
    }

    private String fault(Status status, CellKey key) {
        FormulaResult result = values.of(key);
        String formula =
                "The formula in " + address(key) + ", =" + Names.brief(CellReader.formulaText(cell(key))) + ",";
        String value = shown(key, result.value());
        CellKey staleInput = result.staleInput();
        return formula
                + switch (status) {
                    case DIFFERS ->
                        " was saved with the value " + value + ", but gives " + shown(key, result.calculated())
                                + " here. The saved value is used.";
                    case UNCHECKED -> " cannot be calculated here. Its saved value, " + value + ", is used.";
                    case REPLACED_ZERO ->
                        " was saved with 0 by a program that does not calculate. It gives " + value
                                + " here, which is used.";
                    case UNCONFIRMED ->
                        " has no value saved by a spreadsheet program. It gives " + value
                                + " here, which is used, but Excel may give another.";
                    case UNKNOWN -> " has no saved value, and cannot be calculated here.";
                    default ->
                        staleInput == null
                                ? " is stale: it cannot be recalculated here after an edit, so its old value, " + value
                                        + ", is still used."
                                : " is stale: its value, " + value + ", rests on the old value of "
                                        + address(staleInput) + ".";
                };
    }

    private static String remedy(Status status) {
        return switch (status) {
            case DIFFERS, UNCHECKED -> "Make sure that Excel calculated the workbook before it was saved.";
            case STALE -> "Save the workbook, then recalculate and save it in Excel or LibreOffice. Or type the value.";
            default -> RECALCULATE;
        };
    }

    private Problem problem(CellKey key, String fault, String remedy) {
        if (!inModel.contains(key)) {
            return Problem.inFile(file, fault, remedy).asWarning();
        }
        Table table = sheets.table(
                SheetName.named(cell(key).getSheet().getSheetName()).orElseThrow());
        String header = key.column() < table.headers().size()
                ? Names.tidy(table.headers().get(key.column()))
                : "";
        return new Problem(
                Problem.Severity.WARNING,
                AnalysisKind.SIMULATION,
                file,
                table.name(),
                header.isEmpty() ? null : header,
                List.of(new Problem.Place(key.row() + 1, "", null)),
                fault,
                remedy,
                null);
    }

    private String list(List<CellKey> keys) {
        return Names.firstFew(
                keys,
                NAMED_IN_A_LIST,
                key -> address(key) + " (" + shown(key, values.of(key).value()) + ")");
    }

    private String shown(CellKey key, @Nullable ValueEval value) {
        String text = CellReader.text(cell(key), value);
        return value instanceof NumberEval ? text : Names.quote(text);
    }

    private String address(CellKey key) {
        return new CellReference(cell(key)).formatAsString();
    }

    private XSSFCell cell(CellKey key) {
        return Objects.requireNonNull(values.cell(key));
    }
}
