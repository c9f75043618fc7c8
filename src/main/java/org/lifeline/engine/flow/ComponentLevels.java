package org.lifeline.engine.flow;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.lifeline.model.Component;
import org.lifeline.model.Facility;
import org.lifeline.model.NodeType;
import org.lifeline.model.topology.LinkGraph;

/** The terms for each component's level: its functionality times its operating capacity, capped by its dependencies. */
final class ComponentLevels {
    private final Map<String, Integer> indices = new HashMap<>();
    private final int[] inputs;
    private final int[] levels;

    /** @param varies the components whose functionality may be below 1 */
    ComponentLevels(Facility facility, Predicate<Component> varies, TermBuilder terms) {
        List<Component> components = facility.components();
        inputs = new int[components.size()];
        int[] own = new int[components.size()];
        for (int index = 0; index < own.length; index++) {
            Component component = components.get(index);
            indices.put(component.id(), index);
            inputs[index] = varies.test(component) ? terms.input(index) : -1;
            own[index] =
                    terms.scale(inputs[index] < 0 ? terms.constant(1) : inputs[index], component.operatingCapacity());
        }
        levels = own.clone();
        LinkGraph capping = LinkGraph.ofDependencies(facility);
        for (int dependency = 0; dependency < own.length; dependency++) {
            Component component = components.get(dependency);
            if (component.nodeType() == NodeType.DEPENDENCY) {
                for (String dependant : capping.beyond(component.id())) {
                    levels[index(dependant)] = terms.min(levels[index(dependant)], own[dependency]);
                }
            }
        }
    }

    /** By component: the term for its functionality, or -1 if that is always 1. */
    int[] inputs() {
        return inputs;
    }

    int level(int component) {
        return levels[component];
    }

    int index(String id) {
        return Objects.requireNonNull(indices.get(id));
    }
}
