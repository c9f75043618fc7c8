package org.lifeline.analysis.restoration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lifeline.model.Component;
import org.lifeline.model.Facility;
import org.lifeline.model.NodeType;
import org.lifeline.model.topology.Reachability;
import org.lifeline.model.topology.Topology;

/** The cheapest routes from the supplies to a line, where a route costs the repairs along it and those of their dependencies. */
final class SupplyRoutes {
    private final int size;
    private final List<List<Hop>> onward = new ArrayList<>();
    private final List<List<Hop>> backward = new ArrayList<>();

    /** By component, the dependencies that cap it, through chains of them too. */
    private final List<List<Integer>> dependencies = new ArrayList<>();

    private final List<int[]> suppliesByCommodity;
    private final int[] lineNodes;
    private final double totalWeight;

    private record Hop(int to, double weight) {}

    private record Reached(int node, double cost) {}

    SupplyRoutes(Facility facility) {
        size = facility.components().size();
        Map<String, Integer> indices = new HashMap<>();
        for (Component component : facility.components()) {
            indices.put(component.id(), indices.size());
            Stream.of(onward, backward).forEach(hops -> hops.add(new ArrayList<>()));
            dependencies.add(new ArrayList<>());
        }
        ToIntFunction<String> index = id -> Objects.requireNonNull(indices.get(id));
        List<Topology.Link> capping = new ArrayList<>();
        for (Facility.Connection link : facility.connections()) {
            if (facility.components().get(index.applyAsInt(link.origin())).nodeType() == NodeType.DEPENDENCY) {
                capping.add(new Topology.Link(link.origin(), link.destination()));
            }
            if (link.capacity() > 0) {
                onward.get(index.applyAsInt(link.origin()))
                        .add(new Hop(index.applyAsInt(link.destination()), link.weight()));
                backward.get(index.applyAsInt(link.destination()))
                        .add(new Hop(index.applyAsInt(link.origin()), link.weight()));
            }
        }
        capping.stream()
                .map(Topology.Link::origin)
                .distinct()
                .forEach(source -> Reachability.from(List.of(source), capping).stream()
                        .filter(id -> !id.equals(source))
                        .forEach(id -> dependencies.get(index.applyAsInt(id)).add(index.applyAsInt(source))));
        suppliesByCommodity = facility.supplies().stream()
                .filter(supply -> supply.capacityFraction() > 0)
                .collect(Collectors.groupingBy(Facility.Supply::commodity, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(supplies -> supplies.stream()
                        .map(Facility.Supply::node)
                        .mapToInt(index)
                        .toArray())
                .toList();
        lineNodes = facility.lines().stream()
                .map(Facility.OutputLine::node)
                .mapToInt(index)
                .toArray();
        totalWeight = facility.connections().stream()
                .mapToDouble(Facility.Connection::weight)
                .sum();
    }

    /**
     * By component, how much dearer than the cheapest route the cheapest one through it is. Links' weights only break ties.
     *
     * @param repairs by component, the time that it would still take to make it fully work
     */
    double[] detours(int line, double[] repairs) {
        double[] costs = repairs.clone();
        for (int node = 0; node < size; node++) {
            for (int dependency : dependencies.get(node)) {
                costs[node] += repairs[dependency];
            }
        }
        double perWeight = 1e-7 * (Arrays.stream(repairs).max().orElse(0) + 1e-9) / (totalWeight + 1);
        double[] toLine = distances(new int[] {lineNodes[line]}, backward, costs, perWeight);
        double[] detours = new double[size];
        Arrays.fill(detours, Double.POSITIVE_INFINITY);
        for (int[] supplies : suppliesByCommodity) {
            double[] fromSupply = distances(supplies, onward, costs, perWeight);
            for (int node = 0; node < size && Double.isFinite(fromSupply[lineNodes[line]]); node++) {
                detours[node] = Math.min(
                        detours[node], fromSupply[node] + toLine[node] - costs[node] - fromSupply[lineNodes[line]]);
            }
        }
        for (int node = 0; node < size; node++) {
            for (int dependency : dependencies.get(node)) {
                detours[dependency] = Math.min(detours[dependency], detours[node]);
            }
        }
        // In hundredths of a unit weight, so that rounding cannot part the components of one route.
        return Arrays.stream(detours)
                .map(detour -> Math.rint(100 * detour / perWeight) + 0.0)
                .toArray();
    }

    /** Dijkstra's algorithm on plain arrays, since it runs for every line of every sample. */
    private double[] distances(int[] starts, List<List<Hop>> hops, double[] costs, double perWeight) {
        double[] distances = new double[size];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        PriorityQueue<Reached> waiting = new PriorityQueue<>(Comparator.comparingDouble(Reached::cost));
        for (int start : starts) {
            distances[start] = costs[start];
            waiting.add(new Reached(start, costs[start]));
        }
        while (!waiting.isEmpty()) {
            Reached here = waiting.remove();
            for (Hop hop : here.cost() > distances[here.node()] ? List.<Hop>of() : hops.get(here.node())) {
                double cost = here.cost() + costs[hop.to()] + perWeight * hop.weight();
                if (cost < distances[hop.to()]) {
                    distances[hop.to()] = cost;
                    waiting.add(new Reached(hop.to(), cost));
                }
            }
        }
        return distances;
    }
}
