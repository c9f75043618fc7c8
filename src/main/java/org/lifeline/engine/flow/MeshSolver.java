package org.lifeline.engine.flow;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The maximum flow through a mesh at every level of a sweep at once.
 *
 * <p>Over a stretch of levels where no capacity rises, a flow that fits at one level fits at all lower ones. So the
 * solver always augments along the path that lasts to the highest level, and works down from there, never undoing its
 * work. A mesh whose parts work fully or not at all is settled for the whole sweep by one search. Where a capacity does
 * rise, a new stretch starts, which keeps the answer exact.
 */
final class MeshSolver {
    /** Spare capacity below this is rounding error. */
    static final double NEGLIGIBLE = 1e-14;

    static final int NONE = -1;

    /** For fewer levels than this, a search of each is faster than a pass over all the arcs. */
    private static final int WORTH_ONE_PASS = 3;

    private final double enough;
    private final int[] firstArc;

    // Arcs come in pairs: an arc's reverse is its index with the lowest bit flipped.
    private final int[] nextArc;
    private final int[] head;
    private final int[] capacity;
    private final double[] flow;

    /** By arc: a step of its capacity that starts no later than the current stretch. */
    private final int[] stepSoFar;

    /** By node: the arc by which the search reached it. */
    private final int[] arrivedBy;

    private final int[] queue;

    // By level, a chain of the arcs that the search has met and that have spare capacity only up to that level.
    private final int[] firstWaiting;
    private final int[] nextWaiting;

    private final int[] foundEnds;
    private final double[] foundFlows;

    // The flow with nothing damaged, the arcs that it used, and by arc the capacity that it relied on.
    private final double undamagedFlow;
    private final int[] usedArcs;
    private final double[] reliedOn;

    private final OpenPaths openPaths;

    MeshSolver(Mesh mesh, int levels) {
        int arcs = 2 * mesh.links().size();
        enough = mesh.enough();
        firstArc = new int[mesh.nodes()];
        nextArc = new int[arcs];
        head = new int[arcs];
        capacity = new int[arcs];
        flow = new double[arcs];
        stepSoFar = new int[arcs];
        arrivedBy = new int[mesh.nodes()];
        queue = new int[mesh.nodes()];
        firstWaiting = new int[levels + 1];
        nextWaiting = new int[arcs];
        foundEnds = new int[levels];
        foundFlows = new double[levels];
        reliedOn = new double[arcs];

        StepFunctions undamaged = new StepFunctions(arcs, 1);
        Arrays.fill(firstArc, NONE);
        for (int arc = 0; arc < arcs; arc++) {
            Mesh.Link link = mesh.links().get(arc / 2);
            boolean forward = arc % 2 == 0;
            int tail = forward ? link.from() : link.to();
            head[arc] = forward ? link.to() : link.from();
            capacity[arc] = forward ? link.forward() : link.backward();
            nextArc[arc] = firstArc[tail];
            firstArc[tail] = arc;
            undamaged.constant(arc, forward ? link.mostForward() : link.mostBackward());
            stepSoFar[arc] = undamaged.first(arc);
        }
        openPaths = new OpenPaths(firstArc, nextArc, head);
        undamagedFlow = solveUndamaged(undamaged);
        usedArcs = IntStream.range(0, arcs).filter(arc -> reliedOn[arc] > 0).toArray();
    }

    void solve(int function, StepFunctions steps, boolean mayRise) {
        steps.begin(function);
        rewind(steps);
        int from = 0;
        while (from < steps.levels()) {
            int to = mayRise ? nextRise(steps, from) : steps.levels();
            solveStretch(steps, from, to);
            from = to;
        }
    }

    /**
     * Gives each level what a search of that level alone would, but searches few of them. Sets of levels are bits.
     *
     * <p>Light damage mostly misses the undamaged flow's paths. A search would then find the same paths and amounts again,
     * since it takes the first of the shortest. Otherwise, the flow is 0 if no path is open, and it is enough if one is
     * and no arc carries only a part of that.
     */
    void solveEachLevel(int function, StepFunctions steps) {
        long disturbed = 0;
        for (int arc : usedArcs) {
            disturbed |= levelsBelow(steps, arc, reliedOn[arc]);
        }
        long open = disturbed;
        long partial = disturbed;
        if (Long.bitCount(disturbed) >= WORTH_ONE_PASS) {
            partial = 0;
            for (int arc = 0; arc < capacity.length; arc++) {
                long closed = levelsBelow(steps, arc, Math.nextUp(NEGLIGIBLE));
                openPaths.setOpen(arc, ~closed);
                partial |= levelsBelow(steps, arc, enough) & ~closed;
            }
            open = openPaths.toSink(disturbed);
        }
        if ((open & partial) != 0) {
            rewind(steps);
        }
        steps.begin(function);
        for (int level = 0; level < steps.levels(); level++) {
            long bit = 1L << level;
            if ((disturbed & bit) == 0) {
                steps.extend(level + 1, undamagedFlow);
            } else if ((open & partial & bit) == 0) {
                steps.extend(level + 1, (open & bit) == 0 ? 0 : enough);
            } else {
                solveStretch(steps, level, level + 1);
            }
        }
    }

