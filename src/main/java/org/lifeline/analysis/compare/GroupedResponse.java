package org.lifeline.analysis.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifeline.engine.EventResult;
import org.lifeline.engine.Progress;
import org.lifeline.engine.Simulation;
import org.lifeline.model.Facility;
import org.lifeline.model.FragilityBasis;
import org.lifeline.model.Hazard;

/**
 * A facility's mean response, and the same with each group of its samples left out in turn. Two of these that share their
 * draws give the error of any difference between them, by the jackknife of Quenouille and Tukey. That serves alike for
 * a mean, a median over classes and a fitted curve. The samples are those of an ordinary run, each simulated once.
 */
public final class GroupedResponse {
    /** With so many groups, an error is itself known to about 5%. */
    private static final int MOST_GROUPS = 200;

    private static final int FEWEST_GROUPS = 20;
    /** Each group sets the simulation up anew. This bounds the groups times the components times the events. */
    private static final int SET_UP_WORK = 100_000;

    /** What must be the same for two responses to be compared, and the bounds of the system's states. */
    public record Sampling(int samples, long seed, int threads, FragilityBasis basis, List<Double> stateBounds) {}

    /**
     * Means by level. For a set of events there is one level, which is the mean over them.
     *
     * @param exceedance by state, then level
     */
    public record Means(double[] loss, double[] output, double[][] exceedance) {}

    private final Means all;
    private final List<Means> leavingOut;

    private GroupedResponse(Means all, List<Means> leavingOut) {
        this.all = all;
        this.leavingOut = leavingOut;
    }

    /** @param like gives the number of groups, which both sides of a comparison must share */
    public static GroupedResponse of(
            Facility facility, Facility like, Hazard hazard, Sampling sampling, Progress progress) {
        int samples = sampling.samples();
        long setUps = (long) like.components().size() * (hazard instanceof Hazard.Sweep ? 1 : hazard.count());
        int groups = (int) Math.min(samples, Math.max(FEWEST_GROUPS, Math.min(MOST_GROUPS, SET_UP_WORK / setUps)));
        List<Sums> parts = new ArrayList<>();
        for (int group = 0; group < groups; group++) {

            int from = (int) ((long) samples * group / groups);
            int count = (int) ((long) samples * (group + 1) / groups) - from;
            List<EventResult> events = Simulation.part(
                            facility,
                            hazard,
                            new Simulation.Settings(
                                    count, sampling.seed(), sampling.threads(), sampling.stateBounds(), false),
                            from,
                            progress.step(group, groups))
                    .events();
            parts.add(
                    hazard instanceof Hazard.Sweep
                            ? Sums.byLevel(events, sampling)
                            : Sums.overEvents(events, sampling));
        }
        Sums total = parts.stream().reduce((one, other) -> one.plus(other, 1)).orElseThrow();
        int states = sampling.stateBounds().size();
        return new GroupedResponse(
                total.means(states),
                groups < 2
                        ? List.of()
                        : parts.stream()
                                .map(part -> total.plus(part, -1).means(states))
                                .toList());
    }

    /** A figure's value, and then its values with each group left out. */
    public <T> List<T> each(Function<Means, T> figure) {
        return Stream.concat(Stream.of(all), leavingOut.stream()).map(figure).toList();
    }

    public Replicated figure(ToDoubleFunction<Means> figure) {
        return Replicated.jackknifed(each(figure::applyAsDouble));
    }

    /** @param rows by level: the loss, the output, and for each state the counts whose median is its probability */
    private record Sums(int samples, double[][] rows) {
        static Sums byLevel(List<EventResult> events, Sampling sampling) {
            return new Sums(
                    events.get(0).samples(),
                    events.stream().map(event -> row(event, sampling)).toArray(double[][]::new));
        }

        static Sums overEvents(List<EventResult> events, Sampling sampling) {
            double[] mean = new double[row(events.get(0), sampling).length];
            for (EventResult event : events) {
                double[] row = row(event, sampling);
                Arrays.setAll(mean, place -> mean[place] + row[place] / events.size());
            }
            return new Sums(events.get(0).samples(), new double[][] {mean});
        }

        private static double[] row(EventResult event, Sampling sampling) {
            DoubleStream reached = IntStream.range(0, sampling.stateBounds().size())
                    .boxed()
                    .flatMapToDouble(state -> sampling.basis() == FragilityBasis.CLASS_FAILURE
                            ? Arrays.stream(event.classCounts(state)).asDoubleStream()
                            : DoubleStream.of(Math.rint(
                                    event.exceedance(sampling.basis(), state).mean() * event.samples())));
            return DoubleStream.concat(
                            DoubleStream.of(
                                    event.loss().mean() * event.samples(),
                                    event.output().mean() * event.samples()),
                            reached)
                    .toArray();
        }

        Sums plus(Sums other, int sign) {
            double[][] sum = new double[rows.length][rows[0].length];
            for (int level = 0; level < rows.length; level++) {
                for (int place = 0; place < rows[level].length; place++) {
                    sum[level][place] = rows[level][place] + sign * other.rows[level][place];
                }
            }
            return new Sums(samples + sign * other.samples, sum);
        }

        Means means(int states) {
            int width = (rows[0].length - 2) / states;
            return new Means(
                    medians(0, 1),
                    medians(1, 1),
                    IntStream.range(0, states)
                            .mapToObj(state -> medians(2 + state * width, width))
                            .toArray(double[][]::new));
        }

        private double[] medians(int first, int count) {
            return Arrays.stream(rows)
                    .mapToDouble(row -> {
                        double[] sorted = Arrays.copyOfRange(row, first, first + count);
                        Arrays.sort(sorted);
                        return count == 0 ? Double.NaN : (sorted[(count - 1) / 2] + sorted[count / 2]) / 2 / samples;
                    })
                    .toArray();
        }
    }
}
