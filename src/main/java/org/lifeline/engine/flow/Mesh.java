package org.lifeline.engine.flow;

import java.util.List;

/**
 * The part of a network between a supply and a line that no series or parallel reduction can simplify. Node 0 is the
 * source and node 1 the sink.
 *
 * @param enough the flow beyond which more is of no use
 */
record Mesh(int nodes, List<Link> links, double enough) {
    static final int SOURCE = 0;
    static final int SINK = 1;

    /** Two neighbours, the terms for the capacity in each direction, and the values that those never exceed. */
    record Link(int from, int to, int forward, int backward, double mostForward, double mostBackward) {}
}
