package org.lifeline.model.topology;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.lifeline.model.topology.Topology.Link;

/** What can be got to along links. */
public final class Reachability {
    private Reachability() {}

    public static Set<String> from(Collection<String> starts, Collection<Link> links) {
        return distances(starts, links).keySet();
    }

    /** The fewest links from any of the starts to each component that can be reached, the nearest first. */
    public static Map<String, Integer> distances(Collection<String> starts, Collection<Link> links) {
        Map<String, List<Link>> leaving = links.stream().collect(Collectors.groupingBy(Link::origin));
        Map<String, Integer> distances = new LinkedHashMap<>();
        starts.forEach(start -> distances.put(start, 0));
        Deque<String> waiting = new ArrayDeque<>(starts);
        while (!waiting.isEmpty()) {
            String next = waiting.remove();
            for (Link link : leaving.getOrDefault(next, List.of())) {
                if (distances.putIfAbsent(link.destination(), distances.getOrDefault(next, 0) + 1) == null) {
                    waiting.add(link.destination());
                }
            }
        }
        return distances;
    }
}
