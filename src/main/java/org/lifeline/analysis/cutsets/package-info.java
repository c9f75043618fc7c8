/**
 * Minimal cut sets, which are the smallest groups of components whose failure stops the output, and what follows from
 * them.
 *
 * <p>Start with {@link org.lifeline.analysis.cutsets.WeakPoints}.
 */
package org.lifeline.analysis.cutsets;
