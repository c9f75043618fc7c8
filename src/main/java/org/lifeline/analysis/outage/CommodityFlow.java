package org.lifeline.analysis.outage;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.flow.PushRelabelMFImpl;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.graph.EdgeReversedGraph;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.lifeline.model.Component;
import org.lifeline.model.Facility;
import org.lifeline.model.topology.Topology.Link;

/** One way for one commodity to bring the lines their amounts under the shared rule, and what keeps them from more. */
final class CommodityFlow {
    private static final int SOURCE = -1;
    private static final int SINK = -2;

    /** Each takes a search of the whole network, so only the first short lines are traced. */
    private static final int MOST_LINES_TRACED = 100;

    /** Each has an arc from its entry, which is twice its index, to its exit. */
    final Map<String, FlowArc> components = new LinkedHashMap<>();

    final Map<String, FlowArc> supplies = new LinkedHashMap<>();
    final Map<Link, FlowArc> links = new LinkedHashMap<>();
    private final List<FlowArc> open;
    private final Set<FlowArc> bottlenecks;

    /**
     * @param levels by component's id
     * @param amounts by line, as the output rule gives them
     */
    CommodityFlow(Facility facility, String commodity, Map<String, Double> levels, double[] amounts) {
        double nominal = facility.nominalOutput();
        ToDoubleFunction<String> level = id -> Objects.requireNonNull(levels.get(id));
        for (Component component : facility.components()) {
            int entry = 2 * components.size();
            components.put(
                    component.id(),
                    new FlowArc(
                            entry, entry + 1, level.applyAsDouble(component.id()) * component.sharedCapacity(nominal)));
        }
        facility.supplies().stream()
                .filter(supply -> supply.commodity().equals(commodity))
                .forEach(supply -> supplies.put(
                        supply.node(),
                        new FlowArc(
                                SOURCE,
                                through(supply.node()).from,
                                level.applyAsDouble(supply.node()) * supply.capacityFraction())));
        facility.connections()
                .forEach(link -> links.put(
                        new Link(link.origin(), link.destination()),
                        new FlowArc(
                                through(link.origin()).to,
                                through(link.destination()).from,
                                link.sharedCapacity(nominal))));
        open = Stream.of(components.values(), supplies.values(), links.values())
                .flatMap(Collection::stream)
                .filter(arc -> arc.capacity > 0)
                .toList();
        List<FlowArc> served = new ArrayList<>();
        List<FlowArc> wanted = new ArrayList<>();
        for (int index = 0; index < amounts.length; index++) {
            Facility.OutputLine line = facility.lines().get(index);
            served.add(new FlowArc(through(line.node()).to, SINK, amounts[index]));
            wanted.add(new FlowArc(
                    through(line.node()).to, SINK, level.applyAsDouble(line.node()) * line.capacityFraction()));
            wanted.get(index).flow = amounts[index];
        }
        route(Stream.concat(open.stream(), served.stream()).toList());
        FlowSpreader.spread(open, SOURCE);
        bottlenecks = bottlenecks(wanted);
    }

    boolean isBottleneck(FlowArc arc) {
        return bottlenecks.contains(arc);
    }

    private FlowArc through(String id) {
        return Objects.requireNonNull(components.get(id));
    }

    private static void route(List<FlowArc> arcs) {
        Graph<Integer, FlowArc> graph = new AsWeightedGraph<>(graphOf(arcs), arc -> arc.capacity, false, false);
        new PushRelabelMFImpl<>(graph, FlowArc.NEGLIGIBLE / 1000)
                .getMaximumFlow(SOURCE, SINK)
                .getFlowMap()
                .forEach((arc, flow) -> arc.flow = flow);
    }

    /**
     * A short line could get more from the source, or from a later line, if a way with room led to it. Where none does,
     * its bottlenecks are the full arcs that enter the part from which it can be reached: the nearest minimum cut.
     */
    private Set<FlowArc> bottlenecks(List<FlowArc> lines) {
        Graph<Integer, FlowArc> backwards = new EdgeReversedGraph<>(graphOf(roomIn(open)));
        Set<FlowArc> found = new HashSet<>();
        IntStream.range(0, lines.size())
                .filter(line -> lines.get(line).hasRoom() && backwards.containsVertex(lines.get(line).from))
                .limit(MOST_LINES_TRACED)
                .forEach(line -> {
                    Set<Integer> near = new HashSet<>();
                    new BreadthFirstIterator<>(backwards, lines.get(line).from).forEachRemaining(near::add);
                    if (!near.contains(SOURCE)
                            && lines.stream()
                                    .skip(line + 1L)
                                    .noneMatch(later -> later.carries() && near.contains(later.from))) {
                        open.stream()
                                .filter(arc -> near.contains(arc.to) && !near.contains(arc.from))
                                .forEach(found::add);
                    }
                });
        return found;
    }

    private static List<FlowArc> roomIn(List<FlowArc> arcs) {
        return Stream.concat(
                        arcs.stream().filter(FlowArc::hasRoom),
                        arcs.stream().filter(FlowArc::carries).map(arc -> new FlowArc(arc.to, arc.from, arc.flow)))
                .toList();
    }

    private static Graph<Integer, FlowArc> graphOf(List<FlowArc> arcs) {
        Graph<Integer, FlowArc> graph = new DirectedPseudograph<>(null, null, false);
        graph.addVertex(SOURCE);
        graph.addVertex(SINK);
        for (FlowArc arc : arcs) {
            graph.addVertex(arc.from);
            graph.addVertex(arc.to);
            graph.addEdge(arc.from, arc.to, arc);
        }
        return graph;
    }
}
