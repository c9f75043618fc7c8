package org.lifeline.analysis.cutsets;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What the search has learnt of one event, which spares it tests: cut sets of lower orders, and some path sets. While all
 * components of a path set work, the event does not happen. A cut set takes a component of every path set, so a few dozen
 * that have little in common rule out nearly all other sets.
 */
final class KnownSets {
    private final Set<List<Integer>> cuts;
    private final List<BitSet> paths = new ArrayList<>();
    private final Map<Integer, Integer> pathsThrough = new HashMap<>();
    private int missesAllowed;

    /** @param cuts a view of the minimal cut sets that have been found, each one's components rising */
    KnownSets(Set<List<Integer>> cuts) {
        this.cuts = cuts;
    }

    /** True if the last of these is a known cut set, alone or with one other. Larger ones cost more to seek than to test. */
    boolean endInCut(List<Integer> failed) {
        int last = failed.get(failed.size() - 1);
        for (int other : failed) {
            if (cuts.contains(other == last ? List.of(last) : List.of(Math.min(other, last), Math.max(other, last)))) {
                return true;
            }
        }
        return false;
    }

    void addPath(List<Integer> components) {
        BitSet path = new BitSet();
        for (int component : components) {
            path.set(component);
            pathsThrough.merge(component, 1, Integer::sum);
        }
        paths.add(path);
        missesAllowed = components.size();
    }

    /** Counts a test that a path set would have spared. True once they are worth the few tests a component that one costs. */
    boolean countMiss() {
        return --missesAllowed < 0;
    }

    /** The path sets that these failures leave whole. */
    List<BitSet> pathsLeftBy(List<Integer> failed) {
        List<BitSet> whole = new ArrayList<>(paths);
        failed.forEach(component -> whole.removeIf(path -> path.get(component)));
        return whole;
    }

    /** The order in which to give components up, for a path set that is unlike the known ones. */
    int[] mostUsedFirst(IntStream components) {
        return components
                .boxed()
                .sorted(Comparator.comparingInt(component -> -pathsThrough.getOrDefault(component, 0)))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
