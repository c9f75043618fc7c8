package org.lifeline.format.workbook;

import java.util.Map;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.lifeline.format.file.InputFile;
import org.lifeline.model.sheet.Worksheets;

/**
 * The workbook that a model was read from. Every save starts from it again, so that all it holds besides the model is
 * kept, and each row's origin stays true however often the model is saved.
 */
public final class SourceWorkbook {
    private final WorkbookFile content;
    private final CalculatedSheets unedited;
    private final LeftOutRows leftOut;
    private @Nullable Map<CellKey, FormulaResult> formulas;

    SourceWorkbook(WorkbookFile content, CalculatedSheets unedited, LeftOutRows leftOut) {
        this.content = content;
        this.unedited = unedited;
        this.leftOut = leftOut;
    }

    public InputFile file() {
        return content.original();
    }

    /** The worksheets as they were read from it. */
    public Worksheets asRead() {
        return unedited.sheets();
    }

    public CalculatedSheets unedited() {
        return unedited;
    }

    public LeftOutRows leftOut() {
        return leftOut;
    }

    WorkbookFile content() {
        return content;
    }

    /** Every formula's result before any edit. It is worked out at the first edit, from a copy that is still unedited. */
    synchronized Map<CellKey, FormulaResult> formulasAsOpened(XSSFWorkbook copy) {
        if (formulas == null) {
            formulas = new FormulaValues(copy).all();
        }
        return formulas;
    }
}
