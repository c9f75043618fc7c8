package org.lifeline.analysis.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.lifeline.engine.Progress;

/** Two ways to find cases of a rare event in standard normal space, each of which sees modes that the other can miss. */
final class FailureSearch {
    private static final int POPULATION = 4000;
    private static final double SURVIVING = 0.25;
    private static final int MOST_LEVELS = 120;
    private static final int MOST_STALLS = 6;
    private static final int MOST_FROM_AFAR = 1500;
    private static final int SETTLING_STEPS = 30;

    private final ToDoubleFunction<double[]> margin;
    private final int dimensions;
    private final ContinuousSampler noise;
    private final Progress progress;

    private record Walker(double[] at, double margin) {}

    /** @param margin above 0 where the event happens, and NaN where it is not defined */
    FailureSearch(ToDoubleFunction<double[]> margin, int dimensions, UniformRandomProvider random, Progress progress) {
        this.margin = at -> {
            double own = margin.applyAsDouble(at);
            return Double.isNaN(own) ? Double.NEGATIVE_INFINITY : own;
        };
        this.dimensions = dimensions;
        this.progress = progress;
        noise = ZigguratSampler.NormalizedGaussian.of(random);
    }

    /** Subset simulation (Au and Beck, 2001): a population climbs the margin. It finds narrow modes, but follows the margin's scale. */
    List<double[]> byClimbing() {
        List<Walker> population = Stream.generate(
                        () -> walker(noise.samples(dimensions).toArray()))
                .limit(POPULATION)
                .toList();
        double step = 0.6;
        double level = Double.NEGATIVE_INFINITY;
        for (int turn = 0, stalls = 0; turn < MOST_LEVELS && stalls < MOST_STALLS; turn++) {
            progress.report(0);
            double[] margins =
                    population.stream().mapToDouble(Walker::margin).sorted().toArray();
            if (margins[0] > 0) {
                break;
            }
            // Where most lie on a plateau, the next level is the first value above it.
            double next = Math.min(
                    Double.MIN_VALUE,
                    Arrays.stream(margins)
                            .skip((int) ((1 - SURVIVING) * POPULATION))
                            .filter(own -> own > margins[0])
                            .findFirst()
                            .orElse(margins[0]));
            stalls = next > level ? 0 : stalls + 1;
            level = next;
            List<Walker> chains = new ArrayList<>(
                    population.stream().filter(each -> each.margin() >= next).toList());
            List<Walker> moved = new ArrayList<>();
            int accepted = 0;
            for (int draw = 0; draw < 3 * POPULATION; draw++) {
                int chain = draw % chains.size();
                Walker proposed = walker(near(chains.get(chain).at(), step));
                if (proposed.margin() >= next) {
                    chains.set(chain, proposed);
                    accepted++;
                }
                if (draw >= 2 * POPULATION) {
                    moved.add(chains.get(chain));
                }
            }
            step = Math.max(1e-3, Math.min(1, step * Math.exp(accepted / (3.0 * POPULATION) - 0.4)));
            population = moved;
        }
        return population.stream()
                .filter(each -> each.margin() > 0)
                .map(Walker::at)
                .toList();
    }

    /** Draws far more widely than is natural, and walks each failure back to where it is likely. It needs no margin, only its sign. */
    List<double[]> fromAfar() {
        int most = (int) Math.max(20, Math.min(MOST_FROM_AFAR, 2e7 / dimensions / dimensions));
        List<double[]> found = new ArrayList<>();
        for (double spread = 2; spread < 12 && found.size() < most; spread *= 1.5) {
            progress.report(0);
            double wide = spread;
            Stream.generate(() -> noise.samples(dimensions).map(z -> wide * z).toArray())
                    .limit(2L * POPULATION)
                    .filter(this::fails)
                    .limit(most - found.size())
                    .map(this::settled)
                    .forEach(found::add);
        }
        return found;
    }

    private double[] settled(double[] start) {
        double[] at = start;
        for (int index = 0; index < dimensions; index++) {
            double[] trial = at.clone();
            trial[index] = noise.sample();
            at = fails(trial) ? trial : at;
        }
        for (double shrinking = 0.5; shrinking > 0.005; shrinking /= 2) {
            double kept = 1 - shrinking;
            double[] trial = Arrays.stream(at).map(z -> kept * z).toArray();
            at = fails(trial) ? trial : at;
        }
        for (int step = 0; step < SETTLING_STEPS; step++) {
            double[] trial = near(at, step % 2 == 0 ? 0.2 : 0.5);
            at = fails(trial) ? trial : at;
        }
        return at;
    }

    /** A move that leaves the standard normal distribution as it is. */
    private double[] near(double[] at, double step) {
        return Arrays.stream(at)
                .map(z -> Math.sqrt(1 - step * step) * z + step * noise.sample())
                .toArray();
    }

    private boolean fails(double[] at) {
        return margin.applyAsDouble(at) > 0;
    }

    private Walker walker(double[] at) {
        return new Walker(at, margin.applyAsDouble(at));
    }
}
