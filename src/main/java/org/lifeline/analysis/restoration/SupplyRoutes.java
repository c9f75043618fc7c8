package org.lifeline.analysis.restoration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.lifeline.analysis.restoration.ShortestRoutes.Hop;
import org.lifeline.model.Component;
import org.lifeline.model.Facility;
import org.lifeline.model.topology.LinkGraph;

/** The cheapest routes from the supplies to a line, where a route costs the repairs along it and those of their dependencies. */
final class SupplyRoutes {
    private final int size;

    /** Components go by their index. After them comes a node for each commodity, which is linked to its supplies. */
    private final ShortestRoutes downstream;

    private final ShortestRoutes upstream;

    /** By component, the dependencies that cap it, through chains of them too. */
    private final int[][] dependencies;

    private final int commodities;
    private final int[] lineNodes;
    private final double totalWeight;

    SupplyRoutes(Facility facility) {
        size = facility.components().size();
        Map<String, Integer> indices = new HashMap<>();
        List<List<Integer>> capped = new ArrayList<>();
        List<Hop> hops = new ArrayList<>();
        for (Component component : facility.components()) {
            indices.put(component.id(), indices.size());
            capped.add(new ArrayList<>());
        }
        ToIntFunction<String> index = id -> Objects.requireNonNull(indices.get(id));
        facility.connections().stream()
                .filter(link -> link.capacity() > 0)
                .forEach(link -> hops.add(
                        new Hop(index.applyAsInt(link.origin()), index.applyAsInt(link.destination()), link.weight())));
        LinkGraph capping = LinkGraph.ofDependencies(facility);
        facility.components()
                .forEach(source -> capping.beyond(source.id())
                        .forEach(id -> capped.get(index.applyAsInt(id)).add(index.applyAsInt(source.id()))));
        Map<String, Integer> sources = new HashMap<>();
        for (Facility.Supply supply : facility.supplies()) {
            if (supply.capacityFraction() > 0) {
                sources.putIfAbsent(supply.commodity(), size + sources.size());
                hops.add(new Hop(
                        Objects.requireNonNull(sources.get(supply.commodity())), index.applyAsInt(supply.node()), 0));
            }
        }
        commodities = sources.size();
        dependencies = capped.stream()
                .map(own -> own.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        downstream = new ShortestRoutes(size + commodities, hops);
        upstream = new ShortestRoutes(
                size + commodities, hops.stream().map(Hop::reversed).toList());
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
        double longest = 0;
        for (int node = 0; node < size; node++) {
            longest = Math.max(longest, repairs[node]);
            for (int dependency : dependencies[node]) {
                costs[node] += repairs[dependency];
            }
        }
        double perWeight = 1e-7 * (longest + 1e-9) / (totalWeight + 1);
        double[] toLine = upstream.from(lineNodes[line], costs, perWeight, node -> true);
        double[] detours = new double[size];
        Arrays.fill(detours, Double.POSITIVE_INFINITY);
        for (int source = size; source < size + commodities; source++) {
            double[] fromSupply =
                    downstream.from(source, costs, perWeight, node -> toLine[node] < Double.POSITIVE_INFINITY);
            for (int node = 0; node < size && Double.isFinite(fromSupply[lineNodes[line]]); node++) {
                detours[node] = Math.min(
                        detours[node], fromSupply[node] + toLine[node] - costs[node] - fromSupply[lineNodes[line]]);
            }
        }
        for (int node = 0; node < size; node++) {
            for (int dependency : dependencies[node]) {
                detours[dependency] = Math.min(detours[dependency], detours[node]);
            }
        }
        // In hundredths of a unit weight, so that rounding cannot part the components of one route.
        for (int node = 0; node < size; node++) {
            detours[node] = Math.rint(100 * detours[node] / perWeight) + 0.0;
        }
        return detours;
    }
}
