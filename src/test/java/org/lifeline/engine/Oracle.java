package org.lifeline.engine;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.flow.EdmondsKarpMFImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.lifeline.model.Component;
import org.lifeline.model.Correlation;
import org.lifeline.model.DamageState;
import org.lifeline.model.Facility;
import org.lifeline.model.NodeType;

/** The method's rules for loss and output, written plainly on JGraphT with no thought for speed. */
public final class Oracle {
    private static final NormalDistribution NORMAL = new NormalDistribution();

    private Oracle() {}

    /** Each component's state in one sample: the number of its curves above its draw. */
    public static int[] states(Facility facility, IntToDoubleFunction intensity, long seed, long eventKey, int sample) {
        int[] states = new int[facility.components().size()];
        for (int index = 0; index < states.length; index++) {
            Component component = facility.components().get(index);
            double draw =
                    draw(facility.assumptions().correlation(), component, Draws.sampleKey(seed, eventKey, sample));
            for (DamageState state : component.isDamageable() ? component.type().states() : List.<DamageState>of()) {
                states[index] += state.fragility().at(intensity.applyAsDouble(index)) > draw ? 1 : 0;
            }
        }
        return states;
    }

    private static double draw(Correlation correlation, Component component, long sampleKey) {
        if (correlation.isNone()) {
            return Draws.uniform(sampleKey, Draws.key(component.id()));
        }
        ToDoubleFunction<String> z =
                name -> NORMAL.inverseCumulativeProbability(Draws.uniform(sampleKey, Draws.key(name)));
        return NORMAL.cumulativeProbability(Math.sqrt(correlation.all()) * z.applyAsDouble("\0all")
                + Math.sqrt(correlation.group() - correlation.all())
                        * z.applyAsDouble("\0group " + component.correlationGroup())
                + Math.sqrt(1 - correlation.group()) * z.applyAsDouble(component.id()));
    }

    public static double loss(Facility facility, int[] states) {
        return IntStream.range(0, states.length)
                .mapToDouble(index -> facility.components().get(index).costFraction()
                        * facility.components().get(index).type().damageRatio(states[index]))
                .sum();
    }

    public static double[] lineOutputs(Facility facility, int[] states) {
        Map<String, Double> level = new HashMap<>();
        Set<String> dependencies = new HashSet<>();
        Graph<String, DefaultWeightedEdge> graph = new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
        for (int index = 0; index < states.length; index++) {
            Component component = facility.components().get(index);
            graph.addVertex(component.id());
            level.put(component.id(), component.type().functionality(states[index]) * component.operatingCapacity());
            if (component.nodeType() == NodeType.DEPENDENCY) {
                dependencies.add(component.id());
            }
        }
        for (int round = 0; round < dependencies.size(); round++) {
            facility.connections().stream()
                    .filter(link -> dependencies.contains(link.origin()))
                    .forEach(link -> level.merge(link.destination(), level.get(link.origin()), Math::min));
        }
        if (facility.assumptions().sharedCapacity()) {
            return sharedOutputs(facility, level);
        }
        facility.connections()
                .forEach(link -> graph.setEdgeWeight(
                        graph.addEdge(link.origin(), link.destination()),
                        Math.min(link.capacity(), level.get(link.origin()))));
        EdmondsKarpMFImpl<String, DefaultWeightedEdge> flows = new EdmondsKarpMFImpl<>(graph);
        return facility.lines().stream()
                .mapToDouble(line -> {
                    Map<String, Double> supplied = new HashMap<>();
                    facility.supplies()
                            .forEach(supply -> supplied.merge(
                                    supply.commodity(),
                                    supply.capacityFraction() * flows.getMaximumFlowValue(supply.node(), line.node()),
                                    Double::sum));
                    return Math.min(
                            Math.min(line.capacityFraction(), level.get(line.node())),
                            Collections.min(supplied.values()));
                })
                .toArray();
    }

    /** A line gets what each commodity's maximum flow gains when it joins the earlier lines, which are held to their amounts. */
    private static double[] sharedOutputs(Facility facility, Map<String, Double> level) {
        double[] amounts = new double[facility.lines().size()];
        for (int index = 0; index < amounts.length; index++) {
            Facility.OutputLine line = facility.lines().get(index);
            double earlier = Arrays.stream(amounts).sum();
            amounts[index] = level.get(line.node()) * line.capacityFraction();
            amounts[index] = facility.supplies().stream()
                    .mapToDouble(supply -> maxFlow(facility, level, supply.commodity(), amounts) - earlier)
                    .map(amount -> Math.max(0, amount))
                    .min()
                    .orElseThrow();
        }
        return amounts;
    }

    private static double maxFlow(Facility facility, Map<String, Double> level, String commodity, double[] amounts) {
        Graph<String, DefaultWeightedEdge> graph = new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
        double nominal = facility.nominalOutput();
        for (Component component : facility.components()) {
            Graphs.addEdgeWithVertices(
                    graph,
                    "in " + component.id(),
                    "out " + component.id(),
                    level.get(component.id()) * (component.rating() == null ? 1 : component.rating() / nominal));
        }
        for (Facility.Connection link : facility.connections()) {
            Graphs.addEdge(
                    graph,
                    "out " + link.origin(),
                    "in " + link.destination(),
                    link.rating() == null ? link.capacity() : link.rating() / nominal);
        }
        for (Facility.Supply supply : facility.supplies()) {
            if (supply.commodity().equals(commodity)) {
                Graphs.addEdgeWithVertices(
                        graph, "source", "in " + supply.node(), level.get(supply.node()) * supply.capacityFraction());
            }
        }
        for (int line = 0; line < amounts.length; line++) {
            Graphs.addEdgeWithVertices(
                    graph, "out " + facility.lines().get(line).node(), "sink", amounts[line]);
        }
        return new EdmondsKarpMFImpl<>(graph, 1e-14).getMaximumFlowValue("source", "sink");
    }

    /** The share of a class's members that are in their second state or worse, or in their only one. */
    static double failedShare(Facility facility, String componentClass, int[] states) {
        return IntStream.range(0, states.length)
                .filter(index ->
                        facility.components().get(index).componentClass().equals(componentClass))
                .map(index -> states[index] >= 2
                                || (states[index] == 1
                                        && facility.components()
                                                        .get(index)
                                                        .type()
                                                        .states()
                                                        .size()
                                                == 1)
                        ? 1
                        : 0)
                .average()
                .orElseThrow();
    }
}
