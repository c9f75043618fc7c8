/**
 * What the uncertainty of the types' medians, beta_u, does to the results: bands on fragility, loss and annual rates,
 * each state's HCLPF, and the types that matter most.
 *
 * <p>Start with {@link org.lifeline.analysis.uncertainty.Uncertainty}.
 */
package org.lifeline.analysis.uncertainty;
