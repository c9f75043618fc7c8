package org.lifeline.analysis.cutsets;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lifeline.engine.flow.OutputProbe;
import org.lifeline.engine.flow.OutputRule;
import org.lifeline.model.Assumptions;
import org.lifeline.model.Component;
import org.lifeline.model.Correlation;
import org.lifeline.model.DamageState;
import org.lifeline.model.Facility;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/**
 * The output of the system, or of one line, is below a share of its undamaged value.
 *
 * @param line by its index; absent for the whole system
 * @param below 1 for any shortfall
 */
public record TopEvent(Facility facility, OptionalInt line, double below) {
    private static final double TOLERANCE = 1e-9;

    /** Less than this share of the nominal output is rounding. */
    private static final double NO_FLOW = 1e-13;

    /** Tells whether it has happened, on one thread. */
    public static final class Test {
        private final OutputProbe probe;
        private final double needed;

        /** A probe of all lines, and how many of them may take flow from those that count. None if the event is monotone. */
        private final OutputProbe rivals;

        private final int rivalCount;

        private Test(OutputProbe probe, int components, double below, OutputProbe rivals, int rivalCount) {
            this.probe = probe;
            this.rivals = rivals;
            this.rivalCount = rivalCount;
            needed = probe.output(sound(components)) * below * (1 - TOLERANCE);
        }

        public boolean happens(double[] functionality) {
            return probe.output(functionality) < needed;
        }

        /**
         * A test of a worse state than this one. It is false only if the event happens in no state between the two.
         *
         * <p>If failures never help, it is enough that the event does not happen in the worse state. Under the shared
         * rule, repairs can only help the first line whose amount they change. So if the earlier lines get the same in
         * both states, they do in all between, and there the next line gets no less than in the worse one.
         */
        public Predicate<double[]> threat(double[] better) {
            if (isMonotone()) {
                return this::happens;
            }
            rivals.output(better);
            double[] amounts = IntStream.range(0, rivalCount)
                    .mapToDouble(rivals::lineOutput)
                    .toArray();
            return worse -> {
                double total = rivals.output(worse);
                for (int rival = 0; rival < rivalCount; rival++) {
                    if (rivals.lineOutput(rival) < amounts[rival] - NO_FLOW) {
                        return true;
                    }
                }
                return (rivals == probe ? total : rivals.lineOutput(rivalCount)) < needed;
            };
        }

        boolean isMonotone() {
            return rivalCount == 0;
        }

        /** The components that may have a part in it. */
        public int[] relevant() {
            return probe.relevant();
        }
    }

    /** Every component fully functional. */
    public static double[] sound(int components) {
        return DoubleStream.generate(() -> 1).limit(components).toArray();
    }

    /** The least functionality that a component can have; a basic event is that it has it. */
    public static double lowest(Component component) {
        return component.isDamageable()
                ? component.type().states().stream()
                        .mapToDouble(DamageState::functionality)
                        .min()
                        .orElseThrow()
                : 1;
    }

    public Test test() {
        OutputRule rule = rule();
        OutputProbe probe = line.isPresent() ? rule.probe(line.getAsInt()) : rule.probe();
        int rivals = isMonotone() ? 0 : line.orElse(facility.lines().size() - 1);
        return new Test(
                probe,
                facility.components().size(),
                below,
                rivals > 0 && line.isPresent() ? rule.probe() : probe,
                rivals);
    }

    /**
     * True if it is known that no further failure can undo the event. Under the shared rule, a failure that cuts off one
     * line frees flow for the later ones. That cannot help the first line. Nor can it raise the total of one commodity,
     * which is a maximum flow, or bring the total back to all that the lines can take.
     */
    public boolean isMonotone() {
        if (!facility.assumptions().sharedCapacity() || facility.lines().size() == 1) {
            return true;
        }
        if (line.isPresent()) {
            return line.getAsInt() == 0;
        }
        double demand = facility.lines().stream()
                .mapToDouble(Facility.OutputLine::capacityFraction)
                .sum();
        return facility.commodities().size() == 1
                || (below == 1
                        && rule().probe().output(sound(facility.components().size())) > demand - NO_FLOW);
    }

    public Correlation correlation() {
        return facility.assumptions().correlation();
    }

    /** The same event with no correlation. It has the same cut sets. */
    public TopEvent ifIndependent() {
        return new TopEvent(
                facility.assuming(new Assumptions(facility.assumptions().sharedCapacity(), Correlation.NONE)),
                line,
                below);
    }

    /** False if there is no output to lose. */
    public boolean isPossible() {
        return test().needed > 0;
    }

    /**
     * Events of which any one makes this one happen. Where each line has the network to itself, none can make up for
     * another, so any shortfall is one of some line.
     */
    List<Supplier<Test>> alternatives() {
        if (line.isPresent() || below < 1 || facility.assumptions().sharedCapacity()) {
            return List.of(this::test);
        }
        OutputRule rule = rule();
        return IntStream.range(0, facility.lines().size())
                .<Supplier<Test>>mapToObj(each -> () -> {
                    OutputProbe probe = rule.probe(each);
                    return new Test(probe, facility.components().size(), 1, probe, 0);
                })
                .toList();
    }

    /** What the probabilities assume beyond SIRA's method, as sentences that each start with a space. */
    public String assumptions() {
        Correlation correlation = correlation();
        return (facility.assumptions().sharedCapacity() ? " Lines share capacity." : "")
                + (correlation.isNone()
                        ? ""
                        : " Damage is correlated: " + Numbers.exact(correlation.all()) + " between any two components"
                                + (correlation.group() > correlation.all()
                                        ? ", and " + Numbers.exact(correlation.group()) + " within a group."
                                        : "."));
    }

    public String description() {
        return (line.isPresent()
                        ? "The output of "
                                + Names.brief(
                                        facility.lines().get(line.getAsInt()).node())
                        : "The system's output")
                + (below == 1 ? " falls short of" : " is below " + Numbers.rounded(100 * below, 6) + "% of")
                + " its undamaged value.";
    }

    private OutputRule rule() {
        return OutputRule.of(facility, component -> lowest(component) < 1);
    }
}
