/**
 * The Risk page. The form for the site's hazard and each tab (Facility, Levee, D-Stability) have a model, a view and
 * a controller of their own. Read {@link org.lifeline.ui.risk.RiskController} first.
 */
package org.lifeline.ui.risk;
