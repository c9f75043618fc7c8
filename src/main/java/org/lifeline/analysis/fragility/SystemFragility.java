package org.lifeline.analysis.fragility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lifeline.analysis.fragility.StateFit.Status;
import org.lifeline.curve.Lognormal;
import org.lifeline.curve.LognormalFit;
import org.lifeline.engine.EventResult;
import org.lifeline.model.Basis;

/** A lognormal curve for each system damage state, fitted by least squares to the simulated probabilities on one basis. */
public record SystemFragility(Basis basis, List<StateFit> states) {
    /** A curve this flat changes by little over any realistic range, and its median means nothing. */
    private static final double FLAT_BETA = 10;

    public static SystemFragility fit(List<EventResult> events, Basis basis, List<String> stateNames) {
        List<double[]> series = IntStream.range(0, stateNames.size())
                .mapToObj(state -> events.stream()
                        .mapToDouble(event -> event.exceedance(basis, state).mean())
                        .toArray())
                .toList();
        return new SystemFragility(
                basis, fit(events.stream().mapToDouble(EventResult::intensity).toArray(), series, stateNames));
    }

    static List<StateFit> fit(double[] allIntensities, List<double[]> allSeries, List<String> names) {
        // A lognormal is 0 up to an intensity of 0 whatever its parameters, so such events cannot guide it.
        int[] positive = IntStream.range(0, allIntensities.length)
                .filter(event -> allIntensities[event] > 0)
                .toArray();
        double[] intensities = pick(allIntensities, positive);
        List<StateFit> fits = new ArrayList<>();
        List<Integer> fitted = new ArrayList<>();
        List<double[]> series = new ArrayList<>();
        List<LognormalFit.Result> alone = new ArrayList<>();
        for (int state = 0; state < names.size(); state++) {
            double[] probabilities = pick(allSeries.get(state), positive);
            Optional<Status> obstacle = obstacle(allSeries.get(state), intensities, probabilities);
            Optional<LognormalFit.Result> result = obstacle.isPresent()
                    ? Optional.empty()
                    : LognormalFit.sharingBeta(intensities, List.of(probabilities));
            fits.add(new StateFit(names.get(state), obstacle.orElse(Status.NOT_RISING), null, Double.NaN, 0, false));
            if (result.isPresent() && result.get().curves().get(0).beta() < FLAT_BETA) {
                fitted.add(state);
                series.add(probabilities);
                alone.add(result.get());
            }
        }
        List<Lognormal> apart = Uncrossing.apply(
                intensities,
                series,
                alone.stream().map(result -> result.curves().get(0)).toList());
        DoubleSummaryStatistics range = Arrays.stream(intensities).summaryStatistics();
        for (int i = 0; i < fitted.size(); i++) {
            int state = fitted.get(i);
            Lognormal curve = apart.get(i);
            double error = IntStream.range(0, allIntensities.length)
                    .mapToDouble(event ->
                            Math.pow(curve.at(allIntensities[event]) - allSeries.get(state)[event], 2))
                    .sum();
            Status status = curve.median() < range.getMin() || curve.median() > range.getMax()
                    ? Status.EXTRAPOLATED
                    : Status.FITTED;
            fits.set(
                    state,
                    new StateFit(
                            names.get(state),
                            status,
                            curve,
                            error,
                            alone.get(i).evaluations(),
                            !curve.equals(alone.get(i).curves().get(0))));
        }
        return fits;
    }

    private static Optional<Status> obstacle(double[] all, double[] intensities, double[] probabilities) {
        if (Arrays.stream(all).anyMatch(Double::isNaN)) {
            return Optional.of(Status.UNDEFINED);
        }
        if (Arrays.stream(all).allMatch(p -> p == 0)) {
            return Optional.of(Status.NEVER_REACHED);
        }
        if (Arrays.stream(all).allMatch(p -> p == 1)) {
            return Optional.of(Status.ALWAYS_REACHED);
        }
        long onTheRise = IntStream.range(0, intensities.length)
                .filter(i -> probabilities[i] > 0 && probabilities[i] < 1)
                .mapToDouble(i -> intensities[i])
                .distinct()
                .count();
        if (onTheRise < 2) {
            return Optional.of(Status.UNRESOLVED);
        }
        return Arrays.stream(probabilities).distinct().count() == 1 ? Optional.of(Status.NOT_RISING) : Optional.empty();
    }

    private static double[] pick(double[] values, int[] indices) {
        return Arrays.stream(indices).mapToDouble(index -> values[index]).toArray();
    }
}
