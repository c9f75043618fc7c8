package org.lifeline.format.workbook;

import java.util.List;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.Worksheets;

/**
 * Worksheets with their formulas' values.
 *
 * @param warnings the doubts about those values
 * @param saveNotes the doubts that come from edits, to be agreed to before the values are saved
 */
public record CalculatedSheets(Worksheets sheets, List<Problem> warnings, List<String> saveNotes) {}
