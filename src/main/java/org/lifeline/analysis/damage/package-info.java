/**
 * The damage and loss of single components and types.
 *
 * <p>Start with {@link org.lifeline.analysis.damage.FocalScenarioDamage}.
 */
package org.lifeline.analysis.damage;
