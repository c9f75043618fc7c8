/**
 * Annual rates and losses: a facility's or a levee's fragility, integrated over the hazard at its site.
 *
 * <p>Start with {@link org.lifeline.analysis.risk.FacilityRisk}.
 */
package org.lifeline.analysis.risk;
