package org.lifeline.analysis.copula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/**
 * Draws samples in which some correlated components all fail, by the GHK simulator (Geweke, Hajivassiliou and Keane).
 * Each member's variable in turn is drawn within its ranges, given the earlier ones.
 *
 * <p>What a member adds to the earlier ones is a direction among the copula's axes. A draw moves a point along those
 * directions only, so the common factors follow the members, and the other components follow the factors. For m
 * members, setting up takes m³ steps and a draw m².
 */
public final class JointFailure {
    /** Any more are left to chance. */
    private static final int MOST_MEMBERS = 40;

    /** With less deviation than this, as at a correlation of 1, the earlier members decide and nothing is drawn. */
    private static final double DECIDED = 1e-6;

    private final int[] axes;
    private final List<Member> members = new ArrayList<>();

    /**
     * @param earlier how its variable depends on each earlier member's score: a row of the Cholesky factor
     * @param direction a unit vector, by place in {@code axes}
     */
    private record Member(int component, NormalRanges failure, double[] earlier, double deviation, double[] direction) {
        double mean(double[] scores) {
            return dot(earlier, scores);
        }

        double probability(double mean) {
            return Math.max(Double.MIN_NORMAL, failure.probability(mean, deviation));
        }
    }

    /** @param failures by component; none may be impossible */
    public JointFailure(Copula copula, Map<Integer, NormalRanges> failures) {
        // The least likely come first, since they do most to bring about the others.
        List<Map.Entry<Integer, NormalRanges>> ordered = failures.entrySet().stream()
                .sorted(Comparator.comparingDouble((Map.Entry<Integer, NormalRanges> each) ->
                                each.getValue().probability(0, 1))
                        .thenComparing(Map.Entry::getKey))
                .limit(MOST_MEMBERS)
                .toList();
        axes = ordered.stream()
                .map(Map.Entry::getKey)
                .flatMapToInt(own -> IntStream.of(0, copula.groupAxis(own), copula.ownAxis(own)))
                .sorted()
                .distinct()
                .toArray();
        ordered.forEach(each -> add(copula, each.getKey(), each.getValue()));
    }

    private void add(Copula copula, int component, NormalRanges failure) {
        double[] rest = new double[axes.length];
        rest[0] = copula.correlation().allWeight();
        rest[Arrays.binarySearch(axes, copula.groupAxis(component))] =
                copula.correlation().groupWeight();
        rest[Arrays.binarySearch(axes, copula.ownAxis(component))] =
                copula.correlation().ownWeight();
        double[] earlier = new double[members.size()];
        for (int index = 0; index < earlier.length; index++) {
            double[] direction = members.get(index).direction();
            earlier[index] = dot(direction, rest);
            for (int place = 0; place < rest.length; place++) {
                rest[place] -= earlier[index] * direction[place];
            }
        }
        double deviation = Math.sqrt(dot(rest, rest));
        if (deviation > DECIDED) {
            Arrays.setAll(rest, place -> rest[place] / deviation);
            members.add(new Member(component, failure, earlier, deviation, rest));
        }
    }

    /**
     * Moves a point of independent standard normals to where the members fail.
     *
     * @param uniform gives draws on (0, 1)
     */
    public void force(double[] point, DoubleSupplier uniform) {
        double[] scores = new double[members.size()];
        for (int index = 0; index < scores.length; index++) {
            Member member = members.get(index);
            scores[index] =
                    member.failure().confinedScore(member.mean(scores), member.deviation(), uniform.getAsDouble());
            double move = scores[index];
            for (int place = 0; place < axes.length; place++) {
                move -= member.direction()[place] * point[axes[place]];
            }
            for (int place = 0; place < axes.length; place++) {
                point[axes[place]] += move * member.direction()[place];
            }
        }
    }

    /**
     * The density of a sample under {@link #force}, over its natural density.
     *
     * @param variables by component
     */
    public double densityRatio(double[] variables) {
        for (Member member : members) {
            if (!member.failure().contains(variables[member.component()])) {
                return 0;
            }
        }
        double[] scores = new double[members.size()];
        double probability = 1;
        for (int index = 0; index < scores.length; index++) {
            Member member = members.get(index);
            double mean = member.mean(scores);
            scores[index] = (variables[member.component()] - mean) / member.deviation();
            probability *= member.probability(mean);
        }
        return 1 / Math.max(Double.MIN_NORMAL, probability);
    }

    /** Moves the origin to a typical failure, with each member at its median. */
    public double[] typicalPoint(Copula copula) {
        double[] point = new double[copula.axes()];
        force(point, () -> 0.5);
        return point;
    }

    /** That all the members fail, as judged from the typical failure. It is good enough to weigh one set against another. */
    public double roughProbability() {
        double[] scores = new double[members.size()];
        double probability = 1;
        for (int index = 0; index < scores.length; index++) {
            Member member = members.get(index);
            double mean = member.mean(scores);
            scores[index] = member.failure().confinedScore(mean, member.deviation(), 0.5);
            probability *= member.probability(mean);
        }
        return probability;
    }

    /** Over the length of the first. */
    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int index = 0; index < one.length; index++) {
            sum += one[index] * other[index];
        }
        return sum;
    }
}
