package org.lifeline.analysis.outage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.lifeline.engine.Oracle;
import org.lifeline.engine.RandomNetworks;
import org.lifeline.model.Assumptions;
import org.lifeline.model.Correlation;
import org.lifeline.model.Facility;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.topology.Topology.Link;
import org.lifeline.testing.Plant;

class FlowsTest {
    /** Two transformers of 60 feed a hospital of 20, a town of 50 and a mill of 30, in that order. */
    private static Facility substation(String ratingOfTownsLink) {
        return Plant.facility(
                        Plant.waterworks()
                                .with(Plant.table(SheetName.COMPONENT_LIST, """
                component_id|component_type|cost_fraction|node_type|rating
                grid|Source|0|supply
                t1|Pump|0.5|transshipment|60
                t2|Pump|0.5|transshipment|60
                bus|Bus|0|transshipment
                hospital|Load|0|sink
                town|Load|0|sink
                mill|Load|0|sink
                """))
                                .with(Plant.table(
                                        SheetName.COMPONENT_CONNECTIONS,
                                        "origin|destination|rating\ngrid|t1\ngrid|t2\nt1|bus\nt2|bus\nbus|hospital\nbus|mill\nbus|town|"
                                                + ratingOfTownsLink))
                                .with(Plant.table(
                                        SheetName.SUPPLY_SETUP,
                                        "input_node|capacity_fraction|commodity_type\ngrid|1|power"))
                                .with(
                                        Plant.table(
                                                SheetName.OUTPUT_SETUP,
                                                "output_node|output_node_capacity|capacity_fraction|priority\nhospital|20|0.2|1\ntown|50|0.5|2\nmill|30|0.3|3")))
                .assuming(new Assumptions(true, Correlation.NONE));
    }

    @Test
    void likeTransformersShareTheLoad() {
        Outage whole = Outage.analyser(substation("")).apply(Set.of());
        Flows flows = whole.flows().orElseThrow();

        assertThat(whole.statement()).isEqualTo("Output 100% of nominal.");
        assertThat(flows.throughRated().values())
                .hasSize(2)
                .allSatisfy(load -> assertThat(load.flow()).isCloseTo(50, within(1e-6)));
        assertThat(flows.bottleneckNames()).isEmpty();
    }

    @Test
    void theTransformerThatIsLeftShedsTheLastLinesFirst() {
        Outage outage = Outage.analyser(substation("")).apply(Set.of("t1"));

        assertThat(outage.statement()).isEqualTo("Output 60% of nominal. Shed: town and mill. Limited by t2.");
        assertThat(outage.flows().orElseThrow().alongLinks().get(new Link("bus", "town")))
                .isCloseTo(40, within(1e-6));
        assertThat(outage.flowing()).doesNotContain(new Link("bus", "mill"), new Link("grid", "t1"));
    }

    @Test
    void aLinkCanBeTheBottleneck() {
        assertThat(Outage.analyser(substation("35")).apply(Set.of()).statement())
                .isEqualTo("Output 85% of nominal. Shed: town. Limited by bus to town.");
    }

    @Test
    void eachShortLineShowsItsOwnBottleneck() {
        assertThat(Outage.analyser(substation("35")).apply(Set.of("t1")).statement())
                .isEqualTo("Output 60% of nominal. Shed: town and mill. Limited by t2 and bus to town.");
    }

    @Property(seed = "1", tries = 150)
    void theFlowsBalanceAndKeepWithinTheRatings(@ForAll long seed, @ForAll @IntRange(min = 1, max = 22) int size) {
        Facility made = RandomNetworks.sharing(seed, size, true);
        Facility facility = new Facility(
                made.components(),
                made.connections(),
                made.supplies().stream()
                        .map(own -> new Facility.Supply(own.node(), own.capacityFraction(), "one"))
                        .toList(),
                made.lines(),
                made.assumptions());
        double[] amounts =
                Oracle.lineOutputs(facility, new int[facility.components().size()]);
        Flows flows = Outage.analyser(facility).apply(Set.of()).flows().orElseThrow();

        Map<String, Double> gained = new HashMap<>();
        for (Facility.Connection link : facility.connections()) {
            double flow = flows.alongLinks().getOrDefault(new Link(link.origin(), link.destination()), 0.0);
            assertThat(flow)
                    .isLessThan(1e-6
                            + (link.rating() == null ? link.capacity() * facility.nominalOutput() : link.rating()));
            gained.merge(link.origin(), -flow, Double::sum);
            gained.merge(link.destination(), flow, Double::sum);
        }
        IntStream.range(0, amounts.length)
                .forEach(line -> gained.merge(
                        facility.lines().get(line).node(), -amounts[line] * facility.nominalOutput(), Double::sum));
        facility.supplies()
                .forEach(supply -> assertThat(gained.remove(supply.node()))
                        .isBetween(-supply.capacityFraction() * facility.nominalOutput() - 1e-5, 1e-5));
        assertThat(gained.values()).allSatisfy(left -> assertThat(left).isCloseTo(0, within(1e-5)));
        assertThat(flows.throughRated().values())
                .allSatisfy(load -> assertThat(load.flow()).isLessThan(load.rating() + 1e-6));
    }
}
