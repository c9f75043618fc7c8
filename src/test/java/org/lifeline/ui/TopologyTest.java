package org.lifeline.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.control.Slider;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.topology.Topology;
import org.lifeline.testing.Plant;
import org.lifeline.ui.document.Selection;

/** The mouse on the diagram. What its actions do is tested on its controller. */
class TopologyTest extends TopologyPageTest {
    private static final String DEFINED = "{\"COMPONENT_LOCATION_CONF\": \"defined\"}";

    private void openDiagram() throws IOException {
        open(Plant.waterworks(), DEFINED);
        clickOn("#topology-page");
        awaitDiagram();
    }

    private Set<String> selected() {
        return document().selectionProperty().get().components();
    }

    @Test
    void theMouseDragsSelectsZoomsAndPans() throws IOException {
        openDiagram();
        drag(spot("tank"))
                .moveBy(20, 20)
                .dropTo(new Point2D(spot("tank").getX() + 2, spot("pump_2").getY() - 3));
        awaitDiagram();
        assertThat(List.of(values(Column.POS_X).get(4), values(Column.POS_Y).get(4)))
                .containsExactly("150.4", "-35.1");
        shortcut(KeyCode.Z);
        awaitDiagram();

        drag(spot("board").add(-40, -30)).moveBy(30, 30).dropTo(spot("pump_1").add(40, 30));
        assertThat(canvas().highlights().selected()).containsExactlyInAnyOrder("board", "pump_1");
        Point2D before = spot("tank");
        press(KeyCode.SHIFT).clickOn(before).release(KeyCode.SHIFT);
        assertThat(selected()).containsExactlyInAnyOrder("board", "pump_1", "tank");

        double scale = canvas().view().scale();
        scroll(2, VerticalDirection.UP);
        assertThat(canvas().view().scale()).isNotEqualTo(scale);
        assertThat(spot("tank").distance(before)).isLessThan(2);
        drag(before, MouseButton.SECONDARY).moveBy(30, 0).dropTo(before.add(60, 0));
        assertThat(spot("tank").distance(before.add(60, 0))).isLessThan(3);

        clickOn("#tool-what_if").clickOn(spot("tank"));
        await(() -> text("#what-if-answer").startsWith("Output 0% of nominal"));
        assertThat(document().unsavedProperty().get()).isFalse();
    }

    @Test
    void whatChangedWhileThePageWasHiddenIsPaintedOnReturn() throws IOException {
        openDiagram();
        interact(() -> document().selectionProperty().set(Selection.of(List.of("board"))));
        int[] before = pixels();
        clickOn("#worksheets-page");
        interact(() -> document().selectionProperty().set(Selection.of(List.of("tank"))));
        await(() -> canvas().highlights().selected().contains("tank"));
        int[] hidden = pixels();

        clickOn("#topology-page");

        assertThat(hidden).isEqualTo(before);
        assertThat(pixels()).isNotEqualTo(before);
    }

    /** What the canvas has painted, once it is laid out. */
    private int[] pixels() {
        int[][] pixels = new int[1][];
        interact(() -> {
            canvas().getScene().getRoot().layout();
            Image image = ((ImageView) canvas().getChildrenUnmodifiable().get(0)).getImage();
            int width = (int) image.getWidth();
            pixels[0] = new int[width * (int) image.getHeight()];
            image.getPixelReader()
                    .getPixels(
                            0,
                            0,
                            width,
                            (int) image.getHeight(),
                            PixelFormat.getIntArgbInstance(),
                            pixels[0],
                            0,
                            width);
        });
        return pixels[0];
    }

    @Test
    void theToolsAddConnectRenameColourFindAndDelete() throws IOException {
        openDiagram();
        Point2D town = spot("town");
        clickOn(inPalette("Pump"))
                .clickOn(new Point2D(town.getX(), spot("pump_2").getY()));
        awaitDiagram();
        assertThat(spot("town")).as("the view holds still through an edit").isEqualTo(town);
        clickOn("#tool-connect");
        drag(spot("pump_3")).moveBy(10, -10).dropTo(spot("tank"));
        await(() -> lookup("#inspect-component_id")
                .queryTextInputControl()
                .getText()
                .equals("pump_3"));
        clickOn("#inspect-component_id").push(KeyCode.SHORTCUT, KeyCode.A);
        keys("b\n");
        awaitDiagram();
        assertThat(Topology.of(document().contents().sheets()).links()).endsWith(new Topology.Link("b", "tank"));
        clickOn("#tool-select");
        keys(KeyCode.DELETE);
        assertThat(Topology.of(document().contents().sheets())).isEqualTo(Topology.of(Plant.waterworks()));

        interact(() -> {
            lookup("#colour-by").queryComboBox().getSelectionModel().select(1);
            lookup("#intensity").queryAs(Slider.class).setValue(0.6);
        });
        await(() -> canvas().highlights()
                .shading()
                .filter(shading -> shading.values().get("pump_1") == 0.5)
                .isPresent());
        awaitDiagram();
        clickOn(spot("tank").midpoint(spot("town")));
        keys(KeyCode.DELETE);
        assertThat(values(Column.DESTINATION)).hasSize(5).doesNotContain("town");
        shortcut(KeyCode.G);
        keys("st\n");
        assertThat(selected()).containsExactly("tank");
    }

    @Test
    void aTypeIsDraggedIntoALinkAndTheRightButtonOffersWhatApplies() throws IOException {
        openDiagram();
        drag(inPalette("Junction"))
                .moveBy(30, 0)
                .dropTo(spot("pump_2").midpoint(spot("pump_2").add(160, 0)));
        awaitDiagram();
        assertThat(values(Column.DESTINATION)).contains("junction_1");

        rightClickOn(spot("tank")).clickOn("Add in Parallel");
        awaitDiagram();
        assertThat(selected()).containsExactly("tank_2");

        shortcut(KeyCode.C);
        shortcut(KeyCode.V);
        await(() -> selected().equals(Set.of("tank_3")));
        shortcut(KeyCode.X);
        await(() -> !values(Column.COMPONENT_ID).contains("tank_3"));
    }
}
