package org.lifeline.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.lifeline.analysis.cutsets.TopEvent;
import org.lifeline.curve.CurveFunction;
import org.lifeline.model.Assumptions;
import org.lifeline.model.Component;
import org.lifeline.model.ComponentType;
import org.lifeline.model.Correlation;
import org.lifeline.model.DamageState;
import org.lifeline.model.Facility;
import org.lifeline.model.FocalScenario;
import org.lifeline.model.Hazard;
import org.lifeline.model.NodeType;
import org.lifeline.model.calibration.CandidateCurve;

/** Textbook systems whose components fail with given probabilities. A component's group is the first letter of its id. */
public final class SmallSystems {
    /**
     * For each {@link #named} system: Q, the probability of its likeliest cut set, and the importance of a1. They were
     * worked out with SciPy, by summing over all the components' states, each with its probability from the trapezoid
     * rule over both factors in steps of 0.03, or in closed form where a correlation is 1.
     */
    public static final String EXACT_VALUES = "/org/lifeline/analysis/correlated_systems.csv";

    public static final FocalScenario ANYWHERE = new FocalScenario("", "here", Hazard.Sweep.of(1));

    private SmallSystems() {}

    public static TopEvent named(String name, double p, Correlation correlation) {
        Map<String, Double> chances = Map.of("a1", p, "b1", 2 * p, "a2", p / 2, "b2", p, "c1", 3 * p, "a3", 1.5 * p);
        return switch (name) {
            case "series" -> of(List.of("in a1 b1 a2 b2 c1 a3 out"), 1, chances, correlation);
            case "parallel" -> needing(1, chances, correlation);
            case "4-of-6" -> needing(4, chances, correlation);
            case "bridge" ->
                of(List.of("in a1 up b2 out", "in b1 down c1 out", "up a2 down a2 up"), 1, chances, correlation);
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** Components side by side, of which so many must work. */
    public static TopEvent needing(int count, Map<String, Double> chances, Correlation correlation) {
        return of(chances.keySet().stream().map(id -> "in " + id + " out").toList(), 1.0 / count, chances, correlation);
    }

    /** Each route is ids with spaces between them, from {@code in} or on the way to {@code out}. */
    public static TopEvent of(
            List<String> routes, double capacity, Map<String, Double> chances, Correlation correlation) {
        Map<String, Component> components = new TreeMap<>();
        List<Facility.Connection> links = new ArrayList<>();
        for (String route : routes) {
            List<String> ids = List.of(route.split(" "));
            ids.forEach(id -> components.put(id, component(id, chances)));
            IntStream.range(1, ids.size())
                    .forEach(index ->
                            links.add(new Facility.Connection(ids.get(index - 1), ids.get(index), capacity, 1)));
        }
        return new TopEvent(
                new Facility(
                        List.copyOf(components.values()),
                        links.stream().distinct().toList(),
                        List.of(new Facility.Supply("in", 1, "flow")),
                        List.of(new Facility.OutputLine("out", 1, 1, 1)),
                        new Assumptions(false, correlation)),
                OptionalInt.empty(),
                1);
    }

    private static Component component(String id, Map<String, Double> chances) {
        List<DamageState> states = chances.containsKey(id)
                ? List.of(new DamageState(
                        "Failed",
                        CandidateCurve.of("", CurveFunction.CONSTANT, chances.get(id), 0)
                                .curve(),
                        1,
                        0,
                        null))
                : List.of();
        NodeType role = id.equals("in") ? NodeType.SUPPLY : id.equals("out") ? NodeType.SINK : NodeType.TRANSSHIPMENT;
        return new Component(
                id, new ComponentType(id, states), "All", 0, role, 1, null, null, null, id.substring(0, 1));
    }
}
