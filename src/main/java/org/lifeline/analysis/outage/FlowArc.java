package org.lifeline.analysis.outage;

/** One element of a commodity's network, with what it can carry and what it does, as fractions of the nominal output. */
final class FlowArc {
    /** A flow, or room for one, below this is rounding error. */
    static final double NEGLIGIBLE = 1e-9;

    final int from;
    final int to;
    final double capacity;
    double flow;

    FlowArc(int from, int to, double capacity) {
        this.from = from;
        this.to = to;
        this.capacity = capacity;
    }

    boolean carries() {
        return flow > NEGLIGIBLE;
    }

    boolean hasRoom() {
        return capacity - flow > NEGLIGIBLE;
    }

    /** The most that could be sent along it from one of its ends. */
    double roomFrom(int end) {
        return end == from ? capacity - flow : flow;
    }

    int across(int end) {
        return end == from ? to : from;
    }
}
