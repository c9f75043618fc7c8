package org.lifeline.analysis.restoration;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Finds the order of a few repairs, and the use of the spares, with the least downtime, by branch and bound.
 *
 * <p>For each way to give out the spares, every repair that could start on the next free stream is tried. A branch ends
 * once its downtime so far, plus a lower bound on the rest, is no better than the best known. Repairs that are alike start
 * in one order only. The worst case is n! / streams! orders for each use of the spares.
 */
final class ExactOrderSearch {
    private static final int BRANCHES_BETWEEN_LOOKS = 1 << 14;

    private final OutputLossTable table;
    private final RepairOrder given;
    private final Runnable stopIfCancelled;
    private final int count;
    private final int all;
    private final boolean[][] alike;

    /** By set, the least loss of any of its subsets. It is the loss itself unless a repair can do harm. */
    private final double[] leastLosses;

    // The use of the spares that is being tried, and what follows from it.
    private int spares;
    private final double[] durations;
    private final int[] mustFollow;
    private final double[] timeNeeded;
    private final double[] boundsAfter;
    private final double[] leastAreas;
    private int[] setsByTime = {};

    // The branch: each stream's repair as a set and its end, and the repairs in the order of their starts.
    private final int[] running;
    private final double[] free;
    private final int[] branch;
    private long branches;

    private double least;
    private RepairOrder best;

    private ExactOrderSearch(
            OutputLossTable table, RepairOrder given, double downtime, int streams, Runnable stopIfCancelled) {
        this.table = table;
        this.given = given;
        this.stopIfCancelled = stopIfCancelled;
        best = given;
        least = downtime;
        count = table.repairs().length;
        all = (1 << count) - 1;
        alike = new boolean[count][count];
        leastLosses = table.losses().clone();
        for (int repair = 0; repair < count; repair++) {
            for (int before = 0; before < repair; before++) {
                alike[before][repair] = table.areAlike(before, repair);
            }
            for (int set = 0; set <= all; set++) {
                leastLosses[set] = Math.min(leastLosses[set], leastLosses[set & ~(1 << repair)]);
            }
        }
        durations = new double[count];
        mustFollow = new int[count];
        timeNeeded = new double[all + 1];
        boundsAfter = new double[all + 1];
        leastAreas = new double[all + 1];
        running = new int[Math.min(streams, count)];
        free = new double[running.length];
        branch = new int[count];
    }

    /**
     * @param downtime that of the given order, which is returned unless another is better
     */
    static RepairOrder best(
            OutputLossTable table,
            RepairOrder given,
            double downtime,
            int streams,
            double offset,
            Runnable stopIfCancelled) {
        ExactOrderSearch search = new ExactOrderSearch(table, given, downtime, streams, stopIfCancelled);
        for (int spares = 0; spares <= search.all; spares++) {
            if (search.isWorthTrying(spares)) {
                search.use(spares);
                search.fillStreams(0, 0, offset);
            }
        }
        return search.best;
    }

    /** Every spare that can help is used, and of two repairs that are alike the longer gets it first. */
    private boolean isWorthTrying(int replaced) {
        SpareStock stock = given.stock();
        int[] repairs = table.repairs();
        int[] left = stock.counts().clone();
        IntStream.range(0, count)
                .filter(repair -> has(replaced, repair))
                .forEach(repair -> left[stock.typeOf()[repairs[repair]]]--);
        for (int repair = 0; repair < count; repair++) {
            int type = stock.typeOf()[repairs[repair]];
            boolean helps = stock.helps(repairs[repair], given.damage());
            if (has(replaced, repair) ? !helps || left[type] < 0 : helps && left[type] > 0) {
                return false;
            }
            for (int before = 0; before < repair && helps; before++) {
                if (alike[before][repair]
                        && stock.typeOf()[repairs[before]] == type
                        && has(replaced, before) != has(replaced, repair)
                        && has(replaced, before) != (ownDuration(before) >= ownDuration(repair))) {
                    return false;
                }
            }
        }
        return true;
    }

    private double ownDuration(int repair) {
        return given.damage().durations()[table.repairs()[repair]];
    }

    private void use(int replaced) {
        spares = replaced;
        for (int repair = 0; repair < count; repair++) {
            durations[repair] = has(spares, repair) ? given.stock().time(table.repairs()[repair]) : ownDuration(repair);
            mustFollow[repair] = 0;
            for (int before = 0; before < repair; before++) {
                mustFollow[repair] |= alike[before][repair] && durations[before] == durations[repair] ? 1 << before : 0;
            }
        }
        for (int set = 0; set <= all; set++) {
            double work = 0;
            double longest = 0;
            for (int repair = 0; repair < count; repair++) {
                work += has(set, repair) ? durations[repair] : 0;
                longest = Math.max(longest, has(set, repair) ? durations[repair] : 0);
            }
            timeNeeded[set] = Math.max(longest, work / Math.max(1, free.length));
        }
        setsByTime = IntStream.rangeClosed(0, all)
                .boxed()
                .sorted(Comparator.comparingDouble(set -> timeNeeded[set]))
                .mapToInt(Integer::intValue)
                .toArray();
        Arrays.fill(boundsAfter, Double.NaN);
        Arrays.fill(leastAreas, Double.POSITIVE_INFINITY);
    }

