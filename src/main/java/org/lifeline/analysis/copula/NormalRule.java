package org.lifeline.analysis.copula;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.lifeline.curve.StandardNormal;

/**
 * A quadrature rule for the mean of a function of one standard normal. The function may rise or fall steeply at known
 * places, which defeats a Gauss-Hermite rule when the correlation is high. So this one is made of Gauss-Legendre panels
 * that narrow near those places. For sheer steps it has one node between each two, and is exact.
 */
record NormalRule(double[] nodes, double[] weights) {
    /** For a function that does not depend on the variable. */
    static final NormalRule CONSTANT = new NormalRule(new double[] {0}, new double[] {1});

    private static final GaussIntegrator PANEL = new GaussIntegratorFactory().legendre(10);
    private static final double WIDEST_PANEL = 2;

    /** A step is over within so many of its widths. */
    private static final double STEP_REACH = 8;

    /** Failures lie below, so less than 10⁻¹¹ of any result lies above this. */
    private static final double TOP = 7;

    /**
     * @param steps where the function changes, rising
     * @param width of each step, as the deviation of a normal distribution function
     * @param bottom below which nothing counts
     */
    static NormalRule of(double[] steps, double width, double bottom) {
        if (steps.length == 0) {
            return CONSTANT;
        }
        return width == 0 ? betweenSteps(steps) : ofPanels(steps, width, bottom);
    }

    private static NormalRule betweenSteps(double[] steps) {
        int last = steps.length;
        double[] nodes = IntStream.rangeClosed(0, last)
                .mapToDouble(gap ->
                        gap == 0 ? steps[0] - 1 : gap == last ? steps[last - 1] + 1 : (steps[gap - 1] + steps[gap]) / 2)
                .toArray();
        double[] weights = IntStream.rangeClosed(0, last)
                .mapToDouble(gap -> NormalRanges.between(
                        gap == 0 ? Double.NEGATIVE_INFINITY : steps[gap - 1],
                        gap == last ? Double.POSITIVE_INFINITY : steps[gap]))
                .toArray();
        return new NormalRule(nodes, weights);
    }

    private static NormalRule ofPanels(double[] steps, double width, double bottom) {
        double narrow = WIDEST_PANEL * width / Math.hypot(1, width);
        DoubleStream.Builder nodes = DoubleStream.builder();
        DoubleStream.Builder weights = DoubleStream.builder();
        int next = 0;
        for (double from = bottom; from < TOP; ) {
            while (next < steps.length && steps[next] + STEP_REACH * width <= from) {
                next++;
            }
            double clear = next == steps.length ? WIDEST_PANEL : steps[next] - STEP_REACH * width - from;
            double half = Math.max(narrow, Math.min(WIDEST_PANEL, clear)) / 2;
            for (int point = 0; point < PANEL.getNumberOfPoints(); point++) {
                double node = from + half * (1 + PANEL.getPoint(point));
                nodes.add(node);
                weights.add(half * PANEL.getWeight(point) * StandardNormal.density(node));
            }
            from += 2 * half;
        }
        double[] raw = weights.build().toArray();
        double total = Arrays.stream(raw).sum();
        return new NormalRule(
                nodes.build().toArray(),
                Arrays.stream(raw).map(weight -> weight / total).toArray());
    }
}
