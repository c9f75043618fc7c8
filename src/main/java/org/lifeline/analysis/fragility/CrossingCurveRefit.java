package org.lifeline.analysis.fragility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.lifeline.curve.Lognormal;
import org.lifeline.curve.LognormalFit;

/**
 * Refits lognormal curves that cross within the simulated intensities. Curves with one beta never cross, so the betas of
 * the states involved are drawn towards their best common value, just far enough, and their medians are fitted anew.
 */
final class CrossingCurveRefit {
    /** A worse state may be likelier than a lighter one by this much, which no simulation could show. */
    private static final double TOLERANCE = 1e-9;

    private static final int STEPS = 20;

    private CrossingCurveRefit() {}

    static List<Lognormal> apply(LognormalFit.Places places, List<double[]> series, List<Lognormal> alone) {
        List<Lognormal> curves = new ArrayList<>(alone);
        // Each state's group starts here; two groups join when they cross, so the loop ends.
        int[] groupStart = IntStream.range(0, alone.size()).toArray();
        int state = 1;
        while (state < curves.size()) {
            if (groupStart[state] == groupStart[state - 1]
                    || !cross(places.intensities(), curves.subList(state - 1, state + 1))) {
                state++;
                continue;
            }
            int from = groupStart[state - 1];
            int to = state;
            while (to < curves.size() && groupStart[to] == state) {
                groupStart[to++] = from;
            }
            Collections.copy(
                    curves.subList(from, to), drawTogether(places, series.subList(from, to), alone.subList(from, to)));
            state = 1;
        }
        return curves;
    }

    private static List<Lognormal> drawTogether(
            LognormalFit.Places places, List<double[]> series, List<Lognormal> alone) {
        List<Lognormal> shared = LognormalFit.sharingBeta(places, series)
                .map(LognormalFit.Result::curves)
                .orElseGet(() -> alone.stream()
                        .map(curve -> new Lognormal(curve.median(), alone.get(0).beta(), 0))
                        .toList());
        for (int step = 1; step < STEPS; step++) {
            List<Lognormal> trial = new ArrayList<>();
            for (int i = 0; i < alone.size(); i++) {
                double beta = alone.get(i).beta()
                        + (shared.get(i).beta() - alone.get(i).beta()) * step / STEPS;
                LognormalFit.withBeta(places, series.get(i), beta).ifPresent(result -> trial.addAll(result.curves()));
            }
            if (trial.size() == alone.size() && !cross(places.intensities(), trial)) {
                return trial;
            }
        }
        List<Lognormal> ordered = new ArrayList<>(shared);
        ordered.sort(Comparator.comparingDouble(Lognormal::median));
        return ordered;
    }

    private static boolean cross(double[] intensities, List<Lognormal> curves) {
        return IntStream.range(1, curves.size())
                .anyMatch(i -> Arrays.stream(intensities)
                        .anyMatch(x -> curves.get(i).at(x) > curves.get(i - 1).at(x) + TOLERANCE));
    }
}
