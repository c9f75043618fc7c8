package org.lifeline.format.workbook;

import org.lifeline.format.file.InputFile;
import org.lifeline.model.sheet.Worksheets;

/**
 * The workbook that a model was read from. Every save starts from it again, so that all it holds besides the model is
 * kept, and each row's origin stays true however often the model is saved.
 *
 * @param asRead the worksheets as they were read from it
 */
public record SourceWorkbook(InputFile file, Worksheets asRead) {}
