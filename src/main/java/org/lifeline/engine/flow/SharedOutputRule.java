package org.lifeline.engine.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifeline.model.Component;
import org.lifeline.model.Facility;

/**
 * The rule in which the lines compete for the network. Each commodity flows separately, and each line, in order of
 * priority, gets the most of all of them that leaves the earlier lines their amounts.
 *
 * <p>This class compiles the facility into terms and a {@link SharedNetwork}, which {@link SharedEvaluator} solves.
 */
final class SharedOutputRule implements OutputRule {
    /** In a commodity's graph, components go by their index, and line k is the node {@code FIRST_LINE - k}. */
    private static final int SOURCE = -1;

    private static final int FIRST_LINE = -2;

    private final Facility facility;
    private final TermBuilder terms = new TermBuilder();
    private final ComponentLevels levels;
    private final double demand;
    private final List<SharedNetwork.Arc> arcs = new ArrayList<>();
    private final SharedNetwork network;
    private int nodes;

    /** @param varies the components whose functionality may be below 1 */
    SharedOutputRule(Facility facility, Predicate<Component> varies) {
        this.facility = facility;
        levels = new ComponentLevels(facility, varies, terms);
        demand = facility.lines().stream()
                .mapToDouble(Facility.OutputLine::capacityFraction)
                .sum();
        int count = facility.lines().size();
        int[] capacities = new int[count];
        Arrays.fill(capacities, terms.constant(demand));
        List<List<Integer>> taps =
                Stream.<List<Integer>>generate(ArrayList::new).limit(count).toList();
        List<Integer> sources = new ArrayList<>();
        for (String commodity : facility.commodities()) {
            FlowGraph graph = reducedGraph(commodity);
            Map<Integer, Integer> exits = addArcs(graph);
            int source = Objects.requireNonNull(exits.get(SOURCE));
            sources.add(source);
            for (int line = 0; line < count; line++) {
                int end = FIRST_LINE - line;
                // A line's node starts with one neighbour, and no reduction gives it a second.
                int tap = graph.linksFrom(end).keySet().stream().findFirst().orElse(SOURCE);
                taps.get(line).add(exits.getOrDefault(tap, source));
                capacities[line] = exits.containsKey(tap)
                        ? terms.min(capacities[line], graph.linksFrom(tap).getOrDefault(end, TermBuilder.ZERO))
                        : TermBuilder.ZERO;
            }
        }
        network = new SharedNetwork(
                nodes,
                arcs,
                sources,
                IntStream.range(0, count)
                        .mapToObj(line -> new SharedNetwork.Line(taps.get(line), capacities[line], terms.result()))
                        .toList(),
                demand);
    }

    @Override
    public OutputEvaluator evaluator(int levelCount) {
        return new SharedEvaluator(terms.all(), levels.inputs(), network, 0, levelCount);
    }

    @Override
    public OutputProbe probe() {
        return new OutputProbe(evaluator(1), network.lines().size(), levels.inputs().length);
    }

    @Override
    public OutputProbe probe(int line) {
        return new OutputProbe(
                new SharedEvaluator(terms.all(), levels.inputs(), network.upTo(line), line, 1),
                1,
                levels.inputs().length);
    }

    private FlowGraph reducedGraph(String commodity) {
        FlowGraph graph = new FlowGraph(terms, demand);
        double nominal = facility.nominalOutput();
        for (int index = 0; index < facility.components().size(); index++) {
            graph.limit(
                    index,
                    terms.scale(
                            levels.level(index),
                            facility.components().get(index).sharedCapacity(nominal)));
        }
        for (Facility.Supply supply : facility.supplies()) {
            if (supply.commodity().equals(commodity)) {
                int node = levels.index(supply.node());
                graph.connect(SOURCE, node, terms.scale(levels.level(node), supply.capacityFraction()));
            }
        }
        for (Facility.Connection link : facility.connections()) {
            graph.connect(
                    levels.index(link.origin()),
                    levels.index(link.destination()),
                    terms.constant(link.sharedCapacity(nominal)));
        }
        for (int line = 0; line < facility.lines().size(); line++) {
            int node = levels.index(facility.lines().get(line).node());
            graph.connect(
                    node,
                    FIRST_LINE - line,
                    terms.scale(levels.level(node), facility.lines().get(line).capacityFraction()));
        }
        graph.keepDownstreamOf(SOURCE);
        graph.reduce(node -> node < 0);
        return graph;
    }

    /** Gives each node an entry and an exit, with its limit between them. Returns the exits. */
    private Map<Integer, Integer> addArcs(FlowGraph graph) {
        Map<Integer, Integer> entries = new HashMap<>();
        Map<Integer, Integer> exits = new LinkedHashMap<>();
        for (int node : graph.downstreamOf(SOURCE)) {
            if (node >= SOURCE) {
                entries.put(node, nodes);
                if (!terms.isAtLeast(graph.limitOf(node), demand)) {
                    arcs.add(new SharedNetwork.Arc(nodes, ++nodes, graph.limitOf(node)));
                }
                exits.put(node, nodes++);
            }
        }
        exits.forEach((node, exit) -> graph.linksFrom(node).forEach((next, capacity) -> {
            Integer entry = entries.get(next);
            if (entry != null && capacity != TermBuilder.ZERO) {
                arcs.add(new SharedNetwork.Arc(exit, entry, capacity));
            }
        }));
        return exits;
    }
}
