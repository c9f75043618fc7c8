package org.lifeline.engine.flow;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.lifeline.model.Component;
import org.lifeline.model.Facility;

/**
 * SIRA's rule, in which each line has the network to itself. It is compiled once into a list of terms over the
 * components' functionalities.
 *
 * <p>A link carries
 * no more than its capacity and its origin's level. A line gets, of each commodity, the sum over the supplies of their
 * fraction times their maximum flow to it, and delivers the least of those, its own level and its own fraction.
 */
final class PerLineOutputRule implements OutputRule {
    private final Facility facility;
    private final TermBuilder terms = new TermBuilder();
    private final ComponentLevels levels;
    private final int[] inputs;
    private final int[] lines;

    /** @param varies the components whose functionality may be below 1 */
    PerLineOutputRule(Facility facility, Predicate<Component> varies) {
        this.facility = facility;
        levels = new ComponentLevels(facility, varies, terms);
        inputs = levels.inputs();
        lines = compileLines();
    }

    @Override
    public OutputEvaluator evaluator(int levelCount) {
        return new TermEvaluator(terms.all(), inputs, lines, levelCount);
    }

    @Override
    public Optional<DropProgram> dropProgram(int[][][] reachedAt, int[] never) {
        return DropCompiler.compile(facility.components(), terms.all(), lines, reachedAt, never);
    }

    @Override
    public OutputProbe probe() {
        return new OutputProbe(evaluator(1), lines.length, inputs.length);
    }

    @Override
    public OutputProbe probe(int line) {
        return new OutputProbe(new TermEvaluator(terms.all(), inputs, new int[] {lines[line]}, 1), 1, inputs.length);
    }

    private int[] compileLines() {
        Map<Integer, Integer> lineAt = new HashMap<>();
        int[] delivered = new int[facility.lines().size()];
        for (int line = 0; line < delivered.length; line++) {
            int node = levels.index(facility.lines().get(line).node());
            lineAt.put(node, line);
            delivered[line] = terms.min(
                    levels.level(node),
                    terms.constant(facility.lines().get(line).capacityFraction()));
        }
        FlowGraph graph = reducedGraph(lineAt.keySet());
        Map<String, int[]> commodities = new TreeMap<>();
        for (Facility.Supply supply : facility.supplies()) {
            int[] supplied = commodities.computeIfAbsent(supply.commodity(), commodity -> new int[delivered.length]);
            int source = levels.index(supply.node());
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
    private FlowGraph reducedGraph(Set<Integer> sinks) {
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
        facility.supplies().forEach(supply -> fed.add(levels.index(supply.node())));
        Set<Integer> terminals = new HashSet<>(sinks);
        terminals.addAll(fed);
        facility.connections().forEach(link -> fed.add(levels.index(link.destination())));
        for (Facility.Connection link : facility.connections()) {
            int origin = levels.index(link.origin());
            // A node that nothing enters, as most dependencies are, carries nothing and would only block reductions.
            if (fed.contains(origin)) {
                graph.connect(
                        origin,
                        levels.index(link.destination()),
                        terms.min(levels.level(origin), terms.constant(link.capacity())));
            }
        }
        graph.reduce(terminals::contains);
        return graph;
    }
}
