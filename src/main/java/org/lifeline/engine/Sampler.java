package org.lifeline.engine;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lifeline.engine.flow.DropProgram;
import org.lifeline.engine.flow.OutputEvaluator;
import org.lifeline.engine.flow.StepFunctions;
import org.lifeline.model.Component;
import org.lifeline.model.Hazard;

/**
 * The Monte Carlo loop of one thread for a sweep. It follows each sample along all the levels at once, and tallies the changes.
 *
 * <p>Nearly always every curve rises, and a sample is told by the level at which each state is reached. Otherwise it is
 * told by each component's course, in which states may also be left.
 */
final class Sampler {
    private final CompiledFacility model;
    private final int levels;
    private final OutputEvaluator output;
    private final StepFunctions steps;
    private final ClassFailures classFailures;
    private final Tally tally;
    private final boolean curvesRise;

    /** Takes the place of the evaluator, where the rule has such a form and nothing recovers along the levels. */
    private final @Nullable DropProgram drops;

    // By damageable component.
    private final StateChangeTable[] courses;
    private final int[][] timesDrawn;

    /** Those of them that have more or less than one unit. */
    private final int[] longOnes;

    /** One component's draws in the current block. */
    private final double[] draws;

    /** By damageable component, then sample of the current block: the outcome. */
    private final int[][] drawn;

    /** By slot, then sample of the current block: the level that reaches the state, if the curves rise. */
    private final int[][] reachedAt;

    // The current sample's changes by level, in fine units; the last place takes those beyond the run.
    private final long[] lossChanges;
    private final long[] outputChanges;
    private final long[] noChanges;

    Sampler(CompiledFacility model, Hazard.Sweep sweep, int blockSize) {
        this.model = model;
        levels = sweep.levels().length;
        output = model.outputRule.evaluator(levels);
        steps = output.steps();
        classFailures = new ClassFailures(model.firstClassRow, levels);
        tally = new Tally(model, levels);
        courses = new StateChangeTable[model.damageable.length];
        timesDrawn = new int[courses.length][];
        StateChangeTable[] byCurves = new StateChangeTable[model.curvesOf.length];
        boolean rising = true;
        for (int i = 0; i < courses.length; i++) {
            int curves = model.curvesOf[model.damageable[i]];
            if (byCurves[curves] == null) {
                Component own = model.facility.components().get(model.damageable[i]);
                byCurves[curves] = new StateChangeTable(own, model.lossScale, sweep.levels(), steps);
            }
            courses[i] = byCurves[curves];
            timesDrawn[i] = new int[courses[i].outcomes.count()];
            rising &= courses[i].outcomes.isRising();
        }
        curvesRise = rising;
        longOnes = IntStream.range(0, courses.length)
                .filter(i -> courses[i].isLong())
                .toArray();
        draws = new double[blockSize];
        drawn = new int[courses.length][blockSize];
        reachedAt = new int[model.addedLoss.length][blockSize];
        drops = curvesRise && !model.hasImprovingState ? compileDrops() : null;
        lossChanges = new long[levels + 1];
        outputChanges = new long[levels + 1];
        noChanges = new long[levels + 1];
    }

    private @Nullable DropProgram compileDrops() {
        int[][][] byComponent = new int[model.curvesOf.length][][];
        for (int component = 0; component < byComponent.length; component++) {
            byComponent[component] =
                    Arrays.copyOfRange(reachedAt, model.firstSlot[component], model.firstSlot[component + 1]);
        }
        int[] never = new int[draws.length];
        Arrays.fill(never, levels);
        return model.outputRule.dropProgram(byComponent, never).orElse(null);
    }

    /** Ends the sampling. The components' states are tallied now, from how often each outcome was drawn. */
    Tally finish() {
        for (int i = 0; i < courses.length; i++) {
            courses[i].tallyStates(timesDrawn[i], tally.componentStates, model.firstSlot[model.damageable[i]]);
        }
        return tally;
    }

