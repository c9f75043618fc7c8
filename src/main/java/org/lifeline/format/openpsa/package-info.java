/**
 * Writes cut sets as a fault tree in the Open-PSA Model Exchange Format.
 *
 * <p>Start with {@link org.lifeline.format.openpsa.FaultTree}.
 */
package org.lifeline.format.openpsa;
