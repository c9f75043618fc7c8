package org.lifeline.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifeline.engine.flow.OutputProbe;
import org.lifeline.engine.flow.OutputRule;
import org.lifeline.model.Assumptions;
import org.lifeline.model.Component;
import org.lifeline.model.Correlation;
import org.lifeline.model.Facility;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.study.project.Project;
import org.lifeline.study.project.Study;
import org.lifeline.study.project.StudyReview;
import org.lifeline.testing.Command;
import org.lifeline.testing.Plant;
import org.lifeline.testing.Reference;

/** Holds the shared rule to flows that were worked out elsewhere. */
@Reference.Needed
class SharedCapacityReferenceTest {
    @ParameterizedTest
    @ValueSource(strings = {"substation-66kv", "substation-230kv", "water-treatment-400ml", "coal-600mw"})
    void theReferencePlantsCasesMatch(String name) throws Exception {
        Facility facility = StudyReview.of(
                        Study.open(Project.locate(Reference.model("sound/" + name, "json"), Optional.empty())))
                .facility()
                .orElseThrow()
                .assuming(new Assumptions(true, Correlation.NONE));
        OutputRule rule = OutputRule.of(facility, Component::isDamageable);
        List<CSVRecord> cases = Command.table(Reference.path("sound/" + name + "/expected/shared_flow_cases.csv"));

        assertThat(cases).isNotEmpty().allSatisfy(expected -> {
            Map<String, Integer> states = Arrays.stream(
                            expected.get("damage_states").split(" "))
                    .filter(pair -> !pair.isEmpty())
                    .map(pair -> pair.split("="))
                    .collect(Collectors.toMap(pair -> pair[0], pair -> Integer.valueOf(pair[1])));
            assertThat(rule.lineOutputs(index -> facility.components()
                            .get(index)
                            .type()
                            .functionality(states.getOrDefault(
                                    facility.components().get(index).id(), 0))))
                    .containsExactly(
                            facility.lines().stream()
                                    .mapToDouble(line -> Command.number(expected, line.node()))
                                    .toArray(),
                            within(1e-9));
        });
    }

    @Test
    void theIeeeTestSystemServesItsStatedLoads() throws IOException {
        Facility grid = ieeeTestSystem();
        OutputProbe probe = OutputRule.of(grid, component -> true).probe();
        ToDoubleFunction<List<Integer>> served = out -> grid.nominalOutput()
                * probe.output(grid.components().stream()
                        .mapToDouble(own ->
                                out.stream().anyMatch(branch -> own.id().equals("branch " + branch)) ? 0 : 1)
                        .toArray());
        Map<List<Integer>, Long> shedding = new HashMap<>();
        for (int first = 1; first <= 38; first++) {
            for (int second = first; second <= 38; second++) {
                shedding.put(List.of(first, second), Math.round(1000 * served.applyAsDouble(List.of(first, second))));
            }
        }
        shedding.values().removeIf(load -> load == 2_850_000);

        assertThat(Stream.of(
                                List.<Integer>of(),
                                List.of(7, 14, 15, 16),
                                List.of(7, 14, 15, 16, 17),
                                List.of(25, 26, 28))
                        .mapToDouble(served)
                        .toArray())
                .containsExactly(new double[] {2850, 2602, 2202, 2638}, within(1e-6));
        assertThat(shedding)
                .isEqualTo(Map.of(
                        List.of(2, 7),
                        2_845_000L,
                        List.of(2, 27),
                        2_845_000L,
                        List.of(6, 7),
                        2_845_000L,
                        List.of(6, 27),
                        2_845_000L,
                        List.of(3, 9),
                        2_779_000L,
                        List.of(4, 8),
                        2_776_000L,
                        List.of(5, 10),
                        2_714_000L,
                        List.of(19, 23),
                        2_656_000L));
    }

    /** As an engineer would type it: each branch is a rated component, linked both ways to its buses. */
    private static Facility ieeeTestSystem() throws IOException {
        StringBuilder components = new StringBuilder("component_id|component_type|cost_fraction|node_type|rating\n");
        StringBuilder links = new StringBuilder("origin|destination\n");
        StringBuilder supplies = new StringBuilder("input_node|capacity_fraction|commodity_type\n");
        StringBuilder lines = new StringBuilder("output_node|output_node_capacity|capacity_fraction\n");
        for (CSVRecord bus : Command.table(Reference.path("power-flow/rts24-buses.csv"))) {
            components.append("bus %s|Bus|0|transshipment\n".formatted(bus.get("bus")));
            if (Command.number(bus, "load_mw") > 0) {
                components.append("load %s|Load|0|sink\n".formatted(bus.get("bus")));
                links.append("bus %1$s|load %1$s\n".formatted(bus.get("bus")));
                lines.append("load %s|%s|%s\n"
                        .formatted(bus.get("bus"), bus.get("load_mw"), Command.number(bus, "load_mw") / 2850));
            }
        }
        for (CSVRecord plant : Command.table(Reference.path("power-flow/rts24-generators.csv"))) {
            components.append(
                    "plant %s|Generation|0|supply|%s\n".formatted(plant.get("bus"), plant.get("capacity_mw")));
            links.append("plant %1$s|bus %1$s\n".formatted(plant.get("bus")));
            supplies.append("plant %s|1|power\n".formatted(plant.get("bus")));
        }
        for (CSVRecord branch : Command.table(Reference.path("power-flow/rts24-branches.csv"))) {
            components.append(
                    "branch %s|Branch|0|transshipment|%s\n".formatted(branch.get("branch"), branch.get("rating_mva")));
            Stream.of("from_bus", "to_bus")
                    .forEach(end -> links.append("bus %1$s|branch %2$s\nbranch %2$s|bus %1$s\n"
                            .formatted(branch.get(end), branch.get("branch"))));
        }
        return Plant.facility(Plant.waterworks()
                        .with(Plant.table(SheetName.COMPONENT_LIST, components.toString()))
                        .with(Plant.table(SheetName.COMPONENT_CONNECTIONS, links.toString()))
                        .with(Plant.table(SheetName.SUPPLY_SETUP, supplies.toString()))
                        .with(Plant.table(SheetName.OUTPUT_SETUP, lines.toString())))
                .assuming(new Assumptions(true, Correlation.NONE));
    }
}
