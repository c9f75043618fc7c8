package org.lifeline.analysis.copula;

/**
 * Some components' probabilities of failure at each of a few weighted values of the common factors. At any one of
 * those values the components are independent.
 *
 * @param failing by value, and then by the component's place among those that were asked for
 */
public record GivenFactors(double[] weights, double[][] failing) {}
