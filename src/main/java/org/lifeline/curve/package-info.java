/**
 * Probability as a function of intensity or time: damage curves, recovery curves and hazard curves. It depends on no
 * other package.
 *
 * <p>Start with {@link org.lifeline.curve.Curve}.
 */
package org.lifeline.curve;
