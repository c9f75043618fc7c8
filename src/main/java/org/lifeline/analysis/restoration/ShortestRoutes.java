package org.lifeline.analysis.restoration;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;

/**
 * Dijkstra's algorithm on a fixed graph whose nodes' costs change from call to call, in O(links × log nodes). It works on
 * arrays because it runs for every line of every sampled outcome.
 */
final class ShortestRoutes {
    /** By node, with the number of links at the end. */
    private final int[] firstLink;

    private final int[] heads;
    private final double[] weights;

    record Hop(int from, int to, double weight) {
        Hop reversed() {
            return new Hop(to, from, weight);
        }
    }

    private record Reached(int node, double distance) implements Comparable<Reached> {
        @Override
        public int compareTo(Reached other) {
            return Double.compare(distance, other.distance);
        }
    }

    ShortestRoutes(int nodes, List<Hop> hops) {
        List<Hop> sorted =
                hops.stream().sorted(Comparator.comparingInt(Hop::from)).toList();
        heads = sorted.stream().mapToInt(Hop::to).toArray();
        weights = sorted.stream().mapToDouble(Hop::weight).toArray();
        firstLink = new int[nodes + 1];
        hops.forEach(hop -> firstLink[hop.from() + 1]++);
        for (int node = 0; node < nodes; node++) {
            firstLink[node + 1] += firstLink[node];
        }
    }

    /**
     * The cost of the cheapest route from the start to each node, with both ends' costs; infinite where there is none.
     *
     * @param perWeight the cost of a unit of a link's weight
     * @param open the nodes that a route may enter
     */
    double[] from(int start, double[] costs, double perWeight, IntPredicate open) {
        double[] distances = new double[costs.length];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        distances[start] = 0;
        PriorityQueue<Reached> waiting = new PriorityQueue<>();
        waiting.add(new Reached(start, 0));
        while (!waiting.isEmpty()) {
            Reached nearest = waiting.remove();
            if (nearest.distance() > distances[nearest.node()]) {
                continue;
            }
            for (int link = firstLink[nearest.node()]; link < firstLink[nearest.node() + 1]; link++) {
                int next = heads[link];
                double distance = nearest.distance() + (costs[next] + perWeight * weights[link]);
                if (distance < distances[next] && open.test(next)) {
                    distances[next] = distance;
                    waiting.add(new Reached(next, distance));
                }
            }
        }
        for (int node = 0; node < distances.length; node++) {
            distances[node] += costs[start];
        }
        return distances;
    }
}
