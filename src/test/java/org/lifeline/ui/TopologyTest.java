package org.lifeline.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.lifeline.figure.diagram.Diagram;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.topology.Topology;
import org.lifeline.testing.Plant;
import org.lifeline.ui.topology.DiagramCanvas;

class TopologyTest extends EditingTest {
    private static final String DEFINED = "{\"COMPONENT_LOCATION_CONF\": \"defined\"}";

    private DiagramCanvas canvas() {
        return lookup("#diagram").queryAs(DiagramCanvas.class);
    }

    private void openDiagram(String config) throws IOException {
        open(Plant.waterworks(), config);
        clickOn("#topology-page");
        awaitDiagram();
    }

    private void awaitDiagram() {
        await(() -> !document().checkingProperty().get()
                && canvas().diagram().sites().stream()
                        .map(Diagram.Site::vertex)
                        .toList()
                        .equals(Topology.of(document().contents().sheets()).vertices()));
        interact(() -> stage.getScene().getRoot().layout());
    }

    /** Where a component is on the screen. */
    private Point2D spot(String id) {
        Diagram.Site site = canvas().diagram().sitesOf(Set.of(id)).get(0);
        return canvas().localToScreen(
                        canvas().view().x(site.at().getX()),
                        canvas().view().y(site.at().getY()));
    }

    private Set<String> selected() {
        return document().selectionProperty().get().components();
    }

    @Test
    void draggingSnapsWritesThePositionAndUndoesInOneStep() throws IOException {
        openDiagram(DEFINED);
        drag(spot("tank"))
                .moveBy(20, 20)
                .dropTo(new Point2D(spot("tank").getX() + 2, spot("pump_2").getY() - 3));
        awaitDiagram();
        assertThat(List.of(values(Column.POS_X).get(4), values(Column.POS_Y).get(4)))
                .containsExactly("150.4", "-35.1");
        shortcut(KeyCode.Z);
        assertThat(document().unsavedProperty().get()).isFalse();
    }

    @Test
    void lookingChangesNothingAndAdoptingTheLayoutIsOneStep() throws IOException {
        openDiagram("{}");
        Point2D before = spot("tank");
        double scale = canvas().view().scale();
        clickOn(before).scroll(3, VerticalDirection.UP);
        assertThat(canvas().view().scale()).isNotEqualTo(scale);
        assertThat(spot("tank").distance(before)).isLessThan(2);
        drag(before, MouseButton.SECONDARY).moveBy(30, 0).dropTo(before.add(60, 0));
        assertThat(spot("tank").distance(before.add(60, 0))).isLessThan(3);
        assertThat(document().unsavedProperty().get()).isFalse();

        Point2D panned = spot("town");
        clickOn("Adopt layout");
        awaitDiagram();
        assertThat(canvas().diagram().automatic()).isFalse();
        assertThat(spot("town")).isEqualTo(panned);
        assertThat(values(Column.POS_Y).stream().map(Double::valueOf).toList().subList(4, 6))
                .isSortedAccordingTo(Comparator.reverseOrder());
        clickOn("#undo");
        assertThat(document().unsavedProperty().get()).isFalse();
    }

    @Test
    void aComponentIsAddedFromThePaletteConnectedRenamedAndDeleted() throws IOException {
        openDiagram(DEFINED);
        clickOn("#add-pump").clickOn(spot("pump_2").add(150, 0));
        awaitDiagram();
        assertThat(selected()).containsExactly("pump_3");
        assertThat(values(Column.POS_Y)).endsWith("-35.1");
        clickOn("#tool-connect");
        drag(spot("pump_3")).moveBy(10, -10).dropTo(spot("tank"));
        assertThat(Topology.of(document().contents().sheets()).links()).endsWith(new Topology.Link("pump_3", "tank"));
        await(() -> lookup("#inspect-component_id")
                .queryTextInputControl()
                .getText()
                .equals("pump_3"));
        doubleClickOn("#inspect-component_id").push(KeyCode.SHORTCUT, KeyCode.A);
        keys("booster\n");
        awaitDiagram();
        assertThat(values(Column.ORIGIN)).endsWith("booster");
        clickOn("#tool-select").clickOn(spot("booster")).type(KeyCode.DELETE);
        assertThat(Topology.of(document().contents().sheets())).isEqualTo(Topology.of(Plant.waterworks()));
    }

