package org.lifeline.engine.flow;

import java.util.Arrays;

/** Finds whether a mesh has an open path from its source to its sink, in 64 samples at once. A sample is one bit. */
final class OpenPaths {
    private final int[] firstArc;
    private final int[] nextArc;
    private final int[] head;

    /** By arc: the samples in which it is open. */
    private final long[] open;

    /** By node: the samples in which it has been reached. */
    private final long[] reached;

    // A ring of the nodes that have samples to pass on.
    private final int[] queue;
    private final boolean[] queued;

    /** The arrays are those of {@link MeshSolver}. */
    OpenPaths(int[] firstArc, int[] nextArc, int[] head) {
        this.firstArc = firstArc;
        this.nextArc = nextArc;
        this.head = head;
        open = new long[head.length];
        reached = new long[firstArc.length];
        queue = new int[Integer.highestOneBit(firstArc.length) * 2];
        queued = new boolean[firstArc.length];
    }

    void setOpen(int arc, long samples) {
        open[arc] = samples;
    }

    /** Those of the samples that have such a path. */
    long toSink(long samples) {
        Arrays.fill(reached, 0);
        reached[Mesh.SOURCE] = samples;
        queue[0] = Mesh.SOURCE;
        int wrap = queue.length - 1;
        int added = 1;
        for (int taken = 0; taken != added; taken++) {
            int node = queue[taken & wrap];
            queued[node] = false;
            long unsettled = reached[node] & ~reached[Mesh.SINK];
            for (int arc = firstArc[node]; arc != MeshSolver.NONE; arc = nextArc[arc]) {
                int next = head[arc];
                long gained = unsettled & open[arc] & ~reached[next];
                reached[next] |= gained;
                if (gained != 0 && !queued[next]) {
                    queued[next] = true;
                    queue[added++ & wrap] = next;
                }
            }
        }
        return reached[Mesh.SINK];
    }
}
