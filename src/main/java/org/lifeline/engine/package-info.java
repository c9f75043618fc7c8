/**
 * The Monte Carlo simulation. It follows each sample along all the levels of a sweep at once, and tallies whole
 * numbers, so that any number of threads gives the same result.
 *
 * <p>Start with {@link org.lifeline.engine.Simulation}.
 */
package org.lifeline.engine;
