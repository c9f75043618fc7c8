/**
 * Errors, warnings and notes about the input, each with its place and its remedy.
 *
 * <p>Start with {@link org.lifeline.model.problem.Problem}.
 */
package org.lifeline.model.problem;
