/**
 * Reads and writes D-Stability's files of slope calculations.
 *
 * <p>Start with {@link org.lifeline.format.stix.StixFile}.
 */
package org.lifeline.format.stix;
