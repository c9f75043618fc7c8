package org.lifeline.analysis.restoration;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.lifeline.engine.flow.OutputProbe;

/**
 * Chooses the repairs of least total time that bring one line back to its undamaged output.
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

    private List<Integer> best = List.of();
    private double bestTime;

    private LineRepairSelector(OutputProbe line, double undamaged, DamageToRepair damage, double[] working) {
        this.line = line;
        this.damage = damage;
        this.needed = undamaged * (1 - RepairPlanner.TOLERANCE);
        this.working = working;
    }

    /**
     * @param working the functionalities after the repairs for earlier lines; the chosen ones are set to 1 in it
     * @param detours by component, how dear its route is
     */
    static List<Integer> of(
            OutputProbe line, double undamaged, DamageToRepair damage, double[] working, Supplier<double[]> detours) {
        LineRepairSelector choice = new LineRepairSelector(line, undamaged, damage, working);
        if (choice.suffices()) {
            return List.of();
        }
        double[] detour = detours.get();
        return choice.among(Arrays.stream(line.relevant())
                .filter(component -> working[component] < 1)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(component -> detour[component])
                        .thenComparingDouble(component -> damage.durations()[component])
                        .reversed())
                .toList());
    }

    private List<Integer> among(List<Integer> candidates) {
        repair(candidates, true);
        giveUp(candidates);
        best = chosen(candidates);
        if (best.size() < candidates.size() && candidates.size() - best.size() < MOST_TRIED_IN_FULL) {
            bestTime = time(best);
            repair(candidates, true);
            List<Integer> optional = candidates.stream()
                    .filter(component -> !best.contains(component) || canSpare(component))
                    .toList();
            if (optional.size() <= MOST_TRIED_IN_FULL) {
                search(candidates, optional, 0);
            }
            repair(candidates, false);
            repair(best, true);
        }
        return best;
    }

    /** By halves, since most repairs can be given up in long runs. */
    private void giveUp(List<Integer> repairs) {
        repair(repairs, false);
        if (!suffices()) {
            repair(repairs, true);
            if (repairs.size() > 1) {
                giveUp(repairs.subList(0, repairs.size() / 2));
                giveUp(repairs.subList(repairs.size() / 2, repairs.size()));
            }
        }
    }

    /** Tries every way to give up more of the optional repairs, from one on. */
    private void search(List<Integer> candidates, List<Integer> optional, int from) {
        List<Integer> chosen = chosen(candidates);
        if (time(chosen) < bestTime * (1 - RepairPlanner.TOLERANCE)) {
            best = chosen;
            bestTime = time(chosen);
        }
        for (int index = from; index < optional.size(); index++) {
            repair(optional.subList(index, index + 1), false);
            if (suffices()) {
                search(candidates, optional, index + 1);
            }
            working[optional.get(index)] = 1;
        }
    }

    private boolean canSpare(int component) {
        working[component] = damage.functionality()[component];
        boolean spared = suffices();
        working[component] = 1;
        return spared;
    }

    private List<Integer> chosen(List<Integer> candidates) {
        return candidates.stream().filter(component -> working[component] == 1).toList();
    }

    private double time(List<Integer> repairs) {
        return repairs.stream()
                .mapToDouble(component -> damage.durations()[component])
                .sum();
    }

    private void repair(List<Integer> components, boolean done) {
        for (int component : components) {
            working[component] = done ? 1 : damage.functionality()[component];
        }
    }

    private boolean suffices() {
        return line.output(working) >= needed;
    }
}
