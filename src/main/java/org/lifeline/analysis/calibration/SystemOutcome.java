package org.lifeline.analysis.calibration;

import java.util.List;
import java.util.OptionalInt;
import org.lifeline.analysis.cutsets.TopEvent;
import org.lifeline.model.FragilityBasis;
import org.lifeline.model.value.Names;

/** What may befall a whole facility. It has one curve against the intensity, or one for each of several states. */
public sealed interface SystemOutcome {
    String TOP_EVENT = "Top event";

    /** Of its curves, the lightest first. */
    List<String> names();

    /** As a sentence. */
    String description();

    /**
     * Some of the system's damage states.
     *
     * @param bounds rising, one for each name
     */
    record States(FragilityBasis basis, List<String> names, List<Double> bounds) implements SystemOutcome {
        @Override
        public String description() {
            return "The system reaches " + Names.listed(names, names.size()) + ", by " + basis.description() + ".";
        }
    }

    /** The top event, with the meanings that {@link TopEvent} gives its line and its share. */
    record Shortfall(OptionalInt line, double below, String description) implements SystemOutcome {
        public static Shortfall of(TopEvent event) {
            return new Shortfall(event.line(), event.below(), event.description());
        }

        @Override
        public List<String> names() {
            return List.of(TOP_EVENT);
        }
    }
}
