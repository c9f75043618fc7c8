package org.lifeline.analysis.restoration;

/**
 * How hard to look for the order with the least downtime.
 *
 * @param mostExact with up to so many repairs that affect output, the best order is found for certain
 * @param trials with more, the number of orders that a local search tries
 */
record SearchEffort(int mostExact, int trials) {
    /** The order by priority is kept. */
    static final SearchEffort NONE = new SearchEffort(0, 0);
}
