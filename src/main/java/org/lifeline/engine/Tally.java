package org.lifeline.engine;

import java.io.Serializable;

/**
 * The running totals of a simulation's samples. Its size does not depend on their number, and two tallies merge
 * exactly.
 */
final class Tally implements Serializable {
    final TotalTally loss;
    final TotalTally output;

    /** By line, then level. */
    final Int128Sums lineOutputs;

    /** A row for each state of each component: the samples in that state or a worse one. */
    final LevelCounts componentStates;

    /** A row for each member of each costed class. Row k of a class is the samples in which more than k have failed. */
    final LevelCounts failedMembers;

    private final int levels;
    private final int lines;

    Tally(CompiledFacility model, int levels) {
        this.levels = levels;
        lines = model.facility.lines().size();
        loss = new TotalTally(levels, model.states());
        output = new TotalTally(levels, model.states());
        lineOutputs = new Int128Sums(Math.multiplyExact(lines, levels));
        componentStates =
                new LevelCounts(model.firstSlot[model.facility.components().size()], levels);
        failedMembers = new LevelCounts(model.firstClassRow[model.classThresholds.length], levels);
    }

    void merge(Tally other) {
        loss.merge(other.loss);
        output.merge(other.output);
        lineOutputs.merge(other.lineOutputs);
        componentStates.merge(other.componentStates);
        failedMembers.merge(other.failedMembers);
    }

    /** Ends the sampling: turns the changes from level to level into each level's totals. */
    void accumulate() {
        loss.accumulate();
        output.accumulate();
        for (int line = 0; line < lines; line++) {
            lineOutputs.accumulate(line * levels, levels);
        }
        componentStates.accumulate();
        failedMembers.accumulate();
    }
}
