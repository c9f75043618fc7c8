/**
 * What is worked out from a facility and its simulation, with a subpackage for each question. Nothing here reads a
 * file or draws.
 *
 * <p>Start with {@link org.lifeline.analysis.Results}.
 */
package org.lifeline.analysis;
