/**
 * Edits of the worksheets and the config. Each is a function from one immutable value to the next, which makes undo a
 * stack.
 *
 * <p>Start with {@link org.lifeline.model.edit.Edit}.
 */
package org.lifeline.model.edit;
