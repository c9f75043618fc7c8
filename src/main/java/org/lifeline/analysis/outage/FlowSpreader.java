package org.lifeline.analysis.outage;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Spreads a flow over parallel ways, without changing what is delivered. A maximum flow would fill one of two like
 * transformers and leave the other idle.
 *
 * <p>It lowers the sum of flow² / capacity by shifting flow around the loops that a spanning tree leaves (Hardy Cross,
 * 1936). Every step keeps the flow within the capacities, so it may stop at any time.
 */
final class FlowSpreader {
    private static final int TREES = 12;
    private static final int ROUNDS = 40;

    /** So many arcs of loops are visited at most, so that a large mesh still answers at once. */
    private static final long MOST_WORK = 30_000_000;

    /** An arc as it is passed from one of its ends. */
    private record Step(FlowArc arc, int from) {
        double sign() {
            return from == arc.from ? 1 : -1;
        }

        int to() {
            return arc.across(from);
        }

        /** A tree of arcs that can give and take flow blocks the fewest loops. */
        int cost() {
            return arc.roomFrom(from) < FlowArc.NEGLIGIBLE
                    ? (arc.carries() ? 2 : 3)
                    : arc.carries() && arc.hasRoom() ? 0 : 1;
        }
    }

    private final Map<Integer, List<FlowArc>> around = new HashMap<>();
    private final Map<Integer, Step> reachedBy = new HashMap<>();
    private final Map<Integer, Integer> depths = new HashMap<>();

    private FlowSpreader(List<FlowArc> arcs) {
        for (FlowArc arc : arcs) {
            Stream.of(arc.from, arc.to)
                    .forEach(end -> around.computeIfAbsent(end, absent -> new ArrayList<>())
                            .add(arc));
        }
    }

    /** @param arcs those whose flow may change, each with a capacity above 0 */
    static void spread(List<FlowArc> arcs, int source) {
        FlowSpreader spreader = new FlowSpreader(arcs);
        long work = 0;
        for (int tree = 0; tree < TREES && work < MOST_WORK; tree++) {
            List<List<Step>> loops = spreader.loops(source);
            int size = loops.stream().mapToInt(List::size).sum();
            for (int round = 0; round < ROUNDS && work < MOST_WORK; round++) {
                loops.forEach(FlowSpreader::balance);
                work += size;
            }
        }
    }

    /** Grows a tree by Prim's method; each arc that is left over closes a loop. */
    private List<List<Step>> loops(int source) {
        depths.clear();
        List<List<Step>> loops = new ArrayList<>();
        List<Deque<Step>> byCost =
                Stream.<Deque<Step>>generate(ArrayDeque::new).limit(4).toList();
        Consumer<Integer> branch = node -> around.getOrDefault(node, List.of()).stream()
                .map(arc -> new Step(arc, node))
                .filter(step -> !depths.containsKey(step.to()))
                .forEach(step -> byCost.get(step.cost()).add(step));
        depths.put(source, 0);
        branch.accept(source);
        for (Optional<Step> next = cheapest(byCost); next.isPresent(); next = cheapest(byCost)) {
            Step step = next.get();
            if (depths.containsKey(step.to())) {
                loops.add(loopThrough(step));
            } else {
                depths.put(step.to(), depth(step.from()) + 1);
                reachedBy.put(step.to(), step);
                branch.accept(step.to());
            }
        }
        return loops;
    }

    private static Optional<Step> cheapest(List<Deque<Step>> byCost) {
        return byCost.stream().filter(steps -> !steps.isEmpty()).findFirst().map(Deque::remove);
    }

    private List<Step> loopThrough(Step closing) {
        List<Step> loop = new ArrayList<>(List.of(closing));
        int before = closing.from();
        int after = closing.to();
        while (before != after) {
            boolean down = depth(before) > depth(after);
            Step step = Objects.requireNonNull(reachedBy.get(down ? before : after));
            loop.add(down ? step : new Step(step.arc(), after));
            before = down ? step.from() : before;
            after = down ? after : step.from();
        }
        return loop;
    }

    private int depth(int node) {
        return Objects.requireNonNull(depths.get(node));
    }

    private static void balance(List<Step> loop) {
        double slope = 0;
        double curvature = 0;
        double most = Double.MAX_VALUE;
        double least = -Double.MAX_VALUE;
        for (Step step : loop) {
            slope += step.sign() * step.arc().flow / step.arc().capacity;
            curvature += 1 / step.arc().capacity;
            most = Math.min(most, step.arc().roomFrom(step.from()));
            least = Math.max(least, -step.arc().roomFrom(step.to()));
        }
        double shift = Math.max(least, Math.min(most, -slope / curvature));
        for (Step step : loop) {
            step.arc().flow += step.sign() * shift;
        }
    }
}
