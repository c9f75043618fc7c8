package org.lifeline.engine.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/**
 * A network whose capacities are terms, and the reductions that keep its maximum flows: a dead end goes, links in
 * series become their minimum, and links in parallel become their sum.
 */
final class FlowGraph {
    private final TermBuilder terms;
    private final double enough;

    /** For each node, the capacity towards each neighbour. A one-way link has {@link TermBuilder#ZERO} for its way back. */
    private final Map<Integer, Map<Integer, Integer>> links = new LinkedHashMap<>();

    /** The most that passes through a node, over all its links. Only the shared rule has such limits. */
    private final Map<Integer, Integer> limits = new HashMap<>();

    /** @param enough a flow that is as much as any line can use */
    FlowGraph(TermBuilder terms, double enough) {
        this.terms = terms;
        this.enough = enough;
    }

    /** Adds capacity from one node to another, in parallel with what is there. */
    void connect(int from, int to, int capacity) {
        if (capacity != TermBuilder.ZERO) {
            neighbours(from).put(to, terms.sum(capacity(from, to), capacity, enough));
            neighbours(to).putIfAbsent(from, TermBuilder.ZERO);
        }
    }

    void limit(int node, int capacity) {
        limits.put(node, capacity);
    }

    /** The term for the most that passes through the node. */
    int limitOf(int node) {
        return limits.getOrDefault(node, terms.constant(enough));
    }

    /** The capacity from this node towards each neighbour. */
    Map<Integer, Integer> linksFrom(int node) {
        return Collections.unmodifiableMap(neighbours(node));
    }

    /** Removes the nodes that flow from the start cannot reach. */
    void keepDownstreamOf(int start) {
        Set<Integer> reached = downstreamOf(start);
        List.copyOf(links.keySet()).stream()
                .filter(node -> !reached.contains(node))
                .forEach(this::remove);
    }

    /** The nodes that flow from the start can reach, nearest first. */
    Set<Integer> downstreamOf(int start) {
        return search(start, (node, next) -> capacity(node, next) != TermBuilder.ZERO);
    }

    /**
     * The term for the maximum flow from the source to the sink, right up to {@code needed}.
     *
     * @param downstream the result of {@link #downstreamOf} for the source
     */
    int maxFlow(int source, Set<Integer> downstream, int sink, double needed) {
        Set<Integer> useful = search(
                sink,
                (node, next) ->
                        node != source && downstream.contains(next) && capacity(next, node) != TermBuilder.ZERO);
        FlowGraph part = new FlowGraph(terms, enough);
        // Nodes go in from the source outwards, so that the lines along one bus share the terms for its near end.
        List<Integer> outwards = new ArrayList<>(useful);
        Collections.reverse(outwards);
        for (int node : outwards) {
            for (int before : fewer(neighbours(node).keySet(), useful)) {
                if (node != source && before != sink && useful.contains(before)) {
                    part.connect(before, node, capacity(before, node));
                }
            }
        }
        return part.solve(source, sink, needed);
    }

    /** Removes every node that has two neighbours or fewer, but for the ones to keep. */
    void reduce(Predicate<Integer> keep) {
        // Dead ends go first, so that no terms are made for them.
        removeNodes(1, keep);
        removeNodes(2, keep);
    }

    private int solve(int source, int sink, double needed) {
        int[] ends = {source, sink};
        int outside = terms.constant(enough);
        boolean moved = true;
        while (moved && ends[0] != ends[1]) {
            reduce(node -> node == ends[0] || node == ends[1]);
            moved = false;
            // An end with one neighbour is in series with all the rest, so the neighbour takes its place.
            for (int side = 0; side < 2 && ends[0] != ends[1]; side++) {
                int end = ends[side];
                if (neighbours(end).size() == 1) {
                    int next = neighbours(end).keySet().iterator().next();
                    outside = terms.min(outside, side == 0 ? capacity(end, next) : capacity(next, end));
                    remove(end);
                    ends[side] = next;
                    moved = true;
                }
            }
        }
        return ends[0] == ends[1]
                ? outside
                : terms.min(outside, terms.maxFlow(mesh(ends[0], ends[1], Math.min(needed, terms.ceiling(outside)))));
    }

    private Mesh mesh(int source, int sink, double needed) {
        Map<Integer, Integer> numbers = new LinkedHashMap<>();
        numbers.put(source, Mesh.SOURCE);
        numbers.put(sink, Mesh.SINK);
        links.keySet().stream().sorted().forEach(node -> numbers.putIfAbsent(node, numbers.size()));
        List<Mesh.Link> meshLinks = new ArrayList<>();
        numbers.forEach((node, from) -> neighbours(node).keySet().stream()
                .sorted()
                .forEach(next -> {
                    int to = Objects.requireNonNull(numbers.get(next));
                    if (from < to) {
                        int forward = from == Mesh.SINK ? TermBuilder.ZERO : capacity(node, next);
                        int backward = from == Mesh.SOURCE ? TermBuilder.ZERO : capacity(next, node);
                        meshLinks.add(new Mesh.Link(
                                from, to, forward, backward, terms.ceiling(forward), terms.ceiling(backward)));
                    }
                }));
        double leaving =
                neighbours(source).values().stream().mapToDouble(terms::ceiling).sum();
        return new Mesh(numbers.size(), meshLinks, Math.min(needed, leaving));
    }

    private void removeNodes(int mostNeighbours, Predicate<Integer> keep) {
        Deque<Integer> waiting = new ArrayDeque<>(links.keySet());
        while (!waiting.isEmpty()) {
            int node = waiting.remove();
            if (!links.containsKey(node) || neighbours(node).size() > mostNeighbours || keep.test(node)) {
                continue;
            }
            List<Integer> around = List.copyOf(neighbours(node).keySet());
            if (around.size() == 2) {
                bypass(around.get(0), node, around.get(1));
                bypass(around.get(1), node, around.get(0));
            }
            remove(node);
            waiting.addAll(around);
        }
    }

    private void bypass(int from, int through, int to) {
        Integer limit = limits.get(through);
        int arriving = limit == null ? capacity(from, through) : terms.min(capacity(from, through), limit);
        connect(from, to, terms.min(arriving, capacity(through, to)));
    }

    private void remove(int node) {
        neighbours(node).keySet().forEach(next -> neighbours(next).remove(node));
        links.remove(node);
    }

    private Set<Integer> search(int start, BiPredicate<Integer, Integer> passable) {
        Set<Integer> found = new LinkedHashSet<>(List.of(start));
        Deque<Integer> waiting = new ArrayDeque<>(found);
        while (!waiting.isEmpty()) {
            int node = waiting.remove();
            for (int next : neighbours(node).keySet()) {
                if (passable.test(node, next) && found.add(next)) {
                    waiting.add(next);
                }
            }
        }
        return found;
    }

    /** A bus with a thousand feeders is not walked again for each of them. */
    private static Set<Integer> fewer(Set<Integer> a, Set<Integer> b) {
        return a.size() <= b.size() ? a : b;
    }

    private int capacity(int from, int to) {
        return neighbours(from).getOrDefault(to, TermBuilder.ZERO);
    }

    private Map<Integer, Integer> neighbours(int node) {
        return links.computeIfAbsent(node, absent -> new LinkedHashMap<>());
    }
}
