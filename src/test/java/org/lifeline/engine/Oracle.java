package org.lifeline.engine;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.flow.EdmondsKarpMFImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.lifeline.model.Component;
import org.lifeline.model.DamageState;
import org.lifeline.model.Facility;
import org.lifeline.model.NodeType;

/** The method's rules for loss and output, written plainly on JGraphT with no thought for speed. */
public final class Oracle {
    private Oracle() {}

    /** Each component's state in one sample: the number of its curves above its draw. */
    public static int[] states(Facility facility, IntToDoubleFunction intensity, long seed, long eventKey, int sample) {
        int[] states = new int[facility.components().size()];
        for (int index = 0; index < states.length; index++) {
            Component component = facility.components().get(index);
            double draw = Draws.uniform(Draws.sampleKey(seed, eventKey, sample), Draws.key(component.id()));
            for (DamageState state : component.isDamageable() ? component.type().states() : List.<DamageState>of()) {
                states[index] += state.fragility().at(intensity.applyAsDouble(index)) > draw ? 1 : 0;
            }
        }
        return states;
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
