package org.lifeline.analysis.cutsets;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;

/**
 * The probability that at least one of some cut sets fails, exactly, on a binary decision diagram (Rauzy, 1993).
 */
final class CutSetBdd {
    private static final int NEVER = 0;
    private static final int ALWAYS = 1;

    private static final long MOST_STEPS = 1_000_000;

    private static final int DEEPEST = 1500;

    private final List<Node> nodes = new ArrayList<>(List.of(new Node(-1, 0, 0), new Node(-1, 1, 1)));
    private final Map<Node, Integer> known = new HashMap<>();
    private final Map<Long, Integer> unions = new HashMap<>();
    private final Map<Integer, Integer> ranks = new HashMap<>();
    private final List<Integer> components = new ArrayList<>();
    private int root = NEVER;
    private long work;

    /** Children come before their parents. */
    private record Node(int rank, int working, int failed) {}

    /** The nodes that the root leads to, as arrays by node. 0 is "never" and 1 "always"; the rest follow from the last component to the first. */
    record Nodes(int root, int[] components, int[] working, int[] failed) {
        /** @param failing by component, its probability */
        double probability(double[] failing) {
            double[] values = new double[components.length];
            values[ALWAYS] = 1;
            for (int node = ALWAYS + 1; node < values.length; node++) {
                double own = failing[components[node]];
                values[node] = own * values[failed[node]] + (1 - own) * values[working[node]];
            }
            return values[root];
        }
    }

    /** The diagram has grown too large. */
    private static final class TooLargeException extends Exception {}

    private CutSetBdd() {}

    /** Empty if the diagram would be too large. */
    static Optional<CutSetBdd> of(List<List<Integer>> sets) {
        return of(sets, component -> 0);
    }

    /** With the components of each block together in the order. */
    static Optional<CutSetBdd> of(List<List<Integer>> sets, IntUnaryOperator blockOf) {
        CutSetBdd union = new CutSetBdd();
        Map<Integer, Long> uses = sets.stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(component -> component, Collectors.counting()));
        // Components that share sets stand together in the order, the most used first, which keeps the diagram small.
        List<List<Integer>> ordered = sets.stream()
                .map(set -> set.stream()
                        .sorted(Comparator.comparing(component -> -uses.getOrDefault(component, 0L)))
                        .toList())
                .sorted(Comparator.<List<Integer>>comparingInt(List::size)
                        .thenComparing(set -> -uses.getOrDefault(set.get(0), 0L)))
                .toList();
        Map<Integer, List<Integer>> blocks = ordered.stream()
                .flatMap(List::stream)
                .distinct()
                .collect(Collectors.groupingBy(blockOf::applyAsInt, LinkedHashMap::new, Collectors.toList()));
        blocks.values().stream().flatMap(List::stream).forEach(component -> {
            union.ranks.put(component, union.components.size());
            union.components.add(component);
        });
        try {
            union.root = union.anyOf(ordered, 0, ordered.size());
            return Optional.of(union);
        } catch (TooLargeException giveUp) {
            return Optional.empty();
        }
    }

    Nodes nodes() {
        BitSet reached = new BitSet();
        reached.set(root);
        for (int index = root; index > ALWAYS; index = reached.previousSetBit(index - 1)) {
            reached.set(nodes.get(index).working());
            reached.set(nodes.get(index).failed());
        }
        List<Integer> kept = reached.stream()
                .filter(index -> index > ALWAYS)
                .boxed()
                .sorted(Comparator.comparingInt(index -> -nodes.get(index).rank()))
                .toList();
        int size = ALWAYS + 1 + kept.size();
        Nodes compact = new Nodes(kept.isEmpty() ? root : size - 1, new int[size], new int[size], new int[size]);
        int[] renumbered = new int[nodes.size()];
        renumbered[ALWAYS] = ALWAYS;
        int next = ALWAYS + 1;
        for (int index : kept) {
            Node node = nodes.get(index);
            compact.components()[next] = components.get(node.rank());
            compact.working()[next] = renumbered[node.working()];
            compact.failed()[next] = renumbered[node.failed()];
            renumbered[index] = next++;
        }
        return compact;
    }

    private int anyOf(List<List<Integer>> sets, int from, int to) throws TooLargeException {
        if (to - from > 1) {
            return either(anyOf(sets, from, (from + to) / 2), anyOf(sets, (from + to) / 2, to), 0);
        }
        int all = to == from ? NEVER : ALWAYS;
        for (int rank : sets.subList(from, to).stream()
                .flatMap(List::stream)
                .map(component -> ranks.getOrDefault(component, 0))
                .sorted(Comparator.reverseOrder())
                .toList()) {
            all = node(rank, NEVER, all);
        }
        return all;
    }

    private int either(int one, int other, int depth) throws TooLargeException {
        if (one == other || one <= ALWAYS || other <= ALWAYS) {
            return one == ALWAYS || other == ALWAYS ? ALWAYS : Math.max(one, other);
        }
        if (++work > MOST_STEPS || depth > DEEPEST) {
            throw new TooLargeException();
        }
        long key = Math.min(one, other) * 0x100000003L + Math.max(one, other);
        Integer union = unions.get(key);
        if (union == null) {
            Node a = nodes.get(one);
            Node b = nodes.get(other);
            int rank = Math.min(a.rank(), b.rank());
            union = node(
                    rank,
                    either(a.rank() == rank ? a.working() : one, b.rank() == rank ? b.working() : other, depth + 1),
                    either(a.rank() == rank ? a.failed() : one, b.rank() == rank ? b.failed() : other, depth + 1));
            unions.put(key, union);
        }
        return union;
    }

    private int node(int rank, int working, int failed) {
        return working == failed
                ? working
                : known.computeIfAbsent(new Node(rank, working, failed), fresh -> {
                    nodes.add(fresh);
                    return nodes.size() - 1;
                });
    }
}
