/**
 * Finds every problem in the worksheets and the config and, if none stops a run, builds the facility and the scenario.
 *
 * <p>Start with {@link org.lifeline.model.check.ModelCheck}.
 */
package org.lifeline.model.check;
