package org.lifeline.engine;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lifeline.engine.flow.OutputEvaluator;
import org.lifeline.engine.flow.StepFunctions;
import org.lifeline.model.Component;
import org.lifeline.model.ComponentType;
import org.lifeline.model.Hazard;

/**
 * The Monte Carlo loop of one thread for a set of events. Most events damage little, so beyond the draws its cost follows
 * the damage. A block's samples are given to the output rule as if they were the levels of a sweep. A component's
 * functionality is then a step function, which is 1 but for a dip at each sample that damages it.
 */
final class EventSampler {
    private final CompiledFacility model;
    private final Hazard.EventSet events;
    private final OutputEvaluator output;
    private final StepFunctions steps;
    private final int blockSize;

    /** The one step of a component that works fully in all the samples. */
    private final int intact;

    /** By damageable component: the first that has the same curves under the same intensities. */
    private final int[] firstAlike;

    // By such a first component, in the current event: its curves' heights, and its units' loss in each state.
    private final double[][] risingHeights;
    private final long[][] unitLosses;

    // By sample of the current block. Totals are in fine units, and outputs are changes from the sample before.
    private final double[] draws;
    private final long[] losses;
    private final long[] outputChanges;

    /** By class, then sample. */
    private final int[] failedMembers;

    /** The samples that damage the current component. */
    private final int[] damaged;

    EventSampler(CompiledFacility model, Hazard.EventSet events, int blockSize) {
        this.model = model;
        this.events = events;
        this.blockSize = blockSize;
        output = model.outputRule.evaluator(blockSize);
        steps = output.steps();
        intact = steps.beginUnnamed();
        steps.extend(blockSize, 1);
        steps.keep();
        firstAlike = new int[model.damageable.length];
        risingHeights = new double[firstAlike.length][];
        unitLosses = new long[firstAlike.length][];

        Map<List<Object>, Integer> firsts = new HashMap<>();
        for (int i = 0; i < firstAlike.length; i++) {
            int component = model.damageable[i];
            List<Object> exposure = List.of(
                    model.curvesOf[component],
                    events.siteOfComponent()[component],
                    events.extent().measures().readingOf(component));
            firsts.putIfAbsent(exposure, i);
            firstAlike[i] = firsts.getOrDefault(exposure, i);
        }
        draws = new double[blockSize];
        damaged = new int[blockSize];
        losses = new long[blockSize];
        outputChanges = new long[blockSize];
        failedMembers = new int[model.classThresholds.length * blockSize];
    }

    void beginEvent(int event) {
        for (int i = 0; i < firstAlike.length; i++) {
            if (firstAlike[i] == i) {
                Component component = model.facility.components().get(model.damageable[i]);
                double intensity = events.intensity(event, model.damageable[i]);
                risingHeights[i] = component.type().risingExceedances(intensity);
                unitLosses[i] = lossesOfUnits(component, intensity);
            }
        }
    }

    /** Adds a block of the current event's samples to the tally. */
    void sample(ComponentDraws.Block block, Tally tally, LossCounts counts) {
        steps.clear();
        Arrays.fill(losses, 0);
        Arrays.fill(outputChanges, 0);
        Arrays.fill(failedMembers, 0);
        boolean impaired = false;
        for (int i = 0; i < firstAlike.length; i++) {
            int component = model.damageable[i];
            double[] heights = risingHeights[firstAlike[i]];
            if (output.input(component) >= 0) {
                steps.reuse(output.input(component), intact);
            }
            if (block.mayBeBelow(component, heights[heights.length - 1])) {
                block.fill(component, draws);
                impaired |= damage(component, heights, unitLosses[firstAlike[i]], block.size(), tally);
            }
        }
        if (impaired) {
            output.evaluateUnrelated();
        }
        for (int line = 0; line < model.undamagedLines.length; line++) {
            if (impaired) {
                tallyLine(line, block.size(), tally.lineOutputs);
            } else {
                outputChanges[0] += model.undamagedLines[line];
                tally.lineOutputs.addProduct(line, model.undamagedLines[line], block.size());
            }
        }
        tallyOutputs(block.size(), tally.output);
        for (int sample = 0; sample < block.size(); sample++) {
            if (losses[sample] != 0) {
                long loss = FixedPoint.coarse(losses[sample]);
                tally.loss.add(loss, 1, loss, model.lossThresholds);
                counts.add(loss / model.lossScale.coarseUnits());
            }
        }
    }

