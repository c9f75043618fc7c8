/**
 * Maximum-likelihood fits of lognormal damage curves to observed damage, with intervals and a goodness of fit.
 *
 * <p>Start with {@link org.lifeline.curve.fit.ObservedFit}.
 */
package org.lifeline.curve.fit;
