package org.lifeline.analysis.cutsets;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lifeline.engine.flow.OutputProbe;
import org.lifeline.engine.flow.OutputRule;
import org.lifeline.model.Component;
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

    /** Tells whether it has happened, on one thread. */
    public static final class Test {
        private final OutputProbe probe;
        private final double needed;

        private Test(OutputProbe probe, int components, double below) {
            this.probe = probe;
            needed = probe.output(sound(components)) * below * (1 - TOLERANCE);
        }

        public boolean happens(double[] functionality) {
            return probe.output(functionality) < needed;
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
        return new Test(
                line.isPresent() ? rule.probe(line.getAsInt()) : rule.probe(),
                facility.components().size(),
                below);
    }

    /** False if there is no output to lose. */
    public boolean isPossible() {
        return test().needed > 0;
    }

    /** Events of which any one makes this one happen. No line can make up for another, so any shortfall is one of some line. */
    List<Supplier<Test>> alternatives() {
        OutputRule rule = rule();
        return line.isPresent() || below < 1
                ? List.of(this::test)
                : IntStream.range(0, facility.lines().size())
                        .<Supplier<Test>>mapToObj(each -> () ->
                                new Test(rule.probe(each), facility.components().size(), 1))
                        .toList();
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
