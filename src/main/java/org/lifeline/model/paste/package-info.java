/**
 * Turns a block of text from the clipboard into an edit of a worksheet.
 *
 * <p>Start with {@link org.lifeline.model.paste.Paste}.
 */
package org.lifeline.model.paste;
