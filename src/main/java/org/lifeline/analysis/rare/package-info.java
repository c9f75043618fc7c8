/**
 * Very small probabilities, by importance sampling: of a facility's top event, or of a limit state.
 *
 * <p>Start with {@link org.lifeline.analysis.rare.RareEstimate}.
 */
package org.lifeline.analysis.rare;
