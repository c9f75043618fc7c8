/**
 * Reads tables of observed damage: counts, damage matrices and surveys.
 *
 * <p>Start with {@link org.lifeline.format.observations.ObservationReader}.
 */
package org.lifeline.format.observations;
