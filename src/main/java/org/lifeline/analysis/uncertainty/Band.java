package org.lifeline.analysis.uncertainty;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * How a result varies over the trials: its mean, and the values that 5, 50 and 95% of the trials stay below.
 *
 * <p>Each error joins that of having only so many trials to that of the samples within a trial, which the trials share and
 * so do not average away. Both are those of independent draws, which stratified ones seldom exceed.
 */
public record Band(Sampled mean, Sampled p05, Sampled p50, Sampled p95) {
    /** The names of {@link #points()} in files. */
    public static final List<String> KEYS = List.of("mean", "p05", "p50", "p95");

    static Band of(Stream<Sampled> trials) {
        List<Sampled> sorted =
                trials.sorted(Comparator.comparingDouble(Sampled::value)).toList();
        SummaryStatistics values = new SummaryStatistics();
        sorted.forEach(trial -> values.addValue(trial.value()));
        double within =
                sorted.stream().mapToDouble(Sampled::standardError).average().orElseThrow();
        return new Band(
                new Sampled(
                        values.getSum() / sorted.size(),
                        Math.hypot(Math.sqrt(values.getVariance() / sorted.size()), within)),
                point(sorted, 0.05),
                point(sorted, 0.5),
                point(sorted, 0.95));
    }

    public List<Sampled> points() {
        return List.of(mean, p05, p50, p95);
    }

    /** The share of the trials below a true quantile is binomial, so its deviation tells how far off this one may be. */
    static Sampled point(List<Sampled> sorted, double share) {
        double deviation = Math.sqrt(share * (1 - share) / sorted.size());
        double between = (quantile(sorted, share + deviation) - quantile(sorted, share - deviation)) / 2;
        return new Sampled(
                quantile(sorted, share),
                Math.hypot(between, sorted.get((int) (share * sorted.size())).standardError()));
    }

    /** Each trial stands at the middle of its stratum (Hazen's rule), and the line between two is straight. */
    private static double quantile(List<Sampled> sorted, double share) {
        double place = Math.max(0, Math.min(sorted.size() - 1, share * sorted.size() - 0.5));
        double below = sorted.get((int) place).value();
        double above = sorted.get((int) Math.ceil(place)).value();
        return below == above || Double.isInfinite(below) ? below : below + (place - (int) place) * (above - below);
    }
}