    @Test
    void aRubberBandSelectsForTheTablesAndTheSelectionDuplicatesWithItsInnerLinks() throws IOException {
        openDiagram(DEFINED);
        drag(spot("board").add(-40, -30)).moveBy(30, 30).dropTo(spot("pump_1").add(40, 30));
        assertThat(selected()).containsExactlyInAnyOrder("board", "pump_1");
        await(() -> text("#inspector-summary").contains("30% of the system's value"));
        shortcut(KeyCode.D);
        awaitDiagram();
        assertThat(Topology.of(document().contents().sheets()).links())
                .hasSize(7)
                .endsWith(new Topology.Link("board_3", "pump_3"));
        clickOn("#worksheets-page");
        assertThat(text("#cell-content")).isEqualTo("pump_3");
        clickOn(cell(SheetName.COMPONENT_LIST, 4, 1)).clickOn("#topology-page");
        assertThat(canvas().highlights().selected()).containsExactly("tank");
    }

    @Test
    void aLinkIsPickedAndDeletedAndASelectionIsAligned() throws IOException {
        openDiagram(DEFINED);
        clickOn(spot("tank").midpoint(spot("town"))).type(KeyCode.DELETE);
        assertThat(values(Column.DESTINATION)).hasSize(5).doesNotContain("town");
        awaitDiagram();
        clickOn(spot("board")).press(KeyCode.SHIFT).clickOn(spot("town")).release(KeyCode.SHIFT);
        clickOn("#arrange").clickOn("Align in a Row");
        assertThat(values(Column.POS_Y)).endsWith("-34.9");
    }

    @Test
    void whatIfShowsWhatStillFlowsWithoutChangingTheModel() throws IOException {
        openDiagram(DEFINED);
        clickOn("#tool-what_if").clickOn(spot("board"));
        await(() -> text("#diagram-hint").startsWith("Output 60% of nominal"));
        assertThat(canvas().highlights().outage().orElseThrow().flowing())
                .contains(new Topology.Link("pump_2", "tank"))
                .doesNotContain(new Topology.Link("pump_1", "tank"));
        clickOn(spot("pump_2"));
        await(() -> text("#diagram-hint").startsWith("Output 0% of nominal"));
        clickOn("Put all back");
        await(() -> text("#diagram-hint").startsWith("Output 100% of nominal"));
        assertThat(document().unsavedProperty().get()).isFalse();
    }

    @Test
    void theSliderColoursComponentsAndTheExportShowsTheSame() throws IOException {
        openDiagram(DEFINED);
        clickOn("#colour-by").type(KeyCode.DOWN, KeyCode.ENTER);
        interact(() -> lookup("#intensity").queryAs(Slider.class).setValue(0.6));
        await(() -> canvas().highlights()
                .shading()
                .filter(shading -> shading.values().get("pump_1") == 0.5)
                .isPresent());
        chosen = home.resolve("diagram.svg");
        clickOn("Export").clickOn("Export Diagram\u2026");
        await(() -> text("#status").startsWith("Wrote"));
        assertThat(Files.readString(chosen)).contains("pump_1  50%", "Failure probability at 0.6 g");
    }

    @Test
    void aFaultyComponentIsMarkedAndFoundByName() throws IOException {
        open(Plant.set(Plant.waterworks(), Column.BETA, 4, "0"), DEFINED);
        clickOn("#topology-page");
        await(() -> canvas().highlights().problems().equals(Map.of("tank", Problem.Severity.ERROR)));
        clickOn("#find-component");
        keys("storage\n");
        assertThat(selected()).containsExactly("tank");
    }
}
