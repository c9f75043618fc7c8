package org.lifeline.curve.fit;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.lifeline.curve.Interval;
import org.lifeline.curve.Lognormal;
import org.lifeline.curve.Point;
import org.lifeline.curve.StandardNormal;

/**
 * Lognormal curves with one beta, fitted to observations by maximum likelihood.
 *
 * @param betaInterval of 95% confidence, as are the other intervals; an open end is 0 or infinite
 * @param remarks the states that could not be fitted, and whatever else weakens the fit
 */
public record ObservedFit(List<State> states, Interval betaInterval, double logLikelihood, List<String> remarks) {
    private static final double Z_95 = StandardNormal.quantile(0.975);
    private static final double POOR_FIT = 0.01;

    /** @param band the interval of the probability at an intensity, by the delta method on its probit */
    public record State(
            String name,
            Lognormal curve,
            Interval medianInterval,
            GoodnessOfFit goodness,
            DoubleFunction<Interval> band) {}

    public static ObservedFit of(Observations given) throws NoFitException {
        List<String> remarks = new ArrayList<>();
        Observations data = fittable(given, remarks);
        OrderedProbitLikelihood likelihood = new OrderedProbitLikelihood(data);
        OrderedProbitLikelihood.Value best = likelihood.maximum();
        double slope = best.at().getEntry(OrderedProbitLikelihood.SLOPE);
        if (!(slope > 0.01)) {
            throw notRising();
        }
        ProfileLikelihoodIntervals profiles = new ProfileLikelihoodIntervals(likelihood, best);
        RealMatrix covariance =
                new SingularValueDecomposition(best.information()).getSolver().getInverse();
        List<State> states = new ArrayList<>();
        for (int index = 1; index <= data.states().size(); index++) {
            int state = index;
            double threshold = best.at().getEntry(state);
            Lognormal curve = new Lognormal(Math.exp(likelihood.centre + threshold / slope), 1 / slope, 0);
            states.add(new State(
                    data.states().get(state - 1),
                    curve,
                    profiles.median(state),
                    GoodnessOfFit.of(data.shares(state), curve, data.states().size() == 1 ? 2 : 1),
                    intensity -> {
                        double x = Math.log(intensity) - likelihood.centre;
                        double reach = Z_95
                                * Math.sqrt(x * x * covariance.getEntry(0, 0)
                                        - 2 * x * covariance.getEntry(0, state)
                                        + covariance.getEntry(state, state));
                        return intensity > 0
                                ? new Interval(
                                        StandardNormal.cdf(slope * x - threshold - reach),
                                        StandardNormal.cdf(slope * x - threshold + reach))
                                : new Interval(Double.NaN, Double.NaN);
                    }));
        }
        Interval beta = profiles.beta();
        if (Double.isInfinite(beta.to())) {
            remarks.add("The data are too few to show that damage rises with intensity, so the curve is barely fixed.");
        }
        for (State state : states) {
            if (state.goodness().probability() < POOR_FIT) {
                remarks.add("The curve of " + state.name()
                        + " fits its observations poorly, so its intervals are too narrow.");
            }
            if (state.curve().median() < data.groups().get(0).intensity()
                    || state.curve().median()
                            > data.groups().get(data.groups().size() - 1).intensity()) {
                remarks.add("The median of " + state.name() + " lies outside the observed intensities.");
            }
        }
        return new ObservedFit(states, beta, best.log(), remarks);
    }

    /** The lognormal curve through two judgements of a probability at an intensity. */
    public static Lognormal through(Point one, Point other) throws NoFitException {
        if (Stream.of(one, other).anyMatch(point -> !(point.x() > 0 && point.y() > 0 && point.y() < 1))) {
            throw new NoFitException(
                    "No lognormal curve passes through such a point.",
                    "Give intensities above 0, and probabilities between 0 and 1 but neither.");
        }
        double beta =
                Math.log(other.x() / one.x()) / (StandardNormal.quantile(other.y()) - StandardNormal.quantile(one.y()));
        if (!(beta > 0 && Double.isFinite(beta))) {
            throw new NoFitException(
                    "These two judgements describe no rising curve.",
                    "Give the higher probability at the higher intensity.");
        }
        return new Lognormal(one.x() * Math.exp(-beta * StandardNormal.quantile(one.y())), beta, 0);
    }

    /** The data without the states on only one side of which anything was seen, if the likelihood then has a maximum. */
    private static Observations fittable(Observations given, List<String> remarks) throws NoFitException {
        Observations data = given;
        for (int state = given.states().size(); state >= 1; state--) {
            if (intensities(data, Observations.Group::reached, state).getCount() == 0) {
                remarks.add("No item is in the state " + data.states().get(state - 1) + ", so it has no curve.");
                data = data.without(state);
            }
        }
        if (data.states().isEmpty()) {
            throw new NoFitException(
                    "There are no failures in the data, so they cannot fix a curve.",
                    "Add observations at higher intensities.");
        }
        for (int state = data.states().size(); state >= 1; state--) {
            if (intensities(data, Observations.Group::spared, state).getCount() == 0) {
                remarks.add("Every item reaches the state " + data.states().get(state - 1) + ", so it has no curve.");
                data = data.without(state);
            }
        }
        if (data.states().isEmpty()) {
            throw new NoFitException(
                    "Every item failed, so the data cannot fix a curve.", "Add observations at lower intensities.");
        }
        requireOverlap(data);
        return data;
    }

    private static void requireOverlap(Observations data) throws NoFitException {
        if (data.groups().stream().map(Observations.Group::intensity).distinct().count() == 1) {
            throw new NoFitException(
                    "All the observations are at one intensity, which cannot fix a curve.", "Add some at another.");
        }
        if (IntStream.rangeClosed(1, data.states().size())
                .allMatch(state -> intensities(data, Observations.Group::spared, state)
                                .getMax()
                        <= intensities(data, Observations.Group::reached, state).getMin())) {
            throw new NoFitException(
                    "The data are perfectly separated: no item fails below an intensity at which another survives, so nothing fixes beta.",
                    "Add observations around the change, or give two judgements instead.");
        }
        if (IntStream.rangeClosed(1, data.states().size())
                .allMatch(state -> intensities(data, Observations.Group::spared, state)
                                .getMin()
                        >= intensities(data, Observations.Group::reached, state).getMax())) {
            throw notRising();
        }
    }

    private static DoubleSummaryStatistics intensities(
            Observations data, ToIntFunction<Observations.Group> side, int state) {
        return data.groups().stream()
                .filter(group -> side.applyAsInt(group) == state)
                .mapToDouble(Observations.Group::intensity)
                .summaryStatistics();
    }

    private static NoFitException notRising() {
        return new NoFitException(
                "Damage does not rise with intensity in these data.",
                "Check that the columns count failures, not survivals.");
    }
}
