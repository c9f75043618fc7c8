package org.lifeline.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lifeline.curve.Curve;
import org.lifeline.curve.Interval;
import org.lifeline.curve.Lognormal;
import org.lifeline.curve.Piecewise;
import org.lifeline.model.Assumptions;
import org.lifeline.model.Component;
import org.lifeline.model.ComponentType;
import org.lifeline.model.Correlation;
import org.lifeline.model.DamageState;
import org.lifeline.model.Facility;
import org.lifeline.model.NodeType;

/** Seeded networks with cycles, two-way links, partial capacities, dependency chains, and curves and states that misbehave. */
public final class RandomNetworks {
    private static final double[] SHARES = {1, 1, 1, 1, 0.8, 0.5, 0.35, 0.2};

    private RandomNetworks() {}

    public static Facility make(long seed, int inner, boolean monotone) {
        Random random = new Random(seed);
        List<ComponentType> types = IntStream.range(0, 4)
                .mapToObj(index -> type("type" + index, random, monotone))
                .toList();
        List<Facility.Supply> supplies = new ArrayList<>();
        List<Facility.OutputLine> lines = new ArrayList<>();
        List<Component> components = new ArrayList<>();
        int supplyCount = 1 + random.nextInt(3);
        int lineCount = 1 + random.nextInt(3);
        int count = supplyCount + inner + lineCount;
        for (int index = 0; index < count; index++) {
            String id = "n" + index;
            NodeType role = index < supplyCount
                    ? NodeType.SUPPLY
                    : index >= count - lineCount
                            ? NodeType.SINK
                            : random.nextInt(6) == 0 ? NodeType.DEPENDENCY : NodeType.TRANSSHIPMENT;
            components.add(new Component(
                    id,
                    types.get(random.nextInt(types.size())),
                    "class" + random.nextInt(4),
                    random.nextInt(5) == 0 ? 0 : random.nextInt(200) / 100.0 / count,
                    role,
                    random.nextInt(5) == 0 ? share(random) : 1,
                    null,
                    random.nextInt(12) == 0 ? "-1" : "1"));
            if (role == NodeType.SUPPLY) {
                supplies.add(new Facility.Supply(
                        id,
                        index == 2 && random.nextInt(4) == 0 ? 0 : share(random),
                        index == 1 && random.nextBoolean() ? "water" : "coal"));
            } else if (role == NodeType.SINK) {
                lines.add(new Facility.OutputLine(
                        id, 10, random.nextBoolean() ? 1.0 / lineCount : share(random), 1 + random.nextInt(2)));
            }
        }
        Map<List<Integer>, Double> links = new HashMap<>();
        for (int node = 0; node < count; node++) {
            int fanOut = node < supplyCount ? 2 : 1 + random.nextInt(2);
            for (int i = 0; i < fanOut; i++) {
                int next = random.nextInt(4) == 0
                        ? random.nextInt(count)
                        : Math.min(count - 1, Math.max(supplyCount, node + 1) + random.nextInt(3));
                links.put(List.of(node, next), share(random));
                if (random.nextInt(3) == 0) {
                    links.put(List.of(next, node), share(random));
                }
            }
        }
        links.keySet().removeIf(ends -> ends.get(0).equals(ends.get(1)));
        return new Facility(
                components,
                links.entrySet().stream()
                        .map(link -> new Facility.Connection(
                                "n" + link.getKey().get(0), "n" + link.getKey().get(1), link.getValue(), 1))
                        .toList(),
                supplies,
                lines);
    }

    /** Under the shared rule, with more lines, ratings on a third of its parts, and up to three commodities. */
    public static Facility sharing(long seed, int inner, boolean monotone) {
        Facility plain = make(seed, inner, monotone);
        Random random = new Random(~seed);
        List<Facility.OutputLine> lines = new ArrayList<>(plain.lines());
        List<Facility.Supply> supplies = new ArrayList<>(plain.supplies());
        for (Component component : plain.components()) {
            if (component.nodeType() == NodeType.TRANSSHIPMENT) {
                switch (random.nextInt(8)) {
                    case 0, 1 ->
                        lines.add(
                                new Facility.OutputLine(component.id(), 10, share(random) / 3, 1 + random.nextInt(3)));
                    case 2 ->
                        supplies.add(new Facility.Supply(
                                component.id(),
                                share(random),
                                List.of("coal", "coal", "water", "air").get(random.nextInt(4))));
                    default -> {}
                }
            }
        }
        Supplier<Double> rating =
                () -> random.nextInt(3) == 0 ? Double.valueOf(random.nextInt(12 * lines.size())) : null;
        return new Facility(
                plain.components().stream()
                        .map(own -> new Component(
                                own.id(),
                                own.type(),
                                own.componentClass(),
                                own.costFraction(),
                                own.nodeType(),
                                own.operatingCapacity(),
                                null,
                                own.siteId(),
                                rating.get(),
                                random.nextInt(4) == 0 ? "yard" : null))
                        .toList(),
                plain.connections().stream()
                        .map(link -> new Facility.Connection(
                                link.origin(), link.destination(), link.capacity(), 1, rating.get()))
                        .toList(),
                supplies,
                lines,
                new Assumptions(true, Correlation.NONE));
    }

    private static double share(Random random) {
        return SHARES[random.nextInt(SHARES.length)];
    }

    private static ComponentType type(String name, Random random, boolean monotone) {
        List<DamageState> states = new ArrayList<>();
        int count = random.nextInt(4);
        double functionality = 1;
        for (int state = 1; state <= count; state++) {
            Curve curve = new Lognormal(0.5 * state + random.nextDouble(), 0.2 + random.nextDouble(), 0);
            if (!monotone && random.nextBoolean()) {
                curve = new Piecewise(List.of(
                        new Piecewise.Piece(new Interval(0, 0.6), new Lognormal(0.5, 0.6, 0)),
                        new Piecewise.Piece(new Interval(0.8, 1.6), curve)));
            }
            functionality = (monotone ? functionality : 1) * random.nextInt(5) / 4;
            states.add(new DamageState("DS" + state, curve, random.nextInt(13) / 10.0, functionality, null));
        }
        return new ComponentType(name, states);
    }
}
