/**
 * Reads hazard curves, return periods and levee points, and writes annual risk as JSON.
 *
 * <p>Start with {@link org.lifeline.format.risk.HazardCurveFile}.
 */
package org.lifeline.format.risk;
