package org.lifeline.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lifeline.curve.Curve;
import org.lifeline.curve.CurveFunction;
import org.lifeline.model.Component;
import org.lifeline.model.ComponentType;
import org.lifeline.model.DamageState;
import org.lifeline.model.Facility;
import org.lifeline.model.NodeType;
import org.lifeline.model.calibration.CandidateCurve;

/** Builds a small facility in a few words. Whatever is not named as damaged cannot be. */
public final class Sketch {
    private final Map<String, Component> components = new LinkedHashMap<>();
    private final List<Facility.Connection> links = new ArrayList<>();
    private final List<Facility.OutputLine> lines = new ArrayList<>();

    /** Each route is ids with spaces between them; the supply is {@code in}. */
    public static Sketch of(String... routes) {
        Sketch sketch = new Sketch();
        Arrays.stream(routes).forEach(route -> sketch.route(route, 1));
        return sketch;
    }

    public Sketch route(String route, double weight) {
        String[] ids = route.split(" ");
        for (int index = 0; index < ids.length; index++) {
            put(
                    ids[index],
                    components.containsKey(ids[index])
                            ? components.get(ids[index]).type()
                            : new ComponentType("Sound", List.of()),
                    ids[index].equals("in") ? NodeType.SUPPLY : NodeType.TRANSSHIPMENT);
            if (index > 0) {
                links.add(new Facility.Connection(ids[index - 1], ids[index], 1, weight));
            }
        }
        return this;
    }

    /** Lines get their priorities in the order of the calls. */
    public Sketch line(String id, double share) {
        lines.add(new Facility.OutputLine(id, share, share, lines.size() + 1));
        return put(id, components.get(id).type(), NodeType.SINK);
    }

    public Sketch dependency(String id) {
        return put(id, components.get(id).type(), NodeType.DEPENDENCY);
    }

    /** The component surely fails, and takes this long to repair. */
    public Sketch failed(String id, double days) {
        return damaged(id, 1, 0, days);
    }

    public Sketch damaged(String id, double probability, double functionality, double days) {
        Curve fragility =
                CandidateCurve.of("", CurveFunction.CONSTANT, probability, 0).curve();
        Curve recovery =
                CandidateCurve.of("", CurveFunction.NORMAL, days, 1e-12).curve();
        return put(
                id,
                new ComponentType(id, List.of(new DamageState("Failed", fragility, 1, functionality, recovery))),
                components.get(id).nodeType());
    }

    /** Makes these damaged components one type by name, with spares. Each keeps its own repair time. */
    public Sketch spares(String type, int count, double days, String... ids) {
        for (String id : ids) {
            put(
                    id,
                    new ComponentType(
                            type, components.get(id).type().states(), 0, new ComponentType.Spares(count, days)),
                    components.get(id).nodeType());
        }
        return this;
    }

    public Facility facility() {
        return new Facility(
                List.copyOf(components.values()),
                links.stream().distinct().toList(),
                List.of(new Facility.Supply("in", 1, "flow")),
                lines);
    }

    private Sketch put(String id, ComponentType type, NodeType role) {
        components.put(id, new Component(id, type, "All", type.states().isEmpty() ? 0 : 0.1, role, 1, null, null));
        return this;
    }
}
