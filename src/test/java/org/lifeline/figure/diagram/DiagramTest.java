package org.lifeline.figure.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lifeline.figure.diagram.Diagram.Site;
import org.lifeline.model.NodeType;
import org.lifeline.model.Position;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.model.topology.Topology;
import org.lifeline.testing.GeneratedPlants;
import org.lifeline.testing.Plant;

class DiagramTest {
    private static Diagram diagram(Worksheets sheets, String... settings) {
        return Diagram.of(new DocumentContents(sheets, Plant.config(settings)));
    }

    private static Diagram placed(Worksheets sheets) {
        return diagram(sheets, "COMPONENT_LOCATION_CONF", "defined");
    }

    private static Site site(Diagram diagram, String id) {
        return diagram.sitesOf(Set.of(id)).get(0);
    }

    private static Worksheets at(Worksheets sheets, int row, String x, String y) {
        return Plant.set(Plant.set(sheets, Column.POS_X, row, x), Column.POS_Y, row, y);
    }

    @Test
    void positionsKeepTheirProportionsWithYUpward() {
        Diagram diagram = placed(Plant.waterworks());
        assertThat(site(diagram, "pump_2").at()).isEqualTo(new Point2D.Double(150.1, 35.1));
        assertThat(site(diagram, "board").at().getY())
                .isLessThan(site(diagram, "pump_2").at().getY());
        assertThat(diagram.wires())
                .flatExtracting(wire -> IntStream.range(1, wire.route().size())
                        .mapToObj(i -> new Line2D.Double(
                                wire.route().get(i - 1), wire.route().get(i)))
                        .toList())
                .allMatch(segment -> segment.getX1() == segment.getX2() || segment.getY1() == segment.getY2());
    }

    @Test
    void aNetworkIsProjectedAlsoAcrossTheDateLine() {
        Worksheets sheets = Plant.waterworks();
        for (int row = 2; row <= 7; row++) {
            sheets = at(sheets, row, row % 2 == 0 ? "179.5" : "-179.5", Integer.toString(58 + row / 2));
        }
        Diagram diagram = diagram(sheets, "INFRASTRUCTURE_LEVEL", "network");
        // At 60 degrees north, a degree of longitude is half one of latitude.
        assertThat(diagram.bounds().getWidth()).isCloseTo(0.5, within(1e-9));
        Point2D pump = site(diagram, "pump_1").anchor();
        assertThat(diagram.projection().toPosition(pump.getX(), pump.getY())).isEqualTo(new Position(-179.5, 59));
    }

    @Test
    void coincidentAndUnplacedComponentsAreSetApartAndMarked() {
        Diagram diagram = placed(at(at(Plant.waterworks(), 4, "150.1", "-35"), 6, "", "NA"));
        assertThat(site(diagram, "pump_2").anchor())
                .isEqualTo(site(diagram, "pump_1").at());
        assertThat(diagram.sites())
                .filteredOn(Site::guessed)
                .extracting(Site::id)
                .containsExactly("tank");
        assertThat(site(diagram, "tank").at().getX()).isBetween(150.1, 150.5);
        for (Site a : diagram.sites()) {
            assertThat(diagram.sites())
                    .filteredOn(b -> a.at().distance(b.at()) < 0.29 * diagram.spacing())
                    .containsExactly(a);
        }
    }

    @Test
    void withoutPositionsTheLayoutRunsFromSuppliesDownToLines() {
        Diagram diagram = diagram(Plant.waterworks());
        assertThat(diagram.automatic()).isTrue();
        assertThat(Stream.of("well", "pump_1", "tank", "town")
                        .map(id -> site(diagram, id).at().getY()))
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(diagram.clusters()).extracting(Diagram.Cluster::name).containsExactly("hall");
        assertThat(diagram(Plant.waterworks()).sites()).isEqualTo(diagram.sites());
    }

