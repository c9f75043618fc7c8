/**
 * How long repairs take, the order in which to do them, and the capacity that they bring back.
 *
 * <p>Start with {@link org.lifeline.analysis.restoration.Restoration}.
 */
package org.lifeline.analysis.restoration;
