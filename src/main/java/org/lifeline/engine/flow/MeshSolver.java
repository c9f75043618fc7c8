package org.lifeline.engine.flow;

import java.util.Arrays;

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
    private static final double NEGLIGIBLE = 1e-14;

    private final double enough;
    private final int[] firstArc;
    // Arcs come in pairs: an arc's reverse is its index with the lowest bit flipped.
    private final int[] nextArc;
    private final int[] head;
    private final int[] capacity;
    private final double[] flow;

    private final int[] lastsUntil;
    private final int[] arrivedBy;
    private final int[] queue;
    private final boolean[] queued;
    private final int[] foundEnds;
    private final double[] foundFlows;

    MeshSolver(Mesh mesh, int levels) {
        int arcs = 2 * mesh.links().size();
        enough = mesh.enough();
        firstArc = new int[mesh.nodes()];
        nextArc = new int[arcs];
        head = new int[arcs];
        capacity = new int[arcs];
        flow = new double[arcs];
        lastsUntil = new int[mesh.nodes()];
        arrivedBy = new int[mesh.nodes()];
        queue = new int[Integer.highestOneBit(mesh.nodes()) * 2];
        queued = new boolean[mesh.nodes()];
        foundEnds = new int[levels];
        foundFlows = new double[levels];
        Arrays.fill(firstArc, -1);
        for (int arc = 0; arc < arcs; arc++) {
            Mesh.Link link = mesh.links().get(arc / 2);
            boolean forward = arc % 2 == 0;
            int tail = forward ? link.from() : link.to();
            head[arc] = forward ? link.to() : link.from();
            capacity[arc] = forward ? link.forward() : link.backward();
            nextArc[arc] = firstArc[tail];
            firstArc[tail] = arc;
        }
    }

    void solve(int function, StepFunctions steps, boolean mayRise) {
        steps.begin(function);
        int from = 0;
        while (from < steps.levels()) {
            int to = mayRise ? nextRise(steps, from) : steps.levels();
            solveStretch(steps, from, to);
            from = to;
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

    /** The level, at most {@code until}, at which the best path with spare capacity fails; {@code from} if there is none. */
    private int findLongestLastingPath(StepFunctions steps, int from, int until) {
        Arrays.fill(lastsUntil, from);
        lastsUntil[Mesh.SOURCE] = until;
        int wrap = queue.length - 1;
        int taken = 0;
        int added = 1;
        queue[0] = Mesh.SOURCE;
        while (taken != added) {
            int node = queue[taken++ & wrap];
            queued[node] = false;
            for (int arc = firstArc[node]; arc >= 0 && lastsUntil[node] > lastsUntil[Mesh.SINK]; arc = nextArc[arc]) {
                int next = head[arc];
                if (lastsUntil[next] >= lastsUntil[node]) {
                    continue;
                }
                int lasts = Math.min(lastsUntil[node], hasSpareUntil(steps, arc, from, until));
                if (lasts > lastsUntil[next]) {
                    lastsUntil[next] = lasts;
                    arrivedBy[next] = arc;
                    if (!queued[next] && next != Mesh.SINK) {
                        queued[next] = true;
                        queue[added++ & wrap] = next;
                    }
                }
            }
        }
        return lastsUntil[Mesh.SINK];
    }

    private int hasSpareUntil(StepFunctions steps, int arc, int from, int until) {
        double used = flow[arc] + NEGLIGIBLE;
        int step = stepAt(steps, arc, from);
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
        int step = steps.first(capacity[arc]);
        while (steps.end(step) <= level) {
            step++;
        }
        return step;
    }
}