    @Test
    void aModelTooLargeForElkStillGetsAPlaceForEachComponent() {
        Worksheets large = Plant.set(GeneratedPlants.bays(200), Column.META_VALUE, 6, "undefined");
        assertThat(diagram(large).sites()).extracting(Site::at).hasSize(2003).doesNotHaveDuplicates();
    }

    @Test
    void aTwoWayPairIsOneWireAndFaultyRowsAreLeftOut() {
        Diagram diagram = placed(Plant.add(
                Plant.waterworks(),
                SheetName.COMPONENT_CONNECTIONS,
                "tank|pump_1",
                "tank|nowhere",
                "tank|tank",
                "well|pump_1"));
        assertThat(diagram.wires())
                .hasSize(6)
                .filteredOn(Diagram.Wire::twoWay)
                .extracting(wire -> wire.from().id())
                .containsExactly("pump_1");
    }

    @ParameterizedTest
    @CsvSource({
        "TRANSSHIPMENT, Power Transformer, , TRANSFORMER",
        "TRANSSHIPMENT, Current Transformer, , INSTRUMENT",
        "TRANSSHIPMENT, Switchboard, , TRANSSHIPMENT",
        "TRANSSHIPMENT, Combustion, , TRANSSHIPMENT",
        "TRANSSHIPMENT, Plant, feed_pump, PUMP",
        "DEPENDENCY, Pump, , DEPENDENCY"
    })
    void theSymbolFollowsTheNodeTypeThenTheClassThenTheType(
            NodeType role, String componentClass, String type, Symbol symbol) {
        assertThat(Symbol.of(new Topology.Vertex("id", String.valueOf(type), componentClass, role, "", null)))
                .isEqualTo(symbol);
    }

    @Test
    void zoomingKeepsThePointUnderThePointer() {
        Viewport view = new Viewport(2, 30, 40, 800, 600);
        assertThat(view.zoomed(4, 130, 240).toPlane(130, 240)).isEqualTo(new Point2D.Double(50, 100));
    }

    @Test
    void snappingPrefersAnotherComponentsLineToTheGrid() {
        Diagram diagram = placed(at(Plant.waterworks(), 6, "150.413", "-35"));
        Viewport view = new Viewport(1000, -149_900, -34_800, 800, 600);
        Point2D snapped = DragSnapper.snap(new Point2D.Double(150.416, 35.051), diagram, view, Set.of());
        assertThat(snapped.getX()).isEqualTo(150.413);
        assertThat(snapped.getY()).isCloseTo(35.05, within(1e-9));
    }

    @Test
    void labelsNeverOverlap() {
        LabelOccupancyGrid space = new LabelOccupancyGrid(200, 100);
        List<Rectangle2D> places = List.of(
                new Rectangle2D.Double(10, 10, 50, 11),
                new Rectangle2D.Double(10, 40, 50, 11),
                new Rectangle2D.Double(170, 10, 50, 11));
        space.crossWithWire(new Line2D.Double(30, 0, 30, 25));
        assertThat(Stream.generate(() -> space.claim(places, true).orElse(null)).limit(3))
                .containsExactly(places.get(1), places.get(0), null);
    }

    @Test
    void aLinksFlowIsNotWrittenOnATrunkThatItShares() {
        Line2D branch = new Line2D.Double(0, 0, 0, 100);
        Line2D joining = new Line2D.Double(0, 30, 0, 100);
        Line2D crossing = new Line2D.Double(-9, 25, 9, 25);
        FlowStretches stretches = new FlowStretches(List.of(branch, joining, crossing));

        assertThat(stretches.aloneOn(branch)).isNotEmpty().allMatch(point -> point.getY() < 30);
        assertThat(stretches.aloneOn(joining)).isEmpty();
        assertThat(stretches.aloneOn(crossing)).startsWith(new Point2D.Double(0, 25));
    }

    @Test
    void aFlowStandsClearOfASlopingLink() {
        Line2D link = new Line2D.Double(0, 0, 100, 90);
        assertThat(FlowStretches.beside(link, new Point2D.Double(50, 45), 24))
                .hasSize(2)
                .noneMatch(link::intersects);
    }
}
