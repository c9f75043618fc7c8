package org.lifeline.ui.weakpoints;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lifeline.curve.Point;
import org.lifeline.figure.diagram.Diagram;
import org.lifeline.model.config.Setting;
import org.lifeline.model.value.DataTable;
import org.lifeline.testing.ControllerTest;
import org.lifeline.testing.Plant;
import org.lifeline.ui.risk.RiskController;

class WeakPointsControllerTest extends ControllerTest {
    private WeakPointsController page;
    private WeakPointsModel model;
    private RareEventsController rare;

    @BeforeEach
    void showThePage() throws Exception {
        page = new WeakPointsController(document, services, new RiskController(document, services)::usePoints);
        model = page.model();
        rare = page.rareEvents;
        model.visible.set(true);
        open(Plant.waterworks(), "{\"TOP_EVENT_BELOW\": 0.5}");
    }

    private static List<String> column(DataTable table, int index) {
        return table.rows().stream().map(row -> row.get(index).text()).toList();
    }

    private double probability() {
        settle();
        return rare.model.estimate.get().orElseThrow().rows().get(0).get(1).number();
    }

    private void loadVector(String text) throws IOException {
        chosen = Files.writeString(home.resolve("v.dat"), text);
        rare.loadVector();
        settle();
    }

    @Test
    void aCutSetLightsUpOnTheDiagramAndCanBeWrittenAsAFaultTree() {
        assertThat(model.statement.get()).contains("1 of order 1, 2 of order 2");
        assertThat(model.found.get().orElseThrow().headline()).startsWith("1 single point of failure. The likeliest");
        page.selectCutSet(column(model.found.get().orElseThrow().cutSets(), 2).indexOf("board + pump_2"));
        assertThat(model.highlights.get().selected()).containsExactly("board", "pump_2");
        assertThat(document.selectionProperty().get().components()).containsExactly("board", "pump_2");
        assertThat(model.diagram.get()).isNotEqualTo(Diagram.EMPTY);
        page.selectComponent("tank");
        assertThat(document.selectionProperty().get().components()).containsExactly("tank");

        chosen = home.resolve("tree.xml");
        page.writeFaultTree();
        settle();
        assertThat(chosen).content().contains("<opsa-mef", "pump_2");
    }

    @Test
    void theSearchFollowsTheTopEventAndCanBeCancelled() {
        page.chooseLine("town");
        assertThat(document.contents().texts(Setting.TOP_EVENT_LINE)).containsExactly("town");
        page.editorOf(Setting.TOP_EVENT_BELOW).enter("1");
        settle();
        assertThat(model.lines.get().chosen()).contains("town");
        assertThat(model.statement.get()).contains("4 of order 1");
        page.chooseLine(model.lines.get().all().get(0));
        assertThat(document.contents().texts(Setting.TOP_EVENT_LINE)).isEmpty();
        settle();

        page.cancelSearch();
        assertThat(model.statement.get()).startsWith("The search was cancelled");
        assertThat(model.found.get()).isEmpty();
        page.searchAgain();
        settle();
        model.visible.set(false);
        assertThat(model.found.get()).as("kept while another page shows").isPresent();
        page.editorOf(Setting.TOP_EVENT_BELOW).enter("0.5");
        settle();
        assertThat(model.found.get()).as("dropped once the model has changed").isEmpty();
    }

    @Test
    void retrofitsAreRankedOnlyWhileTheirTabShows() {
        assertThat(model.retrofits.get()).isEmpty();
        model.tab.set(WeakPointsModel.Tab.RETROFIT);
        settle();
        assertThat(column(model.retrofits.get().orElseThrow().table(), 0))
                .containsExactlyInAnyOrder("Pump", "Tank", "Switchboard");
        page.selectType("Pump");
        assertThat(document.selectionProperty().get().components()).containsExactly("pump_1", "pump_2");
    }

    @Test
    void aStateVectorReplacesTheModelsProbabilitiesUntilItIsCleared() throws IOException {
        model.tab.set(WeakPointsModel.Tab.RARE_EVENTS);
        double own = probability();
        assertThat(column(rare.model.estimate.get().orElseThrow(), 0)).contains("Gain over plain sampling");
        chosen = home.resolve("own.dat");
        rare.writeVector();
        settle();
        assertThat(chosen).content().containsSubsequence("y1: pump_1", "y4: tank");

        // Only the tank can fail.
        loadVector("BN 3\n0 0 0\nBN 1\n0.001 0.001 0.9\n$$");
        assertThat(rare.model.stateVector.get()).contains("v.dat", "y1 to y4", "replace the model's");
        assertThat(probability()).isCloseTo(0.001, withinPercentage(4));
        rare.clearVector();
        assertThat(probability()).isEqualTo(own);
        rare.cancel();
        assertThat(rare.model.estimate.get()).isEmpty();
        rare.estimate();
        assertThat(probability()).isEqualTo(own);
    }

    @Test
    void aLimitStatesSweepBecomesTheLeveesPoints() throws IOException {
        rare.model.kind.set(RareEventsModel.Kind.EXPRESSION);
        rare.estimate();
        assertThat(messages.last()).startsWith("Nothing was estimated");
        loadVector("GS 1\n-20 0 20\n1 1 1\n$$");
        rare.model.expression.set("y1 > 3");
        rare.estimate();
        assertThat(probability()).isCloseTo(1.3499e-3, withinPercentage(4));

        rare.model.expression.set("y1 + h > 4");
        rare.model.loads.set("0:1:1");
        rare.estimate();
        settle();
        assertThat(rare.model.points.get()).isPresent();
        rare.usePoints();
        settle();
        assertThat(document.job().orElseThrow().scenario().leveePoints().stream()
                        .mapToDouble(Point::y)
                        .toArray())
                .containsExactly(new double[] {4, 3}, within(0.03));
    }
}
