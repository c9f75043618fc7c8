package org.lifeline.engine;

import java.util.Arrays;
import org.lifeline.engine.flow.StepFunctions;
import org.lifeline.model.Component;
import org.lifeline.model.ComponentType;

/**
 * A cache of how a component's state changes along the levels of a sweep, for each class of draw that DrawClassifier
 * tells apart. An entry is worked out when it is first drawn. It belongs to one thread.
 *
 * <p>An entry, or course, is an offset into one array, which holds its first step, its number of changes, and then the changes.
 */
final class StateChangeTable {
    private static final int HEADER = 2;
    private static final int CHANGE = 3;
    private static final int UNKNOWN = 0;
    private static final long[][] NO_LOSSES = {};

    final DrawClassifier outcomes;

    private final ComponentType type;
    private final StepFunctions steps;
    private final int levels;
    private final int[] byOutcome;

    /** By rank, then outcome: the level that reaches the state. Empty unless the curves rise. */
    private final int[][] reaching;

    /** By state, then level: a long component's loss in fine units. Empty for any other. */
    private final long[][] losses;

    private int[] pool = new int[32];
    private int size = UNKNOWN + 1;

    StateChangeTable(Component component, FixedPoint lossScale, double[] intensities, StepFunctions steps) {
        type = component.type();
        this.steps = steps;
        levels = intensities.length;
        outcomes = new DrawClassifier(type, intensities);
        byOutcome = new int[outcomes.count()];
        reaching = new int[outcomes.isRising() ? type.states().size() : 0][];
        Arrays.setAll(reaching, outcomes::levelsReaching);
        losses = component.units() == 1 ? NO_LOSSES : new long[type.states().size() + 1][levels];
        for (int level = 0; level < levels && losses.length > 0; level++) {
            double[] ratios = type.damageRatios(intensities[level]);
            for (int state = 1; state < ratios.length; state++) {
                losses[state][level] = lossScale.fine(component.costFraction() * ratios[state]);
            }
        }
    }

    /** Fills a row for each state, from the first slot on, with the levels at which these outcomes reach it. */
    void writeLevelsReached(int[] drawn, int[][] bySlot, int firstSlot) {
        for (int rank = 0; rank < reaching.length; rank++) {
            int[] levelOf = reaching[rank];
            int[] row = bySlot[firstSlot + rank];
            for (int sample = 0; sample < drawn.length; sample++) {
                row[sample] = levelOf[drawn[sample]];
            }
        }
    }

    /** Tallies a component's states in the rows from its first slot on, given how often it drew each outcome. */
    void tallyStates(int[] timesDrawn, LevelCounts states, int firstSlot) {
        for (int outcome = 0; outcome < timesDrawn.length; outcome++) {
            int times = timesDrawn[outcome];
            if (outcomes.isRising()) {
                for (int rank = 0; rank < reaching.length; rank++) {
                    states.change(firstSlot + rank, reaching[rank][outcome], times);
                }
            } else if (times > 0) {
                int course = of(outcome);
                for (int change = 0; change < changes(course); change++) {
                    states.change(
                            firstSlot + rank(course, change), level(course, change), times * sign(course, change));
                }
            }
        }
    }

    boolean isLong() {
        return losses.length > 0;
    }

    /** More of a long component's units are damaged as the intensity rises, so its loss changes at every level. */
    void addLossOfUnits(int course, long[] lossChanges) {
        int state = 0;
        for (int change = 0; change < changes(course); change++) {
            state += sign(course, change);
            int from = level(course, change);
            int to = change + 1 < changes(course) ? level(course, change + 1) : levels;
            if (state > 0 && from < to) {
                long[] own = losses[state];
                lossChanges[from] += own[from];
                for (int level = from + 1; level < to; level++) {
                    lossChanges[level] += own[level] - own[level - 1];
                }
                lossChanges[to] -= own[to - 1];
            }
        }
    }

    int of(int outcome) {
        int course = byOutcome[outcome];
        return course == UNKNOWN ? follow(outcome) : course;
    }

    int firstStep(int course) {
        return pool[course];
    }

    int changes(int course) {
        return pool[course + 1];
    }

    int level(int course, int change) {
        return pool[course + HEADER + CHANGE * change];
    }

    /** The damage state, from 0 for the lightest, that the change reaches or leaves. */
    int rank(int course, int change) {
        return pool[course + HEADER + CHANGE * change + 1];
    }

    /** 1 if the state is reached, and -1 if the component comes back from it. */
    int sign(int course, int change) {
        return pool[course + HEADER + CHANGE * change + 2];
    }

    private int follow(int outcome) {
        int course = size;
        append(steps.beginUnnamed());
        append(0);
        int state = 0;
        int level = 0;
        while (level < levels) {
            int now = outcomes.state(outcome, level);
            addChanges(level, state, now);
            state = now;
            level = outcomes.nextChange(outcome, level);
            steps.extend(level, type.functionality(state));
        }
        steps.keep();
        pool[course + 1] = (size - course - HEADER) / CHANGE;
        byOutcome[outcome] = course;
        return course;
    }

    private void addChanges(int level, int before, int after) {
        for (int rank = Math.min(before, after); rank < Math.max(before, after); rank++) {
            append(level);
            append(rank);
            append(after > before ? 1 : -1);
        }
    }

    private void append(int value) {
        if (size == pool.length) {
            pool = Arrays.copyOf(pool, 2 * size);
        }
        pool[size++] = value;
    }
}
