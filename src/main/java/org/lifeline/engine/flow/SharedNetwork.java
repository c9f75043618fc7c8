package org.lifeline.engine.flow;

import java.util.List;

/**
 * What is left of a facility's network, under the shared rule, once series and parallel parts are reduced. Each
 * commodity has nodes of its own.
 *
 * @param sources by commodity, the node at which it starts
 * @param lines in order of priority
 * @param demand the most that all the lines together can take
 */
record SharedNetwork(int nodes, List<Arc> arcs, List<Integer> sources, List<Line> lines, double demand) {
    /** A one-way arc, with the term for its capacity. */
    record Arc(int from, int to, int capacity) {}

    /**
     * @param taps by commodity, the node from which the line takes it
     * @param capacity the term for the most that it can take
     * @param result the function that is to hold its output
     */
    record Line(List<Integer> taps, int capacity, int result) {}

    /** Later lines never take flow from earlier ones, so they can be left out. */
    SharedNetwork upTo(int lastLine) {
        return new SharedNetwork(nodes, arcs, sources, lines.subList(0, lastLine + 1), demand);
    }
}
