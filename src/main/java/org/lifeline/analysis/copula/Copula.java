package org.lifeline.analysis.copula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lifeline.curve.StandardNormal;
import org.lifeline.model.Correlation;
import org.lifeline.model.Facility;

/**
 * The normal variable behind each component's draw, as a weighted sum of three independent standard normals.
 *
 * <p>Those normals are numbered as <i>axes</i>. The common factors come first: axis 0 is shared by all, and then each
 * group has one. Each component's own axis follows.
 */
public final class Copula {
    private final Correlation correlation;
    private final int[] groupOf;
    private final int groups;

    public Copula(Facility facility) {
        correlation = facility.assumptions().correlation();
        Map<String, Integer> numbers = new HashMap<>();
        groupOf = facility.components().stream()
                .mapToInt(component -> numbers.computeIfAbsent(component.correlationGroup(), name -> numbers.size()))
                .toArray();
        groups = numbers.size();
    }

    public Correlation correlation() {
        return correlation;
    }

    public int factors() {
        return 1 + groups;
    }

    public int axes() {
        return factors() + groupOf.length;
    }

    public int groupAxis(int component) {
        return 1 + groupOf[component];
    }

    public int ownAxis(int component) {
        return factors() + component;
    }

    /** The part of a component's variable that comes from the common factors. */
    public double common(int component, double[] point) {
        return correlation.allWeight() * point[0] + correlation.groupWeight() * point[groupAxis(component)];
    }

    /** A component's variable, for a value on each axis. */
    public double variable(int component, double[] point) {
        return common(component, point) + correlation.ownWeight() * point[ownAxis(component)];
    }

    /**
     * A quick upper bound on the probability that all these components fail. If each variable is below its threshold,
     * so is any positive sum of them, and that sum is normal.
     *
     * @param failures by component
     */
    public double upperBound(List<Integer> components, List<NormalRanges> failures) {
        double[] depths = components.stream()
                .mapToDouble(component -> Math.max(0, -failures.get(component).top()))
                .toArray();
        double squares = 0;
        double variance = 0;
        double deepest = 0;
        for (int one = 0; one < depths.length; one++) {
            deepest = Math.max(deepest, depths[one]);
            squares += depths[one] * depths[one];
            for (int other = 0; other < depths.length; other++) {
                variance += depths[one] * depths[other] * between(components.get(one), components.get(other));
            }
        }
        if (deepest == 0 || deepest == Double.POSITIVE_INFINITY) {
            return deepest == 0 ? 1 : 0;
        }
        return StandardNormal.cdf(-Math.max(deepest, squares / Math.sqrt(variance)));
    }

    private double between(int one, int other) {
        return one == other ? 1 : groupOf[one] == groupOf[other] ? correlation.group() : correlation.all();
    }
}
