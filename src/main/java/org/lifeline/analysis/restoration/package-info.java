/**
 * How long a facility is out after an event, and the order in which to repair it.
 *
 * <p>Start with {@link org.lifeline.analysis.restoration.RepairPlanner}, which turns one outcome into a schedule and a
 * capacity curve. {@link org.lifeline.analysis.restoration.Restoration} does so for the samples of one scenario, and {@link
 * org.lifeline.analysis.restoration.DowntimeSweep} for those of many intensities.
 */
package org.lifeline.analysis.restoration;
