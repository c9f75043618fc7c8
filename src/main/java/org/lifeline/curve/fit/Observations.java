package org.lifeline.curve.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What was seen of items at known intensities.
 *
 * @param states the damage states' names, the lightest first
 */
public record Observations(List<String> states, List<Group> groups) {
    /**
     * So many items that reached one state and did not reach a worse one. States count from 1; every item reaches 0, and none
     * reaches the one after the last.
     *
     * @param intensity above 0
     */
    public record Group(double intensity, int reached, int spared, double count) {}

    /** How many of the items at an intensity, or at a few neighbouring ones, reached a state. */
    public record Share(double intensity, double trials, double exceedances) {}

    public Observations {
        // A fixed order, so that the result does not depend on the rows' by even a rounding.
        groups = groups.stream()
                .filter(group -> group.count() > 0)
                .sorted(Comparator.comparingDouble(Group::intensity)
                        .thenComparingInt(Group::reached)
                        .thenComparingInt(Group::spared)
                        .thenComparingDouble(Group::count))
                .toList();
    }

    public double count() {
        return groups.stream().mapToDouble(Group::count).sum();
    }

    /** The counts at each intensity, of the items that are known to have reached the state or not. */
    public List<Share> shares(int state) {
        Map<Double, Share> shares = new TreeMap<>();
        for (Group group : groups) {
            if (group.reached() >= state || group.spared() <= state) {
                shares.merge(
                        group.intensity(),
                        new Share(group.intensity(), group.count(), group.reached() >= state ? group.count() : 0),
                        Observations::pooled);
            }
        }
        return List.copyOf(shares.values());
    }

    /** The shares for a chart: single items are pooled with their neighbours, since each alone is 0 or 1. */
    public List<Share> pooledShares(int state) {
        List<Share> shares = shares(state);
        double total = shares.stream().mapToDouble(Share::trials).sum();
        double least =
                (total >= 5.0 * shares.size() && shares.size() <= 60) || total < 20 ? 0 : Math.max(5, total / 15);
        List<Share> pooled = new ArrayList<>();
        for (Share share : shares) {
            boolean joins = !pooled.isEmpty() && pooled.get(pooled.size() - 1).trials() < least;
            pooled.add(joins ? pooled(pooled.remove(pooled.size() - 1), share) : share);
        }
        return pooled;
    }

    /** As though the state had not been looked for. */
    public Observations without(int state) {
        List<String> others = new ArrayList<>(states);
        others.remove(state - 1);
        return new Observations(
                others,
                groups.stream()
                        .map(group -> new Group(
                                group.intensity(),
                                group.reached() - (group.reached() >= state ? 1 : 0),
                                group.spared() - (group.spared() > state ? 1 : 0),
                                group.count()))
                        .filter(group -> group.reached() > 0 || group.spared() <= others.size())
                        .toList());
    }

    private static Share pooled(Share a, Share b) {
        double trials = a.trials() + b.trials();
        return new Share(
                a.intensity() + (b.intensity() - a.intensity()) * b.trials() / trials,
                trials,
                a.exceedances() + b.exceedances());
    }
}