    private double solveUndamaged(StepFunctions undamaged) {
        double total = 0;
        while (total < enough - NEGLIGIBLE && findLongestLastingPath(undamaged, 0, 1) > 0) {
            total += augment(undamaged, 0, enough - total);
            for (int node = Mesh.SINK; node != Mesh.SOURCE; node = head[arrivedBy[node] ^ 1]) {
                int arc = arrivedBy[node];
                // A hair more than the flow, so that no rounding could make a smaller capacity the path's narrowest.
                double ample = Math.nextUp(flow[arc] + NEGLIGIBLE);
                reliedOn[arc] = Math.max(reliedOn[arc], Math.min(ample, undamaged.value(stepSoFar[arc])));
            }
        }
        return total;
    }

    /** A bit for each level at which the arc's capacity is below the bound. */
    private long levelsBelow(StepFunctions steps, int arc, double bound) {
        long below = 0;
        long onwards = -1;
        for (int step = steps.first(capacity[arc]), end = 0; end < steps.levels(); step++) {
            end = steps.end(step);
            long beyond = -2L << (end - 1);
            // The sign of the difference, since a branch here would be a guess.
            below |= onwards & ~beyond & (Double.doubleToRawLongBits(steps.value(step) - bound) >> 63);
            onwards = beyond;
        }
        return below;
    }

    private void rewind(StepFunctions steps) {
        for (int arc = 0; arc < capacity.length; arc++) {
            stepSoFar[arc] = steps.first(capacity[arc]);
        }
    }

    private int nextRise(StepFunctions steps, int from) {
        int rise = steps.levels();
        for (int term : capacity) {
            for (int step = steps.first(term); steps.end(step) < rise; step++) {
                if (steps.end(step) > from && steps.value(step + 1) > steps.value(step)) {
                    rise = steps.end(step);
                    break;
                }
            }
        }
        return rise;
    }

    private void solveStretch(StepFunctions steps, int from, int to) {
        Arrays.fill(flow, 0);
        double total = 0;
        int found = 0;
        int until = to;
        while (total < enough - NEGLIGIBLE) {
            until = findLongestLastingPath(steps, from, until);
            if (until == from) {
                break;
            }
            total += augment(steps, until - 1, enough - total);
            if (found == 0 || foundEnds[found - 1] != until) {
                found++;
            }
            foundEnds[found - 1] = until;
            foundFlows[found - 1] = total;
        }
        for (int i = found - 1; i >= 0; i--) {
            steps.extend(foundEnds[i], foundFlows[i]);
        }
        if (found == 0 || foundEnds[0] < to) {
            steps.extend(to, 0);
        }
    }

    /**
     * The level, at most {@code until}, at which the best path with spare capacity fails; {@code from} if there is none.
     *
     * <p>It searches breadth first over the arcs that last to a level, and lowers the level only when they are spent. So
     * each arc is met once: this is Dijkstra's search for the widest path, with a bucket for each level.
     */
    private int findLongestLastingPath(StepFunctions steps, int from, int until) {
        Arrays.fill(arrivedBy, NONE);
        Arrays.fill(firstWaiting, from, until + 1, NONE);
        arrivedBy[Mesh.SOURCE] = 0;
        queue[0] = Mesh.SOURCE;
        int taken = 0;
        int added = 1;
        for (int level = until; level > from; level--) {
            for (int arc = firstWaiting[level]; arc != NONE; arc = nextWaiting[arc]) {
                if (arrivedBy[head[arc]] == NONE) {
                    arrivedBy[head[arc]] = arc;
                    queue[added++] = head[arc];
                }
            }
            while (taken < added && arrivedBy[Mesh.SINK] == NONE) {
                for (int arc = firstArc[queue[taken++]]; arc != NONE; arc = nextArc[arc]) {
                    if (arrivedBy[head[arc]] != NONE) {
                        continue;
                    }
                    int lasts = hasSpareUntil(steps, arc, from, level);
                    if (lasts >= level) {
                        arrivedBy[head[arc]] = arc;
                        queue[added++] = head[arc];
                    } else {
                        nextWaiting[arc] = firstWaiting[lasts];
                        firstWaiting[lasts] = arc;
                    }
                }
            }
            if (arrivedBy[Mesh.SINK] != NONE) {
                return level;
            }
        }
        return from;
    }

    private int hasSpareUntil(StepFunctions steps, int arc, int from, int until) {
        double used = flow[arc] + NEGLIGIBLE;
        int step = stepAt(steps, arc, from);
        stepSoFar[arc] = step;
        int end = from;
        while (end < until && steps.value(step) > used) {
            end = steps.end(step++);
        }
        return end;
    }

    private double augment(StepFunctions steps, int level, double wanted) {
        double amount = wanted;
        for (int node = Mesh.SINK; node != Mesh.SOURCE; node = head[arrivedBy[node] ^ 1]) {
            int arc = arrivedBy[node];
            amount = Math.min(amount, steps.value(stepAt(steps, arc, level)) - flow[arc]);
        }
        for (int node = Mesh.SINK; node != Mesh.SOURCE; node = head[arrivedBy[node] ^ 1]) {
            flow[arrivedBy[node]] += amount;
            flow[arrivedBy[node] ^ 1] -= amount;
        }
        return amount;
    }

    private int stepAt(StepFunctions steps, int arc, int level) {
        int step = stepSoFar[arc];
        while (steps.end(step) <= level) {
            step++;
        }
        return step;
    }
}
