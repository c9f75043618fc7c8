/**
 * Statistics over a set of events of any size, in bounded memory.
 *
 * <p>Start with {@link org.lifeline.analysis.events.EventTally}.
 */
package org.lifeline.analysis.events;
