/**
 * The seven worksheets as typed, and the schema of their columns.
 *
 * <p>Start with {@link org.lifeline.model.sheet.Column}.
 */
package org.lifeline.model.sheet;
