package org.lifeline.study.project;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.lifeline.analysis.outage.Outage;
import org.lifeline.engine.flow.OutputRule;
import org.lifeline.model.Assumptions;
import org.lifeline.model.Facility;
import org.lifeline.model.check.AssumptionCheck;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/** Puts a sound model under its config's assumptions. */
final class AssumptionReview {
    private static final int MOST_NAMED = 4;

    private AssumptionReview() {}

    /** Empty if a fault, which is added to the problems, stops the simulation. */
    static Optional<Facility> apply(Study study, Facility model, Assumptions assumptions, List<Problem> problems) {
        String file = study.project().modelName();
        List<Problem> found = AssumptionCheck.check(study.sheets(), file, assumptions);
        problems.addAll(found);
        if (found.stream().anyMatch(Problem::isError)) {
            return Optional.empty();
        }
        Facility facility = model.assuming(assumptions);
        if (assumptions.sharedCapacity() && facility.hasRatings() && fallsShort(facility)) {
            shortfall(facility, file).ifPresent(problems::add);
        }
        return Optional.of(facility);
    }

    /** This is asked after every edit, and is far quicker than tracing the flows. */
    private static boolean fallsShort(Facility facility) {
        double[] outputs = OutputRule.of(facility, component -> false).lineOutputs(component -> 1);
        return IntStream.range(0, outputs.length)
                .anyMatch(line -> outputs[line] < facility.lines().get(line).capacityFraction() - 1e-9);
    }

    /** A rating in the wrong unit shows as a plant that cannot serve its lines even when whole. */
    private static Optional<Problem> shortfall(Facility facility, String file) {
        Outage whole = Outage.analyser(facility).apply(Set.of());
        List<String> limits = whole.flows().orElseThrow().bottleneckNames();
        return whole.shed().isEmpty() || limits.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        Problem.warning(
                                file,
                                "With no damage, the lines get "
                                        + Numbers.rounded(whole.output() * facility.nominalOutput(), 4)
                                        + " of the nominal " + Numbers.rounded(facility.nominalOutput(), 6)
                                        + ". The flow is limited by " + Names.listed(limits, MOST_NAMED) + ".",
                                "Check that the ratings are in the unit of output_node_capacity. What If, on the Topology page, shows the flows."));
    }
}
