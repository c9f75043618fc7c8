package org.lifeline.analysis.calibration;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealMatrix;
import org.jgrapht.alg.util.UnionFind;
import org.lifeline.curve.Interval;
import org.lifeline.curve.fit.Observations;
import org.lifeline.engine.Progress;
import org.lifeline.model.ComponentType;

/**
 * The factors on some types' medians that best explain a record of whole facilities. They maximise the record's likelihood
 * under the simulated curves, times a lognormal prior about 1 for each.
 *
 * @param inseparable groups of types that move the curves alike, so that the record gives only their joint effect
 * @param misfit why even these factors do not explain the record
 */
public record MedianFactors(List<Factor> factors, List<List<String>> inseparable, Optional<String> misfit) {
    /** The prior's deviation for a type with no beta_u. */
    public static final double USUAL_BETA_U = 0.4;

    /** The cosine between two types' effects, above which either one's error is over twice what it would be alone. */
    private static final double ALIKE = 0.9;

    /** A type takes part in a likeness if the record holds at least this share of what the prior knows of it. */
    private static final double LEAST_INFORMATION = 0.1;

    /** A record that narrows both intervals to this share of the priors' has told the types apart, however alike. */
    private static final double TOLD_APART = 0.25;

    /**
     * One type's factor, with its 95% interval.
     *
     * @param betaU the deviation of its prior
     */
    public record Factor(String type, double value, double low, double high, double betaU) {
        /** The interval's width as a share of the prior's; near 1 if the record has added nothing. */
        public double narrowing() {
            return Math.log(high / low) / (2 * Math.min(FactorSearch.BOUND, FactorSearch.Z_95 * betaU));
        }

        /** How many of the prior's deviations it lies from 1. */
        public double surprise() {
            return Math.abs(Math.log(value)) / betaU;
        }

        /** True if the interval ends only because the search does. */
        public boolean isAtBound() {
            return Math.max(-Math.log(low), Math.log(high)) > FactorSearch.BOUND - 1e-6;
        }
    }

    /** @param record not empty; its states are the outcome's curves, in order */
    public static MedianFactors of(
            SystemCurves curves, List<ComponentType> types, Observations record, Progress progress) {
        List<Observations.Group> groups = record.groups();
        Interval intensities = new Interval(
                groups.get(0).intensity(), groups.get(groups.size() - 1).intensity());
        return of(new ResponseSurface(curves, types, intensities), record, progress);
    }

    static MedianFactors of(ResponseSurface surface, Observations record, Progress progress) {
        int count = surface.types.size();
        double[] deviations = surface.types.stream()
                .mapToDouble(type -> type.betaU() > 0 ? type.betaU() : USUAL_BETA_U)
                .toArray();
        // The number of simulations is not known beforehand, so progress goes by the searches.
        IntFunction<Progress> during = search -> progress.heldAt(search / (2.0 * count + 1));
        FactorSearch search = new FactorSearch(surface, record, deviations);
        FactorSearch.Trial best = search.best(during.apply(0));
        List<Factor> factors = IntStream.range(0, count)
                .mapToObj(type -> new Factor(
                        surface.types.get(type).name(),
                        StrictMath.exp(best.place().getEntry(type)),
                        StrictMath.exp(search.intervalEnd(best, type, -1, during.apply(2 * type + 1))),
                        StrictMath.exp(search.intervalEnd(best, type, 1, during.apply(2 * type + 2))),
                        deviations[type]))
                .toList();
        ResponseSurface.Section fitted = surface.at(best.place().toArray(), Progress.NONE);
        // The search may end with one of two like types too strong to matter, so the stated medians are asked too.
        List<RealMatrix> information = Stream.of(fitted, surface.at(new double[count], Progress.NONE))
                .map(curves -> RecordLikelihood.of(record, curves, count).information())
                .toList();
        progress.report(1);
        return new MedianFactors(factors, groupAlike(factors, information), RecordAgreement.objection(record, fitted));
    }

    public Map<String, Double> byType() {
        return factors.stream().collect(Collectors.toMap(Factor::type, Factor::value));
    }

    private static List<List<String>> groupAlike(List<Factor> factors, List<RealMatrix> information) {
        UnionFind<String> groups =
                new UnionFind<>(factors.stream().map(Factor::type).collect(Collectors.toSet()));
        for (RealMatrix matrix : information) {
            for (int i = 0; i < factors.size(); i++) {
                for (int j = 0; j < i; j++) {
                    if (areAlike(factors, matrix, i, j)) {
                        groups.union(factors.get(i).type(), factors.get(j).type());
                    }
                }
            }
        }
        return factors.stream()
                .map(Factor::type)
                .collect(Collectors.groupingBy(groups::find, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(group -> group.size() > 1)
                .toList();
    }

    private static boolean areAlike(List<Factor> factors, RealMatrix information, int i, int j) {
        return IntStream.of(i, j)
                        .allMatch(type -> information.getEntry(type, type)
                                        * Math.pow(factors.get(type).betaU(), 2)
                                > LEAST_INFORMATION)
                && IntStream.of(i, j).anyMatch(type -> factors.get(type).narrowing() > TOLD_APART)
                && Math.abs(information.getEntry(i, j))
                        > ALIKE * Math.sqrt(information.getEntry(i, i) * information.getEntry(j, j));
    }
}
