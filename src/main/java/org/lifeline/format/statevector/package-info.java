/**
 * Reads and writes the text file that declares the random variables of a limit state.
 *
 * <p>Start with {@link org.lifeline.format.statevector.StateVectorFile}.
 */
package org.lifeline.format.statevector;
