/**
 * The journal in which unsaved work survives a crash.
 *
 * <p>Start with {@link org.lifeline.format.recovery.RecoveryJournal}.
 */
package org.lifeline.format.recovery;
