package org.lifeline.analysis.outage;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.GabowStrongConnectivityInspector;
import org.jgrapht.alg.flow.EdmondsKarpMFImpl;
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
        new EdmondsKarpMFImpl<>(graph, FlowArc.NEGLIGIBLE / 1000)
                .getMaximumFlow(SOURCE, SINK)
                .getFlowMap()
                .forEach((arc, flow) -> arc.flow = flow);
    }

    /**
     * The arcs that are full however the flow is routed, on the way to a line that this commodity leaves short. An arc is
     * full in every routing if no loop with room passes through it (Picard and Queyranne, 1980).
     */
    private Set<FlowArc> bottlenecks(List<FlowArc> lines) {
        Graph<Integer, FlowArc> room = graphOf(roomIn(open));
        Set<Integer> supplied = reached(room, List.of(SOURCE));
        List<FlowArc> limited =
                lines.stream().filter(line -> !supplied.contains(line.from)).toList();
        Set<Integer> upstream = reached(
                new EdgeReversedGraph<>(graphOf(open)),
                limited.stream().filter(FlowArc::hasRoom).map(line -> line.from).toList());
        List<Set<Integer>> loops = new GabowStrongConnectivityInspector<>(graphOf(
                        roomIn(Stream.concat(open.stream(), limited.stream()).toList())))
                .stronglyConnectedSets();
        Map<Integer, Integer> loopOf = new HashMap<>();
        IntStream.range(0, loops.size()).forEach(loop -> loops.get(loop).forEach(node -> loopOf.put(node, loop)));
        return open.stream()
                .filter(arc -> arc.carries()
                        && upstream.contains(arc.to)
                        && !supplied.contains(arc.to)
                        && !Objects.equals(loopOf.get(arc.from), loopOf.get(arc.to)))
                .collect(Collectors.toSet());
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

    private static Set<Integer> reached(Graph<Integer, FlowArc> graph, List<Integer> starts) {
        Set<Integer> reached = new HashSet<>();
        new BreadthFirstIterator<>(
                        graph, starts.stream().filter(graph::containsVertex).toList())
                .forEachRemaining(reached::add);
        return reached;
    }
}
