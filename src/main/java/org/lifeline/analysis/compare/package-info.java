/**
 * Differences between forms of a facility that are simulated on the same draws, with their errors. Read {@link
 * org.lifeline.analysis.compare.GroupedResponse} first.
 */
package org.lifeline.analysis.compare;
