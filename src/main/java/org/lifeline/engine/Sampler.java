package org.lifeline.engine;

import java.util.Arrays;
import org.lifeline.engine.flow.OutputEvaluator;
import org.lifeline.engine.flow.Steps;

/** The Monte Carlo loop of one thread. It follows each sample along all the levels at once, and tallies the changes. */
final class Sampler {
    private final CompiledFacility model;
    private final int levels;
    private final OutputEvaluator output;
    private final Steps steps;
    private final ClassFailures classFailures;

    // The current sample's changes by level, in fine units; the last place takes those beyond the run.
    private final long[] lossChanges;
    private final long[] outputChanges;

    Sampler(CompiledFacility model, int levels) {
        this.model = model;
        this.levels = levels;
        output = model.outputRule.evaluator(levels);
        steps = output.steps();
        classFailures = new ClassFailures(model.classThresholds, levels);
        lossChanges = new long[levels + 1];
        outputChanges = new long[levels + 1];
    }

    /**
     * Adds one sample to the tally.
     *
     * @param curves for each damageable component, in their order
     */
    void sample(long sampleKey, RankedCurves[] curves, Tally tally) {
        Arrays.fill(lossChanges, 0);
        Arrays.fill(outputChanges, 0);
        steps.clear();
        boolean mayRise = model.hasImprovingState;
        for (int i = 0; i < curves.length; i++) {
            int component = model.damageable[i];
            double draw = Draws.uniform(sampleKey, model.keys[component]);
            if (curves[i].isRising()) {
                damageSteadily(component, curves[i], draw, tally.componentStates);
            } else {
                damageLevelByLevel(component, curves[i], draw, tally.componentStates);
                mayRise = true;
            }
        }
        classFailures.drainInto(tally.classStates);
        output.evaluate(mayRise);
        tallyLines(tally.lineOutputs);
        tallyTotal(lossChanges, tally.loss, 0, 1, model.lossThresholds);
        tallyTotal(
                outputChanges,
                tally.output,
                FixedPoint.coarse(model.outputScale.fine(model.undamagedOutput)),
                -1,
                model.shortfallThresholds);
    }

    /** Copies the last sample's loss and output at each level into one row of two tables. */
    void copyTotals(double[] losses, double[] outputs, int firstColumn) {
        long loss = 0;
        long delivered = 0;
        for (int level = 0; level < levels; level++) {
            loss += lossChanges[level];
            delivered += outputChanges[level];
            losses[firstColumn + level] = FixedPoint.coarse(loss) / model.lossScale.coarseUnits();
            outputs[firstColumn + level] = FixedPoint.coarse(delivered) / model.outputScale.coarseUnits();
        }
    }

    /** Where curves only rise, each state is entered once, at a level that is looked up. */
    private void damageSteadily(int component, RankedCurves curves, double draw, Counts states) {
        int input = output.input(component);
        int slot = model.firstSlot[component];
        int from = 0;
        double functionality = 1;
        if (input >= 0) {
            steps.begin(input);
        }
        for (int rank = 0; rank < curves.ranks(); rank++) {
            int level = curves.firstLevelAbove(rank, draw);
            changeState(component, rank, curves.ranks(), level, 1, states);
            if (input >= 0 && level > from) {
                steps.extend(level, functionality);
                from = level;
            }
            functionality = model.functionality[slot + rank];
        }
        if (input >= 0 && from < levels) {
            steps.extend(levels, functionality);
        }
    }

    /** Where a curve falls, as it does into a gap between pieces, a component can enter and leave a state many times. */
    private void damageLevelByLevel(int component, RankedCurves curves, double draw, Counts states) {
        int input = output.input(component);
        int state = 0;
        if (input >= 0) {
            steps.begin(input);
        }
        for (int level = 0; level < levels; level++) {
            int now = curves.state(level, draw);
            for (int rank = Math.min(state, now); rank < Math.max(state, now); rank++) {
                changeState(component, rank, curves.ranks(), level, now > state ? 1 : -1, states);
            }
            state = now;
            if (input >= 0) {
                steps.extend(level + 1, state == 0 ? 1 : model.functionality[model.firstSlot[component] + state - 1]);
            }
        }
    }

    private void changeState(int component, int rank, int ranks, int level, int change, Counts states) {
        int slot = model.firstSlot[component] + rank;
        states.change(slot, level, change);
        lossChanges[level] += change * model.addedLoss[slot];
        // For its class, a component has failed in its second state, or in its only one.
        if (rank == Math.min(1, ranks - 1) && model.classOf[component] >= 0) {
            classFailures.add(model.classOf[component], level, change);
        }
    }

    private void tallyLines(WideSums lineOutputs) {
        int lines = model.facility.lines().size();
        for (int line = 0; line < lines; line++) {
            long before = 0;
            int level = 0;
            for (int step = steps.first(output.output(line)); level < levels; step++) {
                long now = model.outputScale.fine(steps.value(step));
                outputChanges[level] += now - before;
                lineOutputs.add(line * levels + level, now - before);
                before = now;
                level = steps.end(step);
            }
        }
    }

    /** The system's state is decided by how far the total is from its undamaged value, in the direction of harm. */
    private void tallyTotal(long[] changes, TotalTally tally, long undamaged, int harm, long[] thresholds) {
        long fine = 0;
        long before = 0;
        int stateBefore = 0;
        for (int level = 0; level < levels; level++) {
            if (changes[level] == 0 && level > 0) {
                continue;
            }
            fine += changes[level];
            long now = FixedPoint.coarse(fine);
            tally.change(level, before, now);
            int state = 0;
            for (long threshold : thresholds) {
                state += harm * (now - undamaged) >= threshold ? 1 : 0;
            }
            tally.reached().move(0, level, stateBefore, state);
            before = now;
            stateBefore = state;
        }
    }
}
