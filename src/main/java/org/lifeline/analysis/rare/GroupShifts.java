package org.lifeline.analysis.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.lifeline.analysis.copula.Copula;
import org.lifeline.analysis.copula.JointFailure;
import org.lifeline.analysis.copula.Shift;

/**
 * A mixture of shifts of the common factors, and of all of a group's own normals together. With so few parameters, the
 * cross-entropy method can fit them well however many components there are.
 *
 * <p>Shifts act on a point's <i>summary</i>: its factors, and then each group's sum of own normals, scaled to be a
 * standard normal too.
 */
final class GroupShifts {
    private static final int MOST_PARTS = 40;

    /** With fewer effective cases than this, a part keeps its means. */
    private static final double ENOUGH_CASES = 30;

    /** A fitted mean within so many standard errors of 0 is taken for noise. */
    private static final double NOISE = 2;

    private final Copula copula;
    private final int[] components;

    /** By group axis, the root of how many of the components are in the group. */
    private final double[] roots;

    private List<Shift> parts = List.of(Shift.of(new double[0]));
    private MixtureWeights weights = new MixtureWeights(new double[] {1});

    /** A sample in which the event happened, with its likelihood ratio. */
    record Case(double[] summary, double weight) {}

    /** It starts with no shift. */
    GroupShifts(Copula copula, int[] components) {
        this.copula = copula;
        this.components = components;
        roots = new double[copula.factors()];
        Arrays.stream(components).forEach(component -> roots[copula.groupAxis(component)]++);
        Arrays.setAll(roots, axis -> Math.sqrt(roots[axis]));
    }

    /** Takes a part for each combination of groups that the modes strike, aimed at the first such mode's typical failure. */
    void startFrom(List<JointFailure> modes, MixtureWeights shares) {
        Map<List<Integer>, Shift> aims = new LinkedHashMap<>();
        Map<List<Integer>, Double> totals = new LinkedHashMap<>();
        for (int mode = 0; mode < modes.size(); mode++) {
            Shift aim = Shift.of(summaryOf(modes.get(mode).typicalPoint(copula)));
            List<Integer> struck = Arrays.stream(aim.axes()).boxed().toList();
            aims.putIfAbsent(struck, aim);
            totals.merge(struck, shares.of(mode), Double::sum);
        }
        List<Map.Entry<List<Integer>, Double>> kept = totals.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(MOST_PARTS)
                .toList();
        parts = kept.stream().map(each -> aims.get(each.getKey())).toList();
        // Large modes that were not found may matter more than the known ones suggest, so the weights are evened out.
        weights = new MixtureWeights(
                kept.stream().mapToDouble(each -> Math.sqrt(each.getValue())).toArray());
    }

    void shift(double[] point, UniformRandomProvider random) {
        double[] means = new double[2 * roots.length];
        parts.get(weights.choose(random)).addTo(means);
        for (int axis = 0; axis < roots.length; axis++) {
            point[axis] += means[axis];
        }
        for (int component : components) {
            int group = copula.groupAxis(component);
            point[copula.ownAxis(component)] += means[roots.length + group] / roots[group];
        }
    }

    /** The mixture's density at a point, over the natural one. */
    double densityRatio(double[] point) {
        return Arrays.stream(terms(summaryOf(point))).sum();
    }

    double[] summaryOf(double[] point) {
        double[] summary = new double[2 * roots.length];
        System.arraycopy(point, 0, summary, 0, roots.length);
        for (int component : components) {
            int group = copula.groupAxis(component);
            summary[roots.length + group] += point[copula.ownAxis(component)] / roots[group];
        }
        return summary;
    }

    /** One step of the cross-entropy method: each part goes to the mean of the cases, by its share in each. */
    void refit(List<Case> cases) {
        double heaviest = cases.stream().mapToDouble(Case::weight).max().orElseThrow();
        double[] credit = new double[parts.size()];
        double[] squares = new double[parts.size()];
        double[][] sums = new double[parts.size()][2 * roots.length];
        for (Case each : cases) {
            double[] terms = terms(each.summary());
            double density = Arrays.stream(terms).sum();
            for (int part = 0; part < terms.length && density > 0; part++) {
                double own = each.weight() / heaviest * (terms[part] / density);
                credit[part] += own;
                squares[part] += own * own;
                for (int axis = 0; axis < sums[part].length; axis++) {
                    sums[part][axis] += own * each.summary()[axis];
                }
            }
        }
        List<Shift> fitted = new ArrayList<>();
        for (int part = 0; part < credit.length; part++) {
            double effective = credit[part] * credit[part] / squares[part];
            fitted.add(effective >= ENOUGH_CASES ? shiftTo(sums[part], credit[part], effective) : parts.get(part));
        }
        parts = fitted;
        weights = weights.halfwayTo(credit);
    }

    /** One shift of the first few factors, to their mean in the cases. */
    static Shift meanOf(List<Case> cases, int factors) {
        double total = cases.stream().mapToDouble(Case::weight).sum();
        double[] means = new double[factors];
        double squares = 0;
        for (Case each : cases) {
            double share = each.weight() / total;
            squares += share * share;
            for (int axis = 0; axis < factors; axis++) {
                means[axis] += share * each.summary()[axis];
            }
        }
        return shiftTo(means, 1, 1 / squares);
    }

    private static Shift shiftTo(double[] sums, double total, double effectiveCases) {
        return Shift.of(Arrays.stream(sums)
                .map(sum -> sum / total)
                .map(mean -> Math.abs(mean) * Math.sqrt(effectiveCases) > NOISE ? mean : 0)
                .toArray());
    }

    private double[] terms(double[] summary) {
        double[] terms = new double[parts.size()];
        Arrays.setAll(terms, part -> weights.of(part) * parts.get(part).densityRatio(summary));
        return terms;
    }
}
