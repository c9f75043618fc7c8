/**
 * The mathematics of correlated damage, for analyses that integrate over it or sample its tails. Each component's
 * state follows from one normal variable, and given the common factors those variables are independent.
 *
 * <p>Start with {@link org.lifeline.analysis.copula.Copula}.
 */
package org.lifeline.analysis.copula;
