package org.lifeline.analysis.outage;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lifeline.engine.flow.OutputRule;
import org.lifeline.model.Component;
import org.lifeline.model.Facility;
import org.lifeline.model.topology.LinkGraph;
import org.lifeline.model.topology.Topology.Link;

/**
 * A facility with some components out of service and the rest undamaged.
 *
 * @param stopped those components, and the ones that depend on them
 * @param flowing the links that lie between a supply and a line that still delivers
 * @param delivered each line's output as a share of its undamaged one, by id
 * @param output the system's, as a fraction of the nominal output
 */
public record Outage(
        Set<String> outOfService,
        Set<String> stopped,
        Set<Link> flowing,
        Map<String, Double> delivered,
        double output) {

    /** Compiles a facility once, to answer for one set of components after another. */
    public static Function<Set<String>, Outage> analyser(Facility facility) {
        OutputRule rule = OutputRule.of(facility, component -> true);
        LinkGraph dependencies = LinkGraph.ofDependencies(facility);
        double[] undamaged = rule.lineOutputs(component -> 1);
        return outOfService -> {
            double[] outputs = rule.lineOutputs(index ->
                    outOfService.contains(facility.components().get(index).id()) ? 0 : 1);
            Map<String, Double> delivered = new LinkedHashMap<>();
            for (int line = 0; line < outputs.length; line++) {
                delivered.put(
                        facility.lines().get(line).node(), undamaged[line] > 0 ? outputs[line] / undamaged[line] : 0);
            }
            Set<String> stopped = dependencies.reachedFrom(facility.components().stream()
                    .filter(component -> component.operatingCapacity() == 0 || outOfService.contains(component.id()))
                    .map(Component::id)
                    .toList());
            return new Outage(
                    outOfService,
                    stopped,
                    flowing(facility, stopped, delivered),
                    delivered,
                    Arrays.stream(outputs).sum());
        };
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
