/**
 * The Worksheets page, a spreadsheet-like editor for the model's seven sheets. The page has a model, a view and a
 * controller, and so has each sheet. Start with {@link org.lifeline.ui.worksheets.WorksheetsController}.
 */
package org.lifeline.ui.worksheets;
