package org.lifeline.analysis.outage;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.lifeline.model.Component;
import org.lifeline.model.Facility;
import org.lifeline.model.topology.Topology.Link;
import org.lifeline.model.value.Names;

/**
 * What flows under the shared rule, in the unit of the lines' capacities. Where there are several commodities, each
 * figure is that of the greatest.
 *
 * @param alongLinks only those that carry something
 * @param throughRated by id, for each component with a rating
 * @param bottlenecks the components and supplies that are full, and keep some line from getting more
 * @param bottleneckLinks likewise
 */
public record Flows(
        Map<Link, Double> alongLinks,
        Map<String, Loading> throughRated,
        SortedSet<String> bottlenecks,
        Set<Link> bottleneckLinks) {
    public record Loading(double flow, double rating) {}

    /** @param amounts by line, as fractions of the nominal output */
    static Flows of(Facility facility, Map<String, Double> levels, double[] amounts) {
        double nominal = facility.nominalOutput();
        Flows flows = new Flows(new HashMap<>(), new HashMap<>(), new TreeSet<>(), new LinkedHashSet<>());
        Map<String, Double> through = new HashMap<>();
        for (String commodity : facility.commodities()) {
            CommodityFlow flow = new CommodityFlow(facility, commodity, levels, amounts);
            flow.links.forEach((link, arc) -> {
                if (arc.carries()) {
                    flows.alongLinks.merge(link, nominal * arc.flow, Math::max);
                }
                if (flow.isBottleneck(arc)) {
                    flows.bottleneckLinks.add(link);
                }
            });
            flow.components.forEach((id, arc) -> through.merge(id, arc.carries() ? nominal * arc.flow : 0, Math::max));
            Stream.of(flow.components, flow.supplies)
                    .flatMap(arcs -> arcs.entrySet().stream())
                    .filter(arc -> flow.isBottleneck(arc.getValue()))
                    .forEach(arc -> flows.bottlenecks.add(arc.getKey()));
        }
        for (Component component : facility.components()) {
            Double rating = component.rating();
            if (rating != null) {
                flows.throughRated.put(component.id(), new Loading(through.getOrDefault(component.id(), 0.0), rating));
            }
        }
        return flows;
    }

    /** The components first, then the links. */
    public List<String> bottleneckNames() {
        return Stream.concat(
                        bottlenecks.stream().map(Names::brief),
                        bottleneckLinks.stream()
                                .map(link -> Names.brief(link.origin()) + " to " + Names.brief(link.destination())))
                .toList();
    }
}
