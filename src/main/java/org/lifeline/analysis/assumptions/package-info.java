/**
 * How far the headline figures move under the other output rule, and under other correlations.
 *
 * <p>Start with {@link org.lifeline.analysis.assumptions.AssumptionEffects}.
 */
package org.lifeline.analysis.assumptions;
