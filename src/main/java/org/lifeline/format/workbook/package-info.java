/**
 * Reads a model from a workbook, calculates its formulas, and saves edits back into it with all else kept.
 *
 * <p>Start with {@link org.lifeline.format.workbook.WorkbookReader}.
 */
package org.lifeline.format.workbook;
