/**
 * The output rule: what each line delivers, given how well each component works.
 *
 * <p>Start with {@link org.lifeline.engine.flow.OutputRule}.
 */
package org.lifeline.engine.flow;
