package org.lifeline.analysis.copula;

import java.util.List;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import org.lifeline.model.Correlation;

/**
 * Draws samples in which a few components, chosen at random, are made to fail. That covers failure modes which are too
 * many to list, and which the common factors alone would seldom bring about.
 *
 * <p>Some factors are left as they are. Given those, the components fall into independent cells, and in each cell at
 * most one is chosen. So the density is a product over the cells.
 */
public final class ScatteredFailures {
    /** Each cell is left alone at least this often, so that any sample can be drawn. */
    private static final double LEFT_ALONE = 0.3;

    private final Copula copula;
    private final boolean byGroup;
    private final double groupWeight;
    private final double deviation;
    private final List<Cell> cells;

    /** @param share how often it is chosen */
    public record Candidate(int component, NormalRanges failure, double share) {}

    /** @param scale of the candidates' shares, which then add up to {@code chosen} */
    private record Cell(List<Candidate> candidates, double scale, double chosen) {
        static Cell of(List<Candidate> candidates) {
            double total = candidates.stream().mapToDouble(Candidate::share).sum();
            double scale = Math.min(1, (1 - LEFT_ALONE) / total);
            return new Cell(candidates, scale, scale * total);
        }
    }

    /** @param byGroup true if a cell is a group, whose factor follows the chosen member; false if it is one component */
    public ScatteredFailures(Copula copula, List<Candidate> candidates, boolean byGroup) {
        this.copula = copula;
        this.byGroup = byGroup;
        Correlation correlation = copula.correlation();
        groupWeight = byGroup ? correlation.groupWeight() : 0;
        deviation = Math.hypot(groupWeight, correlation.ownWeight());
        cells = candidates.stream()
                .filter(each -> deviation > 0)
                .collect(Collectors.groupingBy(
                        each -> byGroup ? copula.groupAxis(each.component()) : each.component(),
                        TreeMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(Cell::of)
                .toList();
    }

    /** So many of the first axes are left as they are. */
    public int givenFactors() {
        return byGroup ? 1 : copula.factors();
    }

    /** @param uniform gives draws on (0, 1) */
    public void force(double[] point, DoubleSupplier uniform) {
        for (Cell cell : cells) {
            double left = uniform.getAsDouble();
            for (Candidate candidate : cell.candidates()) {
                left -= cell.scale() * candidate.share();
                if (left < 0) {
                    int component = candidate.component();
                    double mean = mean(component, point);
                    double move = candidate.failure().confinedScore(mean, deviation, uniform.getAsDouble())
                            - (copula.variable(component, point) - mean) / deviation;
                    point[copula.groupAxis(component)] += move * groupWeight / deviation;
                    point[copula.ownAxis(component)] +=
                            move * copula.correlation().ownWeight() / deviation;
                    break;
                }
            }
        }
    }

    /** The density of a point under {@link #force}, over its natural density. */
    public double densityRatio(double[] point) {
        double ratio = 1;
        for (Cell cell : cells) {
            double own = 1 - cell.chosen();
            for (Candidate candidate : cell.candidates()) {
                if (candidate.failure().contains(copula.variable(candidate.component(), point))) {
                    double natural = candidate.failure().probability(mean(candidate.component(), point), deviation);
                    own += cell.scale() * candidate.share() / Math.max(Double.MIN_NORMAL, natural);
                }
            }
            ratio = Math.min(Double.MAX_VALUE, ratio * own);
        }
        return ratio;
    }

    private double mean(int component, double[] point) {
        return byGroup ? copula.correlation().allWeight() * point[0] : copula.common(component, point);
    }
}
