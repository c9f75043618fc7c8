package org.lifeline.analysis.restoration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.jgrapht.Graph;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.EdgeReversedGraph;
import org.jgrapht.traverse.ClosestFirstIterator;
import org.lifeline.model.Component;
import org.lifeline.model.Facility;
import org.lifeline.model.topology.LinkGraph;

/** The cheapest routes from the supplies to a line, where a route costs the repairs along it and those of their dependencies. */
final class SupplyRoutes {
    private final int size;

    /** Components go by their index. After them comes a node for each commodity, which is linked to its supplies. */
    private final Graph<Integer, Hop> graph = new DefaultDirectedGraph<>(null, null, false);

    /** By component, the dependencies that cap it, through chains of them too. */
    private final List<List<Integer>> dependencies = new ArrayList<>();

    private final int commodities;
    private final int[] lineNodes;
    private final double totalWeight;

    private record Hop(int from, int to, double weight) {}

    SupplyRoutes(Facility facility) {
        size = facility.components().size();
        Map<String, Integer> indices = new HashMap<>();
        for (Component component : facility.components()) {
            graph.addVertex(indices.size());
            indices.put(component.id(), indices.size());
            dependencies.add(new ArrayList<>());
        }
        ToIntFunction<String> index = id -> Objects.requireNonNull(indices.get(id));
        facility.connections().stream()
                .filter(link -> link.capacity() > 0)
                .forEach(link -> add(
                        new Hop(index.applyAsInt(link.origin()), index.applyAsInt(link.destination()), link.weight())));
        LinkGraph capping = LinkGraph.ofDependencies(facility);
        facility.components()
                .forEach(source -> capping.beyond(source.id())
                        .forEach(id -> dependencies.get(index.applyAsInt(id)).add(index.applyAsInt(source.id()))));
        Map<String, Integer> sources = new HashMap<>();
        for (Facility.Supply supply : facility.supplies()) {
            if (supply.capacityFraction() > 0) {
                sources.putIfAbsent(supply.commodity(), size + sources.size());
                add(new Hop(
                        Objects.requireNonNull(sources.get(supply.commodity())), index.applyAsInt(supply.node()), 0));
            }
        }
        commodities = sources.size();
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
        double[] costs = Arrays.copyOf(repairs, size + commodities);
        for (int node = 0; node < size; node++) {
            for (int dependency : dependencies.get(node)) {
                costs[node] += repairs[dependency];
            }
        }
        double perWeight = 1e-7 * (Arrays.stream(repairs).max().orElse(0) + 1e-9) / (totalWeight + 1);
        double[] toLine = distances(new EdgeReversedGraph<>(graph), lineNodes[line], costs, perWeight);
        double[] detours = new double[size];
        Arrays.fill(detours, Double.POSITIVE_INFINITY);
        for (int source = size; source < size + commodities; source++) {
            double[] fromSupply = distances(graph, source, costs, perWeight);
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

    /** The cost of the cheapest route from the start to each component, with both ends' repairs, by Dijkstra's algorithm. */
    private double[] distances(Graph<Integer, Hop> links, int start, double[] costs, double perWeight) {
        ClosestFirstIterator<Integer, Hop> search = new ClosestFirstIterator<>(
                new AsWeightedGraph<>(
                        links, hop -> costs[links.getEdgeTarget(hop)] + perWeight * hop.weight(), false, false),
                start);
        double[] distances = new double[costs.length];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        search.forEachRemaining(node -> distances[node] = costs[start] + search.getShortestPathLength(node));
        return distances;
    }

    private void add(Hop hop) {
        graph.addVertex(hop.from());
        graph.addEdge(hop.from(), hop.to(), hop);
    }
}
