package org.lifeline.engine.flow;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Serves the lines of a {@link SharedNetwork} at every level of a sweep. It walks up the levels with one flow. While
 * capacities only fall and that flow still fits, the answer stands; otherwise the flow is repaired, not found afresh.
 * So the cost follows the failures that matter, and not the number of levels.
 */
final class SharedEvaluator implements OutputEvaluator {
    /** The demand is about 2 to this power of whole units, so rounding stays near that of a double. */
    private static final int DEMAND_BITS = 54;

    private final TermEvaluator terms;
    private final StepFunctions steps;
    private final int levels;
    private final int firstReported;
    private final double unitsInOne;
    private final Preflow flow;
    private final int arcs;

    // By element: first the arcs, then the lines.
    private final int[] capacityTerms;
    private final int[] step;
    private final int[] nextDue;

    /** By level, the first of a chain of elements whose capacity changes there. */
    private final int[] firstDue;

    // By line.
    private final int[][] taps;
    private final int[] results;
    private final long[] wanted;
    private final long[] served;

    // The levels at which the lines were served anew, and their amounts there.
    private final int[] servedAt;
    private long[] history;
    private int servings;

    /** @param firstReported the line that {@link #output} counts as 0 */
    SharedEvaluator(List<Term> all, int[] inputs, SharedNetwork network, int firstReported, int levels) {
        this.levels = levels;
        this.firstReported = firstReported;
        List<SharedNetwork.Line> lines = network.lines();
        arcs = network.arcs().size();
        capacityTerms = IntStream.concat(
                        network.arcs().stream().mapToInt(SharedNetwork.Arc::capacity),
                        lines.stream().mapToInt(SharedNetwork.Line::capacity))
                .toArray();
        terms = new TermEvaluator(all, inputs, capacityTerms, levels);
        steps = terms.steps();
        step = new int[capacityTerms.length];
        nextDue = new int[capacityTerms.length];
        firstDue = new int[levels + 1];
        taps = lines.stream()
                .map(line -> line.taps().stream().mapToInt(tap -> tap).toArray())
                .toArray(int[][]::new);
        results = lines.stream().mapToInt(SharedNetwork.Line::result).toArray();
        wanted = new long[taps.length];
        served = new long[taps.length];
        servedAt = new int[levels + 1];
        history = new long[taps.length];
        unitsInOne = Math.scalb(1.0, DEMAND_BITS - Math.getExponent(Math.max(1, network.demand())));
        flow = new Preflow(network.nodes(), network.arcs());
        // Twice the demand leaves room for rounding.
        network.sources().forEach(source -> flow.addStock(source, 2 * units(network.demand())));
        flow.save();
    }

    @Override
    public StepFunctions steps() {
        return steps;
    }

    @Override
    public int input(int component) {
        return terms.input(component);
    }

    @Override
    public int output(int line) {
        return results[firstReported + line];
    }

    @Override
    public void evaluate(boolean mayRise) {
        terms.evaluate(mayRise);
        servings = 0;
        Arrays.fill(firstDue, -1);
        // The last sample's flow at the first level is the nearest start.
        if (levels > 1) {
            flow.restore();
        }
        for (int element = 0; element < step.length; element++) {
            enter(element, steps.first(capacityTerms[element]));
        }
        boolean delivers = serve(0, true);
        if (levels > 1) {
            flow.save();
        }
        for (int level = 1; level < levels && (delivers || mayRise); level++) {
            boolean cut = false;
            boolean rose = false;
            int element = firstDue[level];
            while (element >= 0) {
                int next = nextDue[element];
                rose |= steps.value(step[element] + 1) > steps.value(step[element]);
                cut |= enter(element, step[element] + 1);
                element = next;
            }
            if (cut || rose) {
                delivers = serve(level, rose);
            }
        }
        writeOutputs();
    }

    /** Moves an element on to a step of its capacity. Returns true if what it carries no longer fits. */
    private boolean enter(int element, int next) {
        step[element] = next;
        nextDue[element] = firstDue[steps.end(next)];
        firstDue[steps.end(next)] = element;
        long capacity = units(steps.value(next));
        if (element < arcs) {
            return flow.setCapacity(element, capacity);
        }
        wanted[element - arcs] = capacity;
        return capacity < served[element - arcs];
    }

    /**
     * A line's amount lies as stock at its taps. It is set aside while later lines are served, but earlier lines may
     * draw on it. Returns true if any line gets something.
     */
    private boolean serve(int level, boolean rose) {
        flow.repair();
        boolean mayGain = rose;
        long total = 0;
        for (int line = 0; line < taps.length; line++) {
            long amount = take(taps[line], mayGain ? wanted[line] : Math.min(wanted[line], served[line]));
            mayGain |= amount < served[line];
            served[line] = amount;
            total += amount;
        }
        for (int line = 0; line < taps.length; line++) {
            for (int tap : taps[line]) {
                flow.addStock(tap, served[line]);
            }
        }
        if (history.length < (servings + 1) * served.length) {
            history = Arrays.copyOf(history, 2 * history.length);
        }
        System.arraycopy(served, 0, history, servings * served.length, served.length);
        servedAt[servings++] = level;
        return total > 0;
    }

    /** Sets aside as much as can be had of every commodity, up to the amount. */
    private long take(int[] lineTaps, long most) {
        long amount = most;
        for (int index = 0; index < lineTaps.length; index++) {
            if (!flow.gather(lineTaps[index], amount)) {
                amount = flow.stock(lineTaps[index]);
                // A commodity that is still to come could leave some of this stock to later lines.
                if (amount == 0 || index == lineTaps.length - 1) {
                    flow.markCutOff();
                }
            }
        }
        for (int tap : lineTaps) {
            flow.addStock(tap, -amount);
        }
        return amount;
    }

    private void writeOutputs() {
        servedAt[servings] = levels;
        for (int line = firstReported; line < results.length; line++) {
            steps.begin(results[line]);
            for (int serving = 0; serving < servings; serving++) {
                steps.extend(servedAt[serving + 1], history[serving * results.length + line] / unitsInOne);
            }
        }
    }

    /** No capacity beyond a few times the demand matters, so a huge rating cannot overflow. */
    private long units(double amount) {
        return Math.min((long) (amount * unitsInOne), 1L << (DEMAND_BITS + 2));
    }
}
