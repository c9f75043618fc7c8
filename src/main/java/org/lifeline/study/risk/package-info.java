/**
 * Use cases for annual risk: the hazard at a site, the risk of a facility or a levee, and a levee's points from
 * D-Stability. Read {@link org.lifeline.study.risk.AnnualRisk} first.
 */
package org.lifeline.study.risk;