    /** The first repairs start together, so their order does not matter. */
    private void fillStreams(int stream, int started, double offset) {
        if (stream == free.length) {
            advance(started, 0, 0, 0);
            return;
        }
        for (int repair = stream == 0 ? 0 : branch[stream - 1] + 1; repair < count; repair++) {
            if (mayStart(repair, started)) {
                start(repair, stream, offset, started);
                fillStreams(stream + 1, started | 1 << repair, offset);
            }
        }
    }

    /** Goes on to the end of the next repair, and tries each that could follow it. */
    private void advance(int started, int doneBefore, double before, double areaBefore) {
        if (doneBefore == all) {
            keep(areaBefore);
            return;
        }
        if (++branches % BRANCHES_BETWEEN_LOOKS == 0) {
            stopIfCancelled.run();
        }
        int stream = 0;
        for (int other = 1; other < free.length; other++) {
            stream = free[other] < free[stream] ? other : stream;
        }
        double now = free[stream];
        int ended = running[stream];
        int done = doneBefore | ended;
        double area = areaBefore + table.losses()[doneBefore] * (now - before);
        if (area + bound(started, now) >= least * (1 - CapacityCurve.TOLERANCE) || isBeaten(done, area)) {
            return;
        }
        if (started == all) {
            free[stream] = Double.POSITIVE_INFINITY;
            advance(all, done, now, area);
        }
        for (int repair = 0; repair < count; repair++) {
            if (mayStart(repair, started)) {
                start(repair, stream, now, started);
                advance(started | 1 << repair, done, now, area);
            }
        }
        free[stream] = now;
        running[stream] = ended;
    }

    /** On one stream, the same repairs end at the same time in any order, so only the best way there need go on. */
    private boolean isBeaten(int done, double area) {
        boolean beaten = free.length == 1 && area >= leastAreas[done];
        leastAreas[done] = Math.min(leastAreas[done], area);
        return beaten;
    }

    /** The downtime still to come is at least what one running repair, or those that have not started, must cause. */
    private double bound(int started, double now) {
        if (Double.isNaN(boundsAfter[started])) {
            double area = 0;
            double time = 0;
            double loss = leastLosses[started];
            for (int index = 0; index <= all && loss > 0; index++) {
                int more = setsByTime[index];
                if ((more & started) == 0 && leastLosses[started | more] < loss) {
                    area += loss * (timeNeeded[more] - time);
                    time = timeNeeded[more];
                    loss = leastLosses[started | more];
                }
            }
            boundsAfter[started] = area;
        }
        double bound = boundsAfter[started];
        for (int stream = 0; stream < free.length; stream++) {
            if (free[stream] < Double.POSITIVE_INFINITY) {
                bound = Math.max(bound, leastLosses[all & ~running[stream]] * (free[stream] - now));
            }
        }
        return bound;
    }

    private boolean mayStart(int repair, int started) {
        return !has(started, repair) && (mustFollow[repair] & ~started) == 0;
    }

    private void start(int repair, int stream, double time, int started) {
        branch[Integer.bitCount(started)] = repair;
        running[stream] = 1 << repair;
        free[stream] = time + durations[repair];
    }

    /** The repairs that do not affect output follow, and get the spares that are left. */
    private void keep(double downtime) {
        if (downtime >= least * (1 - CapacityCurve.TOLERANCE)) {
            return;
        }
        least = downtime;
        int[] repairs = table.repairs();
        int[] sequence = IntStream.concat(
                        Arrays.stream(branch).map(repair -> repairs[repair]), Arrays.stream(given.sequence()))
                .distinct()
                .toArray();
        BitSet replaced = new BitSet();
        IntStream.range(0, count)
                .filter(repair -> has(spares, repair))
                .forEach(repair -> replaced.set(repairs[repair]));
        given.stock()
                .allocate(
                        Arrays.stream(sequence)
                                .boxed()
                                .sorted(given.damage().longestFirst())
                                .toList(),
                        given.damage(),
                        replaced);
        best = given.rearranged(sequence, replaced);
    }

    private static boolean has(int set, int repair) {
        return (set >> repair & 1) == 1;
    }
}
