/**
 * What still flows when chosen components are out of service, for the diagram's what-if.
 *
 * <p>Start with {@link org.lifeline.analysis.outage.Outage}.
 */
package org.lifeline.analysis.outage;
