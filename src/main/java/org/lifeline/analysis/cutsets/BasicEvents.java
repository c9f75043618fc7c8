package org.lifeline.analysis.cutsets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lifeline.analysis.copula.Copula;
import org.lifeline.analysis.copula.FactorQuadrature;
import org.lifeline.analysis.copula.NormalRanges;
import org.lifeline.engine.Progress;
import org.lifeline.model.ComponentType;
import org.lifeline.model.Facility;
import org.lifeline.model.FocalScenario;

/** For each component, the event that it is in a state of its lowest functionality; and how likely several are together. */
final class BasicEvents {
    final Copula copula;

    /** By component, as are the two that follow. */
    final double[] lowest;

    final double[] probabilities;
    final List<NormalRanges> ranges = new ArrayList<>();

    BasicEvents(Facility facility, FocalScenario focalScenario) {
        copula = new Copula(facility);
        lowest = facility.components().stream().mapToDouble(TopEvent::lowest).toArray();
        probabilities = new double[lowest.length];
        for (int index = 0; index < lowest.length; index++) {
            ComponentType type = facility.components().get(index).type();
            double[] chances = type.stateProbabilities(focalScenario.hazard().intensity(0, index));
            double least = lowest[index];
            IntPredicate counts = state -> least < 1 && type.functionality(state) == least;
            probabilities[index] = Math.min(
                    1,
                    IntStream.range(1, chances.length)
                            .filter(counts)
                            .mapToDouble(state -> chances[state])
                            .sum());
            ranges.add(NormalRanges.of(chances, counts));
        }
    }

    boolean areIndependent() {
        return copula.correlation().isNone();
    }

    /** For each set, the probability that all its events happen. */
    double[] allHappen(List<List<Integer>> sets, Progress progress) {
        if (areIndependent()) {
            return sets.stream().mapToDouble(this::product).toArray();
        }
        double least = sets.stream()
                .filter(set -> set.stream().allMatch(index -> probabilities[index] > 0))
                .mapToDouble(this::product)
                .min()
                .orElse(1);
        double[] joint = new FactorQuadrature(copula, ranges, least).allFail(sets, progress);
        return IntStream.range(0, joint.length)
                .mapToDouble(index -> sets.get(index).size() == 1 ? product(sets.get(index)) : joint[index])
                .toArray();
    }

    /** False only if the set, and so any larger one, is surely less likely than the cut-off. It is quick. */
    boolean mayReach(List<Integer> set, double cutOff) {
        if (cutOff == 0) {
            return true;
        }
        return (areIndependent() || set.size() == 1)
                ? product(set) >= cutOff
                : copula.upperBound(set, ranges) >= cutOff * (1 - 1e-9);
    }

    private double product(List<Integer> set) {
        double product = 1;
        for (int index : set) {
            product *= probabilities[index];
        }
        return product;
    }
}