    /** Copies the loss and the output of each of the last block's samples into its row of two tables. */
    void copyTotals(double[][] allLosses, double[][] allOutputs, int from, int to, int column) {
        long delivered = 0;
        for (int sample = from; sample < to; sample++) {
            delivered += outputChanges[sample - from];
            allLosses[sample][column] = FixedPoint.coarse(losses[sample - from]) / model.lossScale.coarseUnits();
            allOutputs[sample][column] = FixedPoint.coarse(delivered) / model.outputScale.coarseUnits();
        }
    }

    /** Tallies what one component's draws do to it. Returns true if any of them may lower the output. */
    private boolean damage(int component, double[] heights, long[] ofUnits, int samples, Tally tally) {
        ComponentType type = model.facility.components().get(component).type();

        int input = output.input(component);
        int slot = model.firstSlot[component];
        int componentClass = model.classOf[component];
        int written = 0;
        for (int hit = 0, hits = findBelow(heights[heights.length - 1], samples); hit < hits; hit++) {
            int sample = damaged[hit];
            int state = 0;
            while (state < heights.length && heights[heights.length - 1 - state] > draws[sample]) {
                losses[sample] += model.addedLoss[slot + state];
                tally.componentStates.change(slot + state++, 0, 1);
            }
            losses[sample] += ofUnits[state];
            if (componentClass >= 0 && slot + state > model.failingSlot(component)) {
                int failedBefore = failedMembers[componentClass * blockSize + sample]++;
                tally.failedMembers.change(model.firstClassRow[componentClass] + failedBefore, 0, 1);
            }
            if (input >= 0 && type.functionality(state) < 1) {
                if (written == 0) {
                    steps.begin(input);
                }
                if (written < sample) {
                    steps.extend(sample, 1);
                }
                written = sample + 1;
                steps.extend(written, type.functionality(state));
            }
        }
        if (written > 0 && written < blockSize) {
            steps.extend(blockSize, 1);
        }
        return written > 0;
    }

    /** Lists the samples whose draws are below the height, with no branch for the processor to guess, and counts them. */
    private int findBelow(double height, int samples) {
        int found = 0;
        for (int sample = 0; sample < samples; sample++) {
            damaged[found] = sample;
            found += (int) (Double.doubleToRawLongBits(draws[sample] - height) >>> 63);
        }
        return found;
    }

    /** A long component's loss in each state follows the intensity. Any other's is compiled, and is 0 here. */
    private long[] lossesOfUnits(Component component, double intensity) {
        long[] byState = new long[component.type().states().size() + 1];
        if (component.units() != 1) {
            double[] ratios = component.type().damageRatios(intensity);
            Arrays.setAll(byState, state -> model.lossScale.fine(component.costFraction() * ratios[state]));
        }
        return byState;
    }

    private void tallyLine(int line, int samples, Int128Sums lineOutputs) {
        long before = 0;
        int sample = 0;
        for (int step = steps.first(output.output(line)); sample < samples; step++) {
            long now = model.outputScale.fine(steps.value(step));
            outputChanges[sample] += now - before;
            lineOutputs.addProduct(line, now - before, samples - sample);
            before = now;
            sample = steps.end(step);
        }
    }

    /** Each run of samples with one output is tallied at once. */
    private void tallyOutputs(int samples, TotalTally tally) {
        long undamaged = FixedPoint.coarse(model.outputScale.fine(model.undamagedOutput));
        long fine = 0;
        int from = 0;
        while (from < samples) {
            fine += outputChanges[from];
            int to = from + 1;
            while (to < samples && outputChanges[to] == 0) {
                to++;
            }
            long delivered = FixedPoint.coarse(fine);
            tally.add(delivered, to - from, undamaged - delivered, model.shortfallThresholds);
            from = to;
        }
    }
}
