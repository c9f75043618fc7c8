/**
 * Fits a lognormal curve to each simulated damage state of the whole system.
 *
 * <p>Start with {@link org.lifeline.analysis.fragility.SystemFragility}.
 */
package org.lifeline.analysis.fragility;
