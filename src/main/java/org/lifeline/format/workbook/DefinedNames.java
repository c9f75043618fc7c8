package org.lifeline.format.workbook;

import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Adds and removes a workbook's defined names. */
final class DefinedNames {
    private DefinedNames() {}

    /**
     * False if POI refuses the name or its formula.
     *
     * @param sheet -1 for a name of the whole workbook
     */
    static boolean add(XSSFWorkbook workbook, String text, int sheet, String formula) {
        XSSFName name = workbook.createName();
        try {
            name.setSheetIndex(sheet);
            name.setNameName(text);
            name.setRefersToFormula(formula);
            return true;
        } catch (RuntimeException refused) {
            workbook.removeName(name);
            return false;
        }
    }

    /** POI's parser defines an empty name for each function that it does not know, which must not be saved. */
    static void removeParserLeftovers(XSSFWorkbook workbook) {
        for (XSSFName name : List.copyOf(workbook.getAllNames())) {
            if (name.isFunctionName() && name.getRefersToFormula() == null) {
                workbook.removeName(name);
            }
        }
    }
}
