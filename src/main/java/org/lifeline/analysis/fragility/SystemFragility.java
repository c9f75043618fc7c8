package org.lifeline.analysis.fragility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.lifeline.analysis.events.IntensityBins;
import org.lifeline.analysis.fragility.StateFit.Status;
import org.lifeline.curve.Lognormal;
import org.lifeline.curve.LognormalFit;
import org.lifeline.engine.EventResult;
import org.lifeline.model.FragilityBasis;

/** A lognormal curve for each system damage state, fitted by least squares to the simulated probabilities on one basis. */
public record SystemFragility(FragilityBasis basis, List<StateFit> states) {
    /** A curve this flat changes by little over any realistic range, and its median means nothing. */
    private static final double FLAT_BETA = 10;

    public static SystemFragility fit(List<EventResult> events, FragilityBasis basis, List<String> stateNames) {
        List<double[]> series = IntStream.range(0, stateNames.size())
                .mapToObj(state -> events.stream()
                        .mapToDouble(event -> event.exceedance(basis, state).mean())
                        .toArray())
                .toList();
        return new SystemFragility(
                basis, fit(events.stream().mapToDouble(EventResult::intensity).toArray(), series, stateNames));
    }

    /** The same fit, to events that have been pooled by their intensity. */
    public static SystemFragility fit(IntensityBins bins, FragilityBasis basis, List<String> stateNames) {
        List<double[]> series = IntStream.range(0, stateNames.size())
                .mapToObj(state -> bins.means(basis, state))
                .toList();
        return new SystemFragility(
                basis, fit(bins.intensities(), bins.sizes(), series, state -> bins.scatter(basis, state), stateNames));
    }

    /** @param series by state, its probability at each intensity */
    public static List<StateFit> fit(double[] intensities, List<double[]> series, List<String> names) {
        return fit(intensities, LognormalFit.Places.of(intensities).weights(), series, state -> 0, names);
    }

    /** @param scatter by state, the squared error that the pooling hides */
    private static List<StateFit> fit(
            double[] allIntensities,
            double[] weights,
            List<double[]> allSeries,
            IntToDoubleFunction scatter,
            List<String> names) {
        // A lognormal is 0 up to an intensity of 0 whatever its parameters, so such events cannot guide it.
        int[] positive = IntStream.range(0, allIntensities.length)
                .filter(event -> allIntensities[event] > 0)
                .toArray();
        double[] intensities = pick(allIntensities, positive);
        LognormalFit.Places places = new LognormalFit.Places(intensities, pick(weights, positive));
        List<StateFit> fits = new ArrayList<>();
        List<Integer> fitted = new ArrayList<>();
        List<double[]> series = new ArrayList<>();
        List<LognormalFit.Result> alone = new ArrayList<>();
        for (int state = 0; state < names.size(); state++) {
            double[] probabilities = pick(allSeries.get(state), positive);
            Optional<Status> obstacle = obstacle(allSeries.get(state), intensities, probabilities);
            Optional<LognormalFit.Result> result =
                    obstacle.isPresent() ? Optional.empty() : LognormalFit.sharingBeta(places, List.of(probabilities));
            fits.add(new StateFit(names.get(state), obstacle.orElse(Status.NOT_RISING), null, Double.NaN, 0, false));
            if (result.isPresent() && result.get().curves().get(0).beta() < FLAT_BETA) {
                fitted.add(state);
                series.add(probabilities);
                alone.add(result.get());
            }
        }
        List<Lognormal> apart = CrossingCurveRefit.apply(
                places,
                series,
                alone.stream().map(result -> result.curves().get(0)).toList());
        DoubleSummaryStatistics range = Arrays.stream(intensities).summaryStatistics();
        for (int i = 0; i < fitted.size(); i++) {
            int state = fitted.get(i);
            Lognormal curve = apart.get(i);
            double error = scatter.applyAsDouble(state)
                    + IntStream.range(0, allIntensities.length)
                            .filter(event -> !Double.isNaN(allIntensities[event]))
                            .mapToDouble(event -> weights[event]
                                    * Math.pow(
                                            curve.at(allIntensities[event])
                                                    - allSeries.get(state)[event],
                                            2))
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
