package org.lifeline.analysis.rare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.lifeline.analysis.cutsets.TopEvent;
import org.lifeline.curve.Interval;
import org.lifeline.curve.StandardNormal;
import org.lifeline.engine.Progress;
import org.lifeline.model.FocalScenario;
import org.lifeline.model.value.DataTable;

/**
 * A probability by importance sampling. The samples that tune the mixture do not count towards it, so it is unbiased.
 *
 * @param samples those of the estimate; none for an event that is known to be impossible
 * @param converged false if its error is large, or rests on a few samples
 * @param history the estimate as the samples came in
 */
public record RareEstimate(
        double probability, double standardError, long samples, boolean converged, List<Moment> history) {
    /** The standard error that is aimed at, as a share of the probability. */
    public static final double USUAL_PRECISION = 0.01;

    private static final double Z_95 = 1.959964;
    private static final int TUNING_ROUNDS = 3;
    private static final int TUNING_SAMPLES = 10_000;
    private static final int FEWEST_SAMPLES = 20_000;

    /** Samples times the variables that are drawn, for a few seconds' work. */
    private static final double MOST_WORK = 3e7;

    private static final double ACCEPTABLE_ERROR = 0.025;
    private static final double MOST_FROM_ONE_SAMPLE = 0.02;

    /** Of so many plain samples, this share must be cases for the event to be sampled as it is. */
    private static final int PILOT_SAMPLES = 1000;

    private static final double NOT_RARE = 0.2;

    /** The estimate after so many samples. */
    public record Moment(long samples, double probability, double standardError) {}

    /**
     * Of a facility's top event, with the facility's correlation. Empty if no case was met, though it may be possible.
     *
     * @param components for each variable, the index of the component whose damage state it is
     */
    public static Optional<RareEstimate> of(
            TopEvent event,
            FocalScenario focalScenario,
            List<RandomVariable> variables,
            int[] components,
            long seed,
            Progress progress) {
        FailureModes modes = new FailureModes(event, focalScenario, variables, components);
        if (modes.isImpossible()) {
            return Optional.of(new RareEstimate(0, 0, 0, true, List.of()));
        }
        if (event.correlation().isNone()) {
            return of(new FacilityEvent(modes), seed, USUAL_PRECISION, progress);
        }
        CorrelatedSampler sampler = new CorrelatedSampler(modes, RandomSource.XO_RO_SHI_RO_128_PP.create(seed));
        boolean common =
                DoubleStream.generate(sampler::next).limit(PILOT_SAMPLES).sum() >= NOT_RARE * PILOT_SAMPLES;
        return common || sampler.tune(progress)
                ? Optional.of(estimate(sampler::next, sampler.work(), USUAL_PRECISION, progress))
                        .filter(estimate -> estimate.probability() > 0)
                : Optional.empty();
    }

    /** Empty if no case of the event was met, though it may be possible. */
    public static Optional<RareEstimate> of(RareEvent event, long seed, double precision, Progress progress) {
        UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
        SamplingMixture actual = new SamplingMixture(
                event.variables(), event.used(), List.of(), new SamplingMixture.Part(1, new int[0], new double[0][]));
        if (isCommon(event, actual, RandomSource.XO_RO_SHI_RO_128_PP.create(~seed))) {
            return Optional.of(estimate(event, actual, random, precision, progress));
        }
        return event.explore(random, progress)
                .map(first -> estimate(event, tuned(event, first, random, progress), random, precision, progress))
                .filter(estimate -> estimate.probability() > 0);
    }

    private static boolean isCommon(RareEvent event, SamplingMixture actual, UniformRandomProvider random) {
        Consumer<double[]> sampler = actual.sampler(random);
        double[] values = new double[event.variables().size()];
        int cases = 0;
        for (int sample = 0; sample < PILOT_SAMPLES; sample++) {
            sampler.accept(values);
            cases += event.happens(values) ? 1 : 0;
        }
        return cases >= NOT_RARE * PILOT_SAMPLES;
    }

    static SamplingMixture tuned(
            RareEvent event, SamplingMixture first, UniformRandomProvider random, Progress progress) {
        SamplingMixture mixture = first;
        for (int round = 0; round < TUNING_ROUNDS; round++) {
            progress.report(0.1 * round / TUNING_ROUNDS);
            Consumer<double[]> sampler = mixture.sampler(random);
            double[] shares = new double[mixture.parts().size()];
            double[] values = new double[event.variables().size()];
            List<double[]> cases = new ArrayList<>();
            double probability = 0;
            for (int sample = 0;
                    sample < TUNING_SAMPLES && (long) cases.size() * values.length < MOST_WORK / 10;
                    sample++) {
                sampler.accept(values);
                if (event.happens(values)) {
                    cases.add(values.clone());
                    probability += mixture.ratio(values, shares) / TUNING_SAMPLES;
                }
            }
            mixture = probability > 0 ? mixture.tuned(cases, event.newModes(cases), probability) : mixture;
        }
        return mixture;
    }

    static RareEstimate estimate(
            RareEvent event,
            SamplingMixture mixture,
            UniformRandomProvider random,
            double precision,
            Progress progress) {
        Consumer<double[]> sampler = mixture.sampler(random);
        double[] shares = new double[mixture.parts().size()];
        double[] values = new double[event.variables().size()];
        DoubleSupplier ratios = () -> {
            sampler.accept(values);
            return event.happens(values) ? mixture.ratio(values, shares) : 0;
        };
        return estimate(ratios, event.used().length, precision, progress);
    }

    /** @param ratios draws a sample of so many variables, and gives its likelihood ratio if it is a case, or else 0 */
    static RareEstimate estimate(DoubleSupplier ratios, int variables, double precision, Progress progress) {
        double most = Math.max(2 * FEWEST_SAMPLES, MOST_WORK / (2 + variables));
        List<Moment> history = new ArrayList<>();
        // Ratios are summed in units of the first, so that their squares do not vanish.
        double unit = 0;
        double sum = 0;
        double squares = 0;
        double largest = 0;
        long samples = 0;
        for (long until = 500; ; until += Math.min(until / 5, 100_000)) {
            for (; samples < until; samples++) {
                double ratio = ratios.getAsDouble();
                unit = unit == 0 ? ratio : unit;
                double scaled = ratio == 0 ? 0 : ratio / unit;
                sum += scaled;
                squares += scaled * scaled;
                largest = Math.max(largest, scaled);
            }
            Moment now = new Moment(
                    samples,
                    Math.min(1, unit * sum / samples),
                    unit * Math.sqrt(Math.max(0, squares - sum * sum / samples) / samples / (samples - 1)));
            history.add(now);
            double error = now.standardError() / now.probability();
            if (samples >= most || (samples >= FEWEST_SAMPLES && error <= precision)) {
                return new RareEstimate(
                        now.probability(),
                        now.standardError(),
                        samples,
                        error <= Math.max(precision, ACCEPTABLE_ERROR) && largest <= MOST_FROM_ONE_SAMPLE * sum,
                        history);
            }
            progress.report(0.1
                    + 0.9
                            * Math.max(
                                    samples / most,
                                    error > 0
                                            ? Math.min(
                                                    (double) samples / FEWEST_SAMPLES, Math.pow(precision / error, 2))
                                            : 0));
        }
    }

    /** Of 95% confidence. */
    public Interval interval() {
        return intervalOf(probability, standardError);
    }

    public static Interval intervalOf(double probability, double standardError) {
        return new Interval(
                Math.max(0, probability - Z_95 * standardError), Math.min(1, probability + Z_95 * standardError));
    }

    /** How many times as many samples plain sampling would need for the same error; NaN if there is none. */
    public double gain() {
        return standardError == 0
                ? Double.NaN
                : probability / standardError * ((1 - probability) / standardError) / samples;
    }

    /** What a reader must know before using it; empty if nothing. */
    public String caveat() {
        return samples == 0
                ? "The event cannot happen, even with every component in the worst state that it can reach."
                : probability == 1
                        ? "Every sample was a case, so the event is certain or fails to happen less than once in about "
                                + samples / 3 + " times."
                        : converged
                                ? ""
                                : "The estimate has not converged: its error is large, or rests on a few samples. Try another seed, or wider ranges in a state vector of independent entries.";
    }

    public DataTable table() {
        return DataTable.headed("Quantity", "Value")
                .row("Probability", DataTable.Value.digits(probability, 4))
                .row("Standard error", standardError)
                .row("95% interval, from", DataTable.Value.digits(interval().from(), 4))
                .row("95% interval, to", DataTable.Value.digits(interval().to(), 4))
                .row("Reliability index", DataTable.Value.digits(-StandardNormal.quantile(probability), 4))
                .row("Samples", DataTable.Value.decimals((double) samples, 0))
                .row("Gain over plain sampling", gain())
                .build();
    }
}
