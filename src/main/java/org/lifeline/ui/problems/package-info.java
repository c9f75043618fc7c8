/**
 * The Problems panel: the errors, warnings and notes of the latest check, with their fixes. Read {@link
 * org.lifeline.ui.problems.ProblemsController} first.
 */
package org.lifeline.ui.problems;
