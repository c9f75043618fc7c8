package org.lifeline.analysis.outage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lifeline.engine.flow.OutputRule;
import org.lifeline.model.Component;
import org.lifeline.model.Facility;
import org.lifeline.model.topology.LinkGraph;
import org.lifeline.model.topology.Topology.Link;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/**
 * A facility with some components out of service and the rest undamaged.
 *
 * @param stopped those components, and the ones that depend on them
 * @param flowing the links that lie between a supply and a line that still delivers
 * @param delivered by id, each line's output as a share of its undamaged one or, under the shared rule, of its size
 * @param output the system's, as a fraction of the nominal output
 * @param flows only under the shared rule; with the other, the lines' flows need not fit the network together
 */
public record Outage(
        Set<String> outOfService,
        Set<String> stopped,
        Set<Link> flowing,
        Map<String, Double> delivered,
        double output,
        Optional<Flows> flows) {

    /** Shares that were typed to a few decimals can leave the last line this much short. */
    private static final double SHARE_ROUNDING = 1e-4;

    private static final int MOST_NAMED = 6;

    /** Compiles a facility once, to answer for one set of components after another. */
    public static Analyser analyser(Facility facility) {
        return new Analyser(facility);
    }

    /** Gives the outage with some components out of service, or damaged. */
    public static final class Analyser implements Function<Set<String>, Outage> {
        private final Facility facility;
        private final OutputRule rule;
        private final LinkGraph dependencies;
        private final double[] undamaged;

        private Analyser(Facility facility) {
            this.facility = facility;
            rule = OutputRule.of(facility, component -> true);
            dependencies = LinkGraph.ofDependencies(facility);
            undamaged = rule.lineOutputs(component -> 1);
        }

        @Override
        public Outage apply(Set<String> outOfService) {
            return outage(outOfService, Map.of(), facility.assumptions().sharedCapacity());
        }

        /**
         * With no amounts of flow, and each line as a share of its undamaged output.
         *
         * @param functionality by id, for the components that are damaged
         */
        public Outage damaged(Map<String, Double> functionality) {
            return outage(
                    functionality.keySet().stream()
                            .filter(id -> functionality.getOrDefault(id, 1.0) == 0)
                            .collect(Collectors.toSet()),
                    functionality,
                    false);
        }

        private Outage outage(Set<String> outOfService, Map<String, Double> reduced, boolean withFlows) {
            double[] outputs = rule.lineOutputs(index -> {
                String id = facility.components().get(index).id();
                return outOfService.contains(id) ? 0 : reduced.getOrDefault(id, 1.0);
            });
            Map<String, Double> delivered = new LinkedHashMap<>();
            for (int line = 0; line < outputs.length; line++) {
                double whole = withFlows ? facility.lines().get(line).capacityFraction() : undamaged[line];
                delivered.put(facility.lines().get(line).node(), whole > 0 ? outputs[line] / whole : 0);
            }
            Set<String> stopped = dependencies.reachedFrom(facility.components().stream()
                    .filter(component -> component.operatingCapacity() == 0 || outOfService.contains(component.id()))
                    .map(Component::id)
                    .toList());
            Optional<Flows> flows = withFlows
                    ? Optional.of(Flows.of(facility, levels(facility, dependencies, stopped), outputs))
                    : Optional.empty();
            return new Outage(
                    outOfService,
                    stopped,
                    flows.map(found -> found.alongLinks().keySet())
                            .orElseGet(() -> flowing(facility, stopped, delivered)),
                    delivered,
                    Arrays.stream(outputs).sum(),
                    flows);
        }
    }

    /** The lines that get less than their whole, in order of priority. */
    public List<String> shed() {
        return delivered.keySet().stream()
                .filter(line -> delivered.getOrDefault(line, 1.0) < 1 - SHARE_ROUNDING)
                .toList();
    }

    /** Such as {@code Output 60% of nominal. Shed: c and d. Limited by t2.} */
    public String statement() {
        List<String> limits = flows.map(Flows::bottleneckNames).orElse(List.of());
        return "Output " + Numbers.percent(output) + " of nominal."
                + (shed().isEmpty()
                        ? ""
                        : " Shed: "
                                + Names.listed(shed().stream().map(Names::brief).toList(), MOST_NAMED) + ".")
                + (shed().isEmpty() || limits.isEmpty() ? "" : " Limited by " + Names.listed(limits, MOST_NAMED) + ".");
    }

    private static Map<String, Double> levels(Facility facility, LinkGraph dependencies, Set<String> stopped) {
        Map<String, Double> levels = new HashMap<>();
        for (Component component : facility.components()) {
            double own = stopped.contains(component.id()) ? 0 : component.operatingCapacity();
            dependencies.reachedFrom(List.of(component.id())).forEach(capped -> levels.merge(capped, own, Math::min));
        }
        return levels;
    }

    private static Set<Link> flowing(Facility facility, Set<String> stopped, Map<String, Double> delivered) {
        List<Link> open = facility.connections().stream()
                .filter(link -> link.capacity() > 0
                        && !stopped.contains(link.origin())
                        && !stopped.contains(link.destination()))
                .map(link -> new Link(link.origin(), link.destination()))
                .toList();
        List<String> supplies = facility.supplies().stream()
                .filter(supply -> supply.capacityFraction() > 0)
                .map(Facility.Supply::node)
                .toList();
        List<String> lines = delivered.entrySet().stream()
                .filter(line -> line.getValue() > 0)
                .map(Map.Entry::getKey)
                .toList();
        Set<String> fed = new LinkGraph(open).reachedFrom(supplies);
        Set<String> feeding = new LinkGraph(open.stream().map(Link::reversed).toList()).reachedFrom(lines);
        // A two-way spur can be reached from a supply and can reach a line, yet it carries nothing.
        return new LinkGraph(open.stream()
                        .filter(link -> fed.contains(link.origin()) && feeding.contains(link.destination()))
                        .toList())
                .withoutDeadEnds(
                        Stream.concat(supplies.stream(), lines.stream()).collect(Collectors.toSet()));
    }
}
