package org.lifeline.analysis.restoration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lifeline.engine.flow.OutputProbe;

/**
 * Chooses the repairs of least total time that bring a line that is short back to its undamaged output.
 *
 * <p>That is a Steiner problem, so in general this is a heuristic: with everything repaired, it gives up each repair that the
 * line can do without, those on the dearest routes first. What is left is minimal, and is the cheapest route where one is
 * enough. Where few repairs are open to choice, every combination is then tried.
 */
final class LineRepairSelector {
    private static final int MOST_TRIED_IN_FULL = 10;

    private final OutputProbe line;
    private final DamageToRepair damage;
    private final double needed;

    /** The functionalities, with the repairs that are chosen so far. */
    private final double[] working;

    /** The repairs that the line may need, those to give up first at the start. */
    private final int[] candidates;

    private int[] best = {};
    private double bestTime;

    private LineRepairSelector(
            OutputProbe line, double undamaged, DamageToRepair damage, double[] working, double[] detours) {
        this.line = line;
        this.damage = damage;
        this.needed = undamaged * (1 - CapacityCurve.TOLERANCE);
        this.working = working;
        double[] durations = damage.durations();
        List<Integer> open = new ArrayList<>();
        for (int component : line.relevant()) {
            if (working[component] < 1) {
                open.add(component);
            }
        }
        open.sort((a, b) -> detours[a] == detours[b]
                ? Double.compare(durations[b], durations[a])
                : Double.compare(detours[b], detours[a]));
        candidates = open.stream().mapToInt(Integer::intValue).toArray();
    }

    /**
     * @param working the functionalities after the repairs for earlier lines; the chosen ones are set to 1 in it
     * @param detours by component, how dear its route is
     */
    static List<Integer> of(
            OutputProbe line, double undamaged, DamageToRepair damage, double[] working, double[] detours) {
        return Arrays.stream(new LineRepairSelector(line, undamaged, damage, working, detours).choose())
                .boxed()
                .toList();
    }

    private int[] choose() {
        repair(candidates, 0, candidates.length, true);
        giveUp();
        best = chosen();
        if (best.length < candidates.length && candidates.length - best.length < MOST_TRIED_IN_FULL) {
            bestTime = time(best);
            repair(candidates, 0, candidates.length, true);
            int[] optional = Arrays.stream(candidates)
                    .filter(component ->
                            Arrays.stream(best).noneMatch(kept -> kept == component) || canSpare(component))
                    .limit(MOST_TRIED_IN_FULL + 1)
                    .toArray();
            if (optional.length <= MOST_TRIED_IN_FULL) {
                search(optional, 0, time(candidates), time(optional));
            }
            repair(candidates, 0, candidates.length, false);
            repair(best, 0, best.length, true);
        }
        return best;
    }

    /** Gives up each repair in turn if it can. Most go in long runs, so it tries runs, whose length follows its luck. */
    private void giveUp() {
        int run = (candidates.length + 1) / 2;
        boolean lucky = false;
        int from = 0;
        while (from < candidates.length) {
            int to = Math.min(candidates.length, from + run);
            repair(candidates, from, to, false);
            boolean suffices = suffices();
            if (suffices) {
                run = lucky ? 2 * (to - from) : run;
                from = to;
            } else {
                repair(candidates, from, to, true);
                run = (to - from + 1) / 2;
                from = to - from == 1 ? to : from;
            }
            lucky = suffices;
        }
    }

    /**
     * Tries every way to give up more of the optional repairs, from one on, that could beat the best.
     *
     * @param time of the repairs that are chosen so far
     * @param optionalTime of the optional ones from that one on
     */
    private void search(int[] optional, int from, double time, double optionalTime) {
        if (time < bestTime * (1 - CapacityCurve.TOLERANCE)) {
            best = chosen();
            bestTime = time(best);
        }
        double left = optionalTime;
        for (int index = from;
                index < optional.length && time - left < bestTime * (1 - CapacityCurve.TOLERANCE);
                index++) {
            double duration = damage.durations()[optional[index]];
            left -= duration;
            repair(optional, index, index + 1, false);
            if (suffices()) {
                search(optional, index + 1, time - duration, left);
            }
            working[optional[index]] = 1;
        }
    }

    private boolean canSpare(int component) {
        working[component] = damage.functionality()[component];
        boolean spared = suffices();
        working[component] = 1;
        return spared;
    }

    private int[] chosen() {
        return Arrays.stream(candidates)
                .filter(component -> working[component] == 1)
                .toArray();
    }

    private double time(int[] repairs) {
        double time = 0;
        for (int component : repairs) {
            time += damage.durations()[component];
        }
        return time;
    }

    private void repair(int[] components, int from, int to, boolean done) {
        for (int index = from; index < to; index++) {
            working[components[index]] = done ? 1 : damage.functionality()[components[index]];
        }
    }

    private boolean suffices() {
        return line.output(working) >= needed;
    }
}