    /** Draws for a block of samples, one component at a time, so that its tables stay in the processor's nearest cache. */
    void draw(ComponentDraws.Block block) {
        for (int i = 0; i < courses.length; i++) {
            int component = model.damageable[i];
            block.fill(component, draws);
            courses[i].outcomes.classify(draws, block.size(), drawn[i], timesDrawn[i]);
            if (curvesRise) {
                courses[i].writeLevelsReached(drawn[i], reachedAt, model.firstSlot[component]);
            }
        }
        if (drops != null) {
            drops.evaluate();
        }
    }

    /** Adds one sample of the block that was drawn last to the tally. */
    void sample(int inBlock) {
        System.arraycopy(noChanges, 0, lossChanges, 0, noChanges.length);
        System.arraycopy(noChanges, 0, outputChanges, 0, noChanges.length);
        steps.clear();
        if (curvesRise) {
            addStatesReached(inBlock);
        } else {
            addCourses(inBlock);
        }
        for (int i : longOnes) {
            courses[i].addLossOfUnits(courses[i].of(drawn[i][inBlock]), lossChanges);
        }
        classFailures.drainInto(tally.failedMembers);
        evaluateLines(inBlock);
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
    void copyTotals(double[] losses, double[] outputs) {
        long loss = 0;
        long delivered = 0;
        for (int level = 0; level < levels; level++) {
            loss += lossChanges[level];
            delivered += outputChanges[level];
            losses[level] = FixedPoint.coarse(loss) / model.lossScale.coarseUnits();
            outputs[level] = FixedPoint.coarse(delivered) / model.outputScale.coarseUnits();
        }
    }

    private void addStatesReached(int inBlock) {
        for (int slot = 0; slot < reachedAt.length; slot++) {
            lossChanges[reachedAt[slot][inBlock]] += model.addedLoss[slot];
        }
        for (int component : model.damageable) {
            if (model.classOf[component] >= 0) {
                classFailures.add(model.classOf[component], reachedAt[model.failingSlot(component)][inBlock], 1);
            }
        }
    }

    private void addCourses(int inBlock) {
        for (int i = 0; i < courses.length; i++) {
            int component = model.damageable[i];
            StateChangeTable own = courses[i];
            int course = own.of(drawn[i][inBlock]);
            for (int change = 0; change < own.changes(course); change++) {
                int slot = model.firstSlot[component] + own.rank(course, change);
                int level = own.level(course, change);
                int sign = own.sign(course, change);
                lossChanges[level] += sign * model.addedLoss[slot];
                if (slot == model.failingSlot(component) && model.classOf[component] >= 0) {
                    classFailures.add(model.classOf[component], level, sign);
                }
            }
        }
    }

    private void evaluateLines(int inBlock) {
        if (drops != null) {
            drops.writeLines(inBlock, output);
            return;
        }
        for (int i = 0; i < courses.length; i++) {
            int input = output.input(model.damageable[i]);
            if (input >= 0) {
                steps.reuse(input, courses[i].firstStep(courses[i].of(drawn[i][inBlock])));
            }
        }
        output.evaluate(model.hasImprovingState || !curvesRise);
    }

    private void tallyLines(Int128Sums lineOutputs) {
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
    private void tallyTotal(long[] changes, TotalTally total, long undamaged, int harm, long[] thresholds) {
        long fine = 0;
        long before = 0;
        int state = 0;
        for (int level = 0; level < levels; level = nextChange(changes, level + 1)) {
            fine += changes[level];
            long now = FixedPoint.coarse(fine);
            total.change(level, before, now);
            long harmDone = harm * (now - undamaged);
            while (state < thresholds.length && harmDone >= thresholds[state]) {
                total.reached().change(state++, level, 1);
            }
            while (state > 0 && harmDone < thresholds[state - 1]) {
                total.reached().change(--state, level, -1);
            }
            before = now;
        }
    }

    /** A small facility changes at few of a risk's thousand levels, and the library compares many at a time. */
    private int nextChange(long[] changes, int from) {
        // A short gap is quicker to walk than to guess and skip.
        if (from + 3 >= levels || (changes[from] | changes[from + 1] | changes[from + 2] | changes[from + 3]) != 0) {
            return from;
        }
        int skipped = Arrays.mismatch(changes, from, levels, noChanges, from, levels);
        return skipped < 0 ? levels : from + skipped;
    }
}
