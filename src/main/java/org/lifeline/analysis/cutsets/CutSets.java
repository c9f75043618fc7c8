package org.lifeline.analysis.cutsets;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lifeline.engine.Progress;
import org.lifeline.model.FocalScenario;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/**
 * A top event's minimal cut sets: single points of failure first, and then the likeliest. A cut set is some components
 * whose failure, with all others sound, brings about the event. It is minimal if no smaller part of it is a cut set.
 *
 * @param probabilities by component, that of its basic event
 * @param order up to which the list is complete, but for the cut-off
 * @param exhaustive true if there are no sets of a higher order
 */
public record CutSets(
        TopEvent event,
        FocalScenario focalScenario,
        double[] probabilities,
        List<CutSet> sets,
        int order,
        boolean exhaustive,
        Bounds bounds) {
    static final int MOST_SETS = 200_000;

    /** Components by their index in the facility, and the probability that all of them fail. */
    public record CutSet(List<Integer> components, double probability) {}

    /**
     * @param cutOff sets that are less likely are left out
     * @param work in components tested; past it the search keeps the orders that it has finished
     */
    public record Bounds(int order, double cutOff, double work) {}

    public static CutSets of(TopEvent event, FocalScenario focalScenario, Bounds bounds, Progress progress) {
        BasicEvents events = new BasicEvents(event.facility(), focalScenario);
        List<Supplier<TopEvent.Test>> alternatives = event.alternatives();
        double[] share = {0};
        CutSetSearch.Budget budget = new CutSetSearch.Budget(bounds.work(), () -> progress.report(share[0]));
        Map<List<Integer>, Double> all = new LinkedHashMap<>();
        List<KnownSets> known =
                alternatives.stream().map(any -> new KnownSets(all.keySet())).toList();
        // One search of a monotone event meets no set that holds a smaller one.
        boolean allMinimal = alternatives.size() == 1 && event.isMonotone();
        int order = 0;
        boolean deeper = true;
        while (order < bounds.order() && deeper) {
            Set<List<Integer>> fresh = new LinkedHashSet<>();
            boolean more = false;
            for (int index = 0; index < alternatives.size() && !budget.isSpent(); index++) {
                share[0] = Math.pow((order + (double) index / alternatives.size()) / bounds.order(), 3);
                CutSetSearch search = new CutSetSearch(
                        alternatives.get(index).get(), events, bounds.cutOff(), budget, known.get(index));
                List<List<Integer>> found = search.ofOrder(order + 1);
                found.stream()
                        .filter(set -> allMinimal || !holdsAny(set, all.keySet()))
                        .forEach(fresh::add);
                more |= search.mayGoDeeper();
                if (all.size() + Math.max(found.size(), fresh.size()) > MOST_SETS) {
                    budget.exhaust();
                }
            }
            if (budget.isSpent()) {
                break;
            }
            List<List<Integer>> candidates = List.copyOf(fresh);
            double[] probabilities = events.allHappen(candidates, part -> progress.report(share[0]));
            IntStream.range(0, probabilities.length)
                    .filter(index -> events.areIndependent() || probabilities[index] >= bounds.cutOff())
                    .forEach(index -> all.put(candidates.get(index), probabilities[index]));
            deeper = more;
            order++;
        }
        return new CutSets(event, focalScenario, events.probabilities, ranked(all), order, !deeper, bounds);
    }

    /** Single points of failure first, and then the likeliest. */
    private static List<CutSet> ranked(Map<List<Integer>, Double> sets) {
        return sets.entrySet().stream()
                .map(set -> new CutSet(set.getKey(), set.getValue()))
                .sorted(Comparator.comparing((CutSet set) -> set.components().size() > 1)
                        .thenComparing(
                                Comparator.comparingDouble(CutSet::probability).reversed())
                        .thenComparingInt(set -> set.components().size())
                        .thenComparing(
                                set -> set.components().stream()
                                        .mapToInt(Integer::intValue)
                                        .toArray(),
                                Arrays::compare))
                .toList();
    }

    public List<String> idsOf(CutSet set) {
        return set.components().stream()
                .map(index -> event.facility().components().get(index).id())
                .toList();
    }

    /** True if no minimal cut set is left out. */
    public boolean isComplete() {
        return exhaustive && bounds.cutOff() == 0;
    }

    /** How many there are of each order, and where the search stopped. */
    public String statement() {
        String counts = sets.stream()
                .collect(Collectors.groupingBy(set -> set.components().size(), TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(count -> String.format(Locale.ROOT, "%,d of order %d", count.getValue(), count.getKey()))
                .collect(Collectors.joining(", "));
        return Names.count(sets.size(), "minimal cut set") + (sets.isEmpty() ? "" : ": " + counts)
                + ". The list is complete up to order " + order
                + (bounds.cutOff() > 0
                        ? ", but for sets less likely than " + Numbers.shown(bounds.cutOff()) + "."
                        : exhaustive ? ", and there are no larger sets." : "; larger sets were not searched for.")
                + (order < bounds.order() && !exhaustive ? " Order " + (order + 1) + " was too much to search." : "");
    }

    public DataTable table() {
        DataTable.Builder table = DataTable.headed("Order", "Probability", "Components");
        sets.forEach(set -> table.row(set.components().size(), set.probability(), String.join(" + ", idsOf(set))));
        return table.build();
    }

    /** True if one of the known sets lies within this one. */
    private static boolean holdsAny(List<Integer> set, Set<List<Integer>> known) {
        if (set.size() > 12) {
            return known.stream().anyMatch(set::containsAll);
        }
        return IntStream.range(1, (1 << set.size()) - 1)
                .anyMatch(mask -> known.contains(IntStream.range(0, set.size())
                        .filter(bit -> (mask >> bit & 1) == 1)
                        .mapToObj(set::get)
                        .toList()));
    }
}
