package org.lifeline.engine.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lifeline.model.Component;
import org.lifeline.model.Facility;
import org.lifeline.model.NodeType;

/**
 * A facility's output rule, compiled once into a list of terms over the components' functionalities.
 *
 * <p>A component's level is its functionality times its operating capacity, capped by its dependencies. A link carries
 * no more than its capacity and its origin's level. A line gets, of each commodity, the sum over the supplies of their
 * fraction times their maximum flow to it, and delivers the least of those, its own level and its own fraction.
 */
public final class OutputRule {
    private final Facility facility;
    private final TermBuilder terms = new TermBuilder();
    private final Map<String, Integer> indices = new HashMap<>();
    private final int[] inputs;
    private final int[] lines;

    /** @param varies the components whose functionality may be below 1 */
    public OutputRule(Facility facility, Predicate<Component> varies) {
        this.facility = facility;
        List<Component> components = facility.components();
        inputs = new int[components.size()];
        int[] own = new int[components.size()];
        for (int index = 0; index < own.length; index++) {
            Component component = components.get(index);
            indices.put(component.id(), index);
            inputs[index] = varies.test(component) ? terms.input(index) : -1;
            own[index] =
                    terms.scale(inputs[index] < 0 ? terms.constant(1) : inputs[index], component.operatingCapacity());
        }
        lines = compileLines(cappedByDependencies(own));
    }

    /** A workspace for one thread. */
    public OutputEvaluator evaluator(int levels) {
        return new OutputEvaluator(terms.all(), inputs, lines, levels);
    }

    /** A probe of the whole system. */
    public OutputProbe probe() {
        return new OutputProbe(evaluator(1), lines.length, inputs.length);
    }

    /** A probe of one line, which works out nothing that only others need. */
    public OutputProbe probe(int line) {
        return new OutputProbe(new OutputEvaluator(terms.all(), inputs, new int[] {lines[line]}, 1), 1, inputs.length);
    }

    /** Each line's output, as a fraction of the nominal output, for one functionality of each component. */
    public double[] lineOutputs(IntToDoubleFunction functionality) {
        OutputProbe probe = probe();
        probe.output(
                IntStream.range(0, inputs.length).mapToDouble(functionality).toArray());
        return IntStream.range(0, lines.length).mapToDouble(probe::lineOutput).toArray();
    }

    private int[] cappedByDependencies(int[] own) {
        Map<Integer, List<Integer>> dependants = new TreeMap<>();
        for (Facility.Connection link : facility.connections()) {
            if (facility.components().get(index(link.origin())).nodeType() == NodeType.DEPENDENCY) {
                dependants
                        .computeIfAbsent(index(link.origin()), origin -> new ArrayList<>())
                        .add(index(link.destination()));
            }
        }
        int[] levels = own.clone();
        for (int dependency : dependants.keySet()) {
            Set<Integer> reached = new HashSet<>(List.of(dependency));
            Deque<Integer> waiting = new ArrayDeque<>(reached);
            while (!waiting.isEmpty()) {
                for (int dependant : dependants.getOrDefault(waiting.remove(), List.of())) {
                    if (reached.add(dependant)) {
                        levels[dependant] = terms.min(levels[dependant], own[dependency]);
                        waiting.add(dependant);
                    }
                }
            }
        }
        return levels;
    }

    private int[] compileLines(int[] levels) {
        Map<Integer, Integer> lineAt = new HashMap<>();
        int[] delivered = new int[facility.lines().size()];
        for (int line = 0; line < delivered.length; line++) {
            int node = index(facility.lines().get(line).node());
            lineAt.put(node, line);
            delivered[line] = terms.min(
                    levels[node], terms.constant(facility.lines().get(line).capacityFraction()));
        }
        FlowGraph graph = reducedGraph(levels, lineAt.keySet());
        Map<String, int[]> commodities = new TreeMap<>();
        for (Facility.Supply supply : facility.supplies()) {
            int[] supplied = commodities.computeIfAbsent(supply.commodity(), commodity -> new int[delivered.length]);
            int source = index(supply.node());
            Set<Integer> downstream = supply.capacityFraction() == 0 ? Set.of() : graph.downstreamOf(source);
            for (int node : downstream) {
                Integer line = lineAt.get(node);
                if (line != null) {
                    double share = facility.lines().get(line).capacityFraction();
                    int flow = graph.maxFlow(source, downstream, node, share / supply.capacityFraction());
                    supplied[line] = terms.sum(supplied[line], terms.scale(flow, supply.capacityFraction()), share);
                }
            }
        }
        for (int[] supplied : commodities.values()) {
            Arrays.setAll(delivered, line -> terms.min(delivered[line], supplied[line]));
        }
        return delivered;
    }

    /** Reduced once for all supplies and lines, so that they share what they have in common. */
    private FlowGraph reducedGraph(int[] levels, Set<Integer> sinks) {
        double largestLine = facility.lines().stream()
                .mapToDouble(Facility.OutputLine::capacityFraction)
                .max()
                .orElse(0);
        double smallestSupply = facility.supplies().stream()
                .mapToDouble(Facility.Supply::capacityFraction)
                .filter(share -> share > 0)
                .min()
                .orElse(1);
        FlowGraph graph = new FlowGraph(terms, largestLine / smallestSupply);
        Set<Integer> fed = new HashSet<>();
        facility.supplies().forEach(supply -> fed.add(index(supply.node())));
        Set<Integer> terminals = new HashSet<>(sinks);
        terminals.addAll(fed);
        facility.connections().forEach(link -> fed.add(index(link.destination())));
        for (Facility.Connection link : facility.connections()) {
            int origin = index(link.origin());
            // A node that nothing enters, as most dependencies are, carries nothing and would only block reductions.
            if (fed.contains(origin)) {
                graph.connect(
                        origin, index(link.destination()), terms.min(levels[origin], terms.constant(link.capacity())));
            }
        }
        graph.reduce(terminals::contains);
        return graph;
    }

    private int index(String id) {
        return Objects.requireNonNull(indices.get(id));
    }
}
