package org.lifeline.model.topology;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.lifeline.model.Component;
import org.lifeline.model.Facility;
import org.lifeline.model.NodeType;
import org.lifeline.model.topology.Topology.Link;

/** Some of a model's links as a JGraphT graph, to ask what can be reached along them. */
public final class LinkGraph {
    /** No component has an empty id. */
    private static final String ROOT = "";

    private final Graph<String, Link> graph = new DefaultDirectedGraph<>(null, null, false);

    public LinkGraph(Collection<Link> links) {
        links.forEach(this::add);
    }

    /** The links that leave a dependency, along which it caps other components. */
    public static LinkGraph ofDependencies(Facility facility) {
        Set<String> dependencies = facility.components().stream()
                .filter(component -> component.nodeType() == NodeType.DEPENDENCY)
                .map(Component::id)
                .collect(Collectors.toSet());
        return new LinkGraph(facility.connections().stream()
                .filter(link -> dependencies.contains(link.origin()))
                .map(link -> new Link(link.origin(), link.destination()))
                .toList());
    }

    /** The fewest links from any of the starts to each component that can be reached, the nearest first. */
    public static Map<String, Integer> distances(Collection<String> starts, Collection<Link> links) {
        LinkGraph rooted = new LinkGraph(links);
        rooted.graph.addVertex(ROOT);
        starts.forEach(start -> rooted.add(new Link(ROOT, start)));
        BreadthFirstIterator<String, Link> search = new BreadthFirstIterator<>(rooted.graph, ROOT);
        search.next();
        Map<String, Integer> distances = new LinkedHashMap<>();
        search.forEachRemaining(id -> distances.put(id, search.getDepth(id) - 1));
        return distances;
    }

    /** The starts, and all that can be reached from them. */
    public Set<String> reachedFrom(Collection<String> starts) {
        Set<String> reached = new LinkedHashSet<>(starts);
        List<String> linked = starts.stream().filter(graph::containsVertex).toList();
        new BreadthFirstIterator<>(graph, linked).forEachRemaining(reached::add);
        return reached;
    }

    /** The same for one start, without itself. */
    public Set<String> beyond(String start) {
        Set<String> reached = reachedFrom(List.of(start));
        reached.remove(start);
        return reached;
    }

    /** The links that remain once every spur that leads to none of these ends is cut back. */
    public Set<Link> withoutDeadEnds(Set<String> ends) {
        Graph<String, Link> left = new LinkGraph(graph.edgeSet()).graph;
        Deque<String> waiting = new ArrayDeque<>(left.vertexSet());
        while (!waiting.isEmpty()) {
            String id = waiting.remove();
            if (left.containsVertex(id)
                    && !ends.contains(id)
                    && Graphs.neighborSetOf(left, id).size() <= 1) {
                waiting.addAll(Graphs.neighborSetOf(left, id));
                left.removeVertex(id);
            }
        }
        return Set.copyOf(left.edgeSet());
    }

    private void add(Link link) {
        graph.addVertex(link.origin());
        graph.addVertex(link.destination());
        graph.addEdge(link.origin(), link.destination(), link);
    }
}
