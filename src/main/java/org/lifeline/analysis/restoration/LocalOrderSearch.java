package org.lifeline.analysis.restoration;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Improves an order of repairs by small random changes: a run of repairs moves, two change places, or a spare goes to another
 * component. Repairs in series pay only together, so a change that is a little worse is kept too, by a margin that shrinks
 * to nothing (threshold accepting; Dueck and Scheuer, 1990). Each trial costs one pass of the output rule, and the seed is
 * fixed, so the same damage always gets the same order.
 */
final class LocalOrderSearch {
    /** The first margin, as a share of the downtime, for each thousand trials of a round. */
    private static final double MARGIN = 0.01;

    private static final int LONGEST_ROUND = 4000;

    private final Function<RepairOrder, CapacityCurve> curveOf;
    private final IntPredicate mayMatter;
    private final SplittableRandom random = new SplittableRandom(1);
    private RepairOrder best;
    private double least;

    /** @param mayMatter false for a component whose repair cannot change the output */
    LocalOrderSearch(RepairOrder given, Function<RepairOrder, CapacityCurve> curveOf, IntPredicate mayMatter) {
        this.curveOf = curveOf;
        this.mayMatter = mayMatter;
        best = given;
        least = curveOf.apply(given).downtime();
    }

    /** Never worse than the given order. */
    RepairOrder best() {
        return best;
    }

    /** Tries an order as it is, and with the components that pass least mended first, which brings part of the output back early. */
    void consider(RepairOrder order) {
        Comparator<Integer> needed = Comparator.comparing(component -> order.lineOf()[component] == RepairPlan.NO_LINE);
        Comparator<Integer> usefulFirst = needed.thenComparing(component -> !mayMatter.test(component));
        for (Comparator<Integer> rule : List.of(
                usefulFirst,
                usefulFirst.thenComparingDouble(component -> order.damage().functionality()[component]))) {
            downtimeOf(order.rearranged(
                    Arrays.stream(order.sequence())
                            .boxed()
                            .sorted(rule)
                            .mapToInt(Integer::intValue)
                            .toArray(),
                    order.replaced()));
        }
    }

    /** Goes on from the best order so far, in rounds that each start from the best again. */
    void improve(int trials) {
        for (int left = trials; left > 0 && least > 0; left -= LONGEST_ROUND) {
            round(Math.min(left, LONGEST_ROUND));
        }
    }

    private void round(int trials) {
        int[] useful = Arrays.stream(best.sequence()).filter(mayMatter).toArray();
        RepairOrder current = best.rearranged(
                IntStream.concat(
                                Arrays.stream(useful),
                                Arrays.stream(best.sequence()).filter(mayMatter.negate()))
                        .toArray(),
                best.replaced());
        double downtime = downtimeOf(current);
        for (int trial = 0; trial < trials; trial++) {
            RepairOrder next = !current.replaced().isEmpty() && random.nextInt(8) == 0
                    ? withSpareMoved(current)
                    : withRepairsMoved(current, useful.length);
            double own = downtimeOf(next);
            if (own <= downtime + MARGIN * least * (trials - trial) / 1000) {
                current = next;
                downtime = own;
            }
        }
    }

    private double downtimeOf(RepairOrder order) {
        double downtime = curveOf.apply(order).downtime();
        if (downtime < least * (1 - CapacityCurve.TOLERANCE)) {
            best = order;
            least = downtime;
        }
        return downtime;
    }

    /** Most changes are among the repairs up to the last that a line needs, since the later ones seldom count. */
    private RepairOrder withRepairsMoved(RepairOrder order, int useful) {
        int[] sequence = order.sequence().clone();
        int early = useful;
        while (early > 1 && order.lineOf()[sequence[early - 1]] == RepairPlan.NO_LINE) {
            early--;
        }
        int one = random.nextInt(early);
        int other = random.nextInt(random.nextInt(4) == 0 ? useful : early);
        int from = Math.min(one, other);
        int to = Math.max(one, other);
        int kind = random.nextInt(4);
        if (kind == 0 || from == to) {
            sequence[from] = order.sequence()[to];
            sequence[to] = order.sequence()[from];
        } else {
            // A rotation moves one repair back or forward, or exchanges two neighbouring runs.
            int run = kind == 1 ? 1 : kind == 2 ? to - from : 1 + random.nextInt(to - from);
            System.arraycopy(order.sequence(), to + 1 - run, sequence, from, run);
            System.arraycopy(order.sequence(), from, sequence, from + run, to + 1 - run - from);
        }
        return order.rearranged(sequence, order.replaced());
    }

    private RepairOrder withSpareMoved(RepairOrder order) {
        int[] holders = order.replaced().stream().toArray();
        int holder = holders[random.nextInt(holders.length)];
        SpareStock stock = order.stock();
        int[] takers = Arrays.stream(order.sequence())
                .filter(component -> stock.typeOf()[component] == stock.typeOf()[holder]
                        && !order.replaced().get(component)
                        && mayMatter.test(component)
                        && stock.helps(component, order.damage()))
                .toArray();
        if (takers.length == 0) {
            return order;
        }
        int taker = takers[random.nextInt(takers.length)];
        BitSet replaced = (BitSet) order.replaced().clone();
        replaced.clear(holder);
        replaced.set(taker);
        int[] sequence = order.sequence().clone();
        if (mayMatter.test(holder) && random.nextBoolean()) {
            Arrays.setAll(
                    sequence,
                    place -> sequence[place] == holder ? taker : sequence[place] == taker ? holder : sequence[place]);
        }
        return order.rearranged(sequence, replaced);
    }
}
