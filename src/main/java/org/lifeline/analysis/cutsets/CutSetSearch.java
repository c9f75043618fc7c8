package org.lifeline.analysis.cutsets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * Finds the minimal cut sets of one order, straight from the output rule.
 *
 * <p>While the event has not happened, some minimal set of working components keeps it from happening, and any cut must take
 * one of those. So the search branches on that short list and not on all components. A component that one branch has taken is
 * spared in the later ones, so no set is met twice.
 *
 * <p>Where a failure can free flow, the short list must keep the event away whichever of the other components fail, and not
 * only when all do. {@link TopEvent.Test#threat} tells that.
 *
 * <p>The short list is a path set, and finding one takes hundreds of tests. So where it can, the search takes one from
 * {@link KnownSets}.
 */
final class CutSetSearch {
    private final TopEvent.Test test;
    private final double[] lowest;
    private final BasicEvents events;
    private final double cutOff;
    private final Budget budget;
    private final KnownSets known;

    /** So many of a set's last components may be sought among the known path sets. */
    private final int shortcutDepth;

    private final int[] relevant;
    private final double[] functionality;
    private final BitSet spared = new BitSet();
    private final List<Integer> failed = new ArrayList<>();
    private final List<List<Integer>> found = new ArrayList<>();
    private boolean deeper;

    /** Counts the work, and gives up when there has been too much. */
    static final class Budget {
        private final Runnable tick;
        private double left;
        private long tests;

        Budget(double work, Runnable tick) {
            left = work;
            this.tick = tick;
        }

        boolean isSpent() {
            return left < 0;
        }

        void exhaust() {
            left = -1;
        }

        private void spend(int work) {
            left -= work;
            if (++tests % 1024 == 0) {
                tick.run();
            }
        }
    }

    CutSetSearch(TopEvent.Test test, BasicEvents events, double cutOff, Budget budget, KnownSets known) {
        this.test = test;
        this.events = events;
        lowest = events.lowest;
        this.cutOff = cutOff;
        this.budget = budget;
        this.known = known;
        // No result may depend on shortcuts. How far a limited search gets depends on its count of tests.
        // Correlated probabilities round by the order of the sets, which only a shortcut at the last step keeps.
        if (Double.isFinite(budget.left) || !test.isMonotone()) {
            shortcutDepth = 0;
        } else {
            shortcutDepth = events.areIndependent() ? Integer.MAX_VALUE : 1;
        }
        relevant = test.relevant();
        functionality = TopEvent.sound(lowest.length);
    }

    /** Each set's components, rising. It is incomplete if the budget is spent. */
    List<List<Integer>> ofOrder(int order) {
        extend(order);
        return found;
    }

    /** True if there may be sets of a higher order. */
    boolean mayGoDeeper() {
        return deeper;
    }

    private void extend(int more) {
        if (found.size() > CutSets.MOST_SETS) {
            return;
        }
        // Whether there may be larger sets is settled the plain way first, which takes only a few steps.
        if (deeper && shortcutDepth > 0 && more <= shortcutDepth) {
            extendByKnownSets(more);
        } else if (happens()) {
            keepIfMinimal(more);
        } else if (more == 0) {
            deeper = true;
        } else if (!budget.isSpent()) {
            branch(
                    needed(Arrays.stream(relevant)
                            .filter(component -> !spared.get(component))
                            .toArray()),
                    more);
        }
    }

    private void extendByKnownSets(int more) {
        List<BitSet> paths = known.pathsLeftBy(failed);
        if ((more == 0 && !paths.isEmpty()) || known.endInCut(failed)) {
            return;
        }
        if (paths.isEmpty() && happens()) {
            keepIfMinimal(more);
            return;
        }
        if (paths.isEmpty() && (more > 0 || known.countMiss())) {
            known.addPath(needed(
                    known.mostUsedFirst(Arrays.stream(relevant).filter(component -> !failed.contains(component)))));
            paths = known.pathsLeftBy(failed);
        }
        if (more > 0) {
            BitSet suspects = new BitSet();
            suspects.or(Collections.min(paths, Comparator.comparingInt(BitSet::cardinality)));
            if (more == 1) {
                paths.forEach(suspects::and);
            }
            suspects.andNot(spared);
            branch(suspects.stream().boxed().toList(), more);
        }
    }

    private void keepIfMinimal(int more) {
        if (more == 0 && failed.stream().noneMatch(this::isNeedless)) {
            found.add(failed.stream().sorted().toList());
        }
    }

    private void branch(List<Integer> needed, int more) {
        for (int component : needed) {
            spared.set(component);
            failed.add(component);
            if (events.mayReach(failed, cutOff)) {
                functionality[component] = lowest[component];
                extend(more - 1);
                functionality[component] = 1;
            }
            failed.remove(failed.size() - 1);
        }
        needed.forEach(spared::clear);
    }

    /** Of these components, a minimal set whose working keeps the event from happening. The first are given up first. */
    private List<Integer> needed(int[] open) {
        giveUp(test.threat(functionality), open, 0, open.length);
        List<Integer> needed = Arrays.stream(open)
                .filter(component -> functionality[component] == 1)
                .boxed()
                .toList();
        Arrays.stream(open).forEach(component -> functionality[component] = 1);
        return needed;
    }

    private void giveUp(Predicate<double[]> threat, int[] open, int from, int to) {
        for (int index = from; index < to; index++) {
            functionality[open[index]] = lowest[open[index]];
        }
        budget.spend(relevant.length);
        if (threat.test(functionality)) {
            for (int index = from; index < to; index++) {
                functionality[open[index]] = 1;
            }
            if (to - from > 1) {
                giveUp(threat, open, from, (from + to) / 2);
                giveUp(threat, open, (from + to) / 2, to);
            }
        }
    }

    private boolean isNeedless(int component) {
        functionality[component] = 1;
        boolean still = happens();
        functionality[component] = lowest[component];
        return still;
    }

    private boolean happens() {
        budget.spend(relevant.length);
        return test.happens(functionality);
    }
}
