/**
 * A facility, a scenario and a hazard that have passed their checks. The subpackages hold the same as the user typed
 * it, mistakes included, and turn the one into the other.
 *
 * <p>Start with {@link org.lifeline.model.Facility}.
 */
package org.lifeline.model;
