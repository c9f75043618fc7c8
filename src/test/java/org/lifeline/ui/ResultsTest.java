package org.lifeline.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Function;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.lifeline.curve.Interval;
import org.lifeline.figure.PlotFrame;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.sheet.Column;
import org.lifeline.testing.Plant;
import org.lifeline.ui.chart.FigurePane;
import org.lifeline.ui.chart.ResultTable;

class ResultsTest extends EditingTest {
    private static final String CONFIG = "{\"FOCAL_HAZARD_SCENARIOS\": [0.8], \"RESTORATION_STREAMS\": [1, 3]}";

    /** A place within a chart, in its points. */
    private Point2D at(String chart, Function<PlotFrame, Point2D> place) {
        FigurePane pane = lookup(chart).queryAs(FigurePane.class);
        await(() -> pane.frameProperty().get().isPresent());
        return pane.localToScreen(place.apply(pane.frameProperty().get().orElseThrow()));
    }

    private Point2D at(String chart, double x, double y) {
        return at(chart, frame -> new Point2D(frame.x(x), frame.y(y)));
    }

    @Test
    void aChartHasACrosshairAZoomSeriesThatToggleAndATable() throws IOException {
        open(Plant.waterworks(), CONFIG);
        run();
        moveTo(at("#output-chart", 0.02, 50));
        assertThat(texts("#output-chart .readout")).contains("Mean", "100");
        drag(at("#fragility-chart", 0.5, 0.5)).dropTo(at("#fragility-chart", 1, 0.5));
        assertThat(chart("#fragility-chart").across().range().from()).isCloseTo(0.5, within(0.01));
        type(KeyCode.ESCAPE);
        assertThat(chart("#fragility-chart").across().range()).isEqualTo(new Interval(0, 1.5));
        clickOn(at(
                "#fragility-chart",
                frame -> new Point2D(
                        frame.legend().get("DS1 Slight").getCenterX(),
                        frame.legend().get("DS1 Slight").getCenterY())));
        assertThat(chart("#fragility-chart").groups()).hasSize(3).doesNotContain("DS1 Slight");
        shortcut(KeyCode.T);
        assertThat(lookup("#data-table").queryAs(ResultTable.class).getItems()).hasSize(151);
    }

    @Test
    void aChartIsExportedOnWhiteAtTheChosenSize() throws IOException {
        open(Plant.waterworks(), CONFIG);
        run();
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.T);
        shortcut(KeyCode.K);
        clickOn("#preset-column");
        chosen = home.resolve("chart.png");
        answer("PNG\u2026");
        await(() -> text("#status").startsWith("Wrote"));
        BufferedImage image = ImageIO.read(chosen.toFile());
        assertThat(image.getWidth()).isEqualTo(Math.round(85 / 25.4 * 300));
        assertThat(image.getRGB(2, 2)).isEqualTo(0xffffffff);
    }

    @Test
    void chartsFillInWhileALongRunProceeds() throws IOException {
        open(Plant.waterworks(), "{\"NUM_SAMPLES\": 2000000000}");
        clickOn("#run");
        await(() -> text("#sampling").startsWith("So far"));
        assertThat(series("#output-chart", "Mean").get(0).y()).isEqualTo(100);
        clickOn("#cancel");
        await(() -> isShowing("#first-run"));
    }

    @Test
    void anEarlierRunIsOverlaidAndAClickOnATypeSelectsItsComponents() throws IOException {
        open(Plant.waterworks(), CONFIG);
        run();
        run();
        clickOn("#compare").type(KeyCode.DOWN, KeyCode.ENTER);
        assertThat(series("#loss-chart", "Run 1")).isEqualTo(series("#loss-chart", "Mean"));
        clickOn("#scenario-tab");
        await(() -> text("#occasion-summary").contains("Mean loss"));
        clickOn(at("#type-loss-chart", 1, chart("#type-loss-chart").up().rows().indexOf("Pump")));
        assertThat(document().selectionProperty().get().components()).containsExactly("pump_1", "pump_2");
    }

    @Test
    void oneMoreStreamTakesAClick() throws IOException {
        open(Plant.waterworks(), CONFIG);
        clickOn("#restoration-page");
        await(() -> text("#all-back").startsWith("On 1 stream"));
        double one = series("#gantt-chart", "1 town").get(4).high();
        clickOn("#more-streams");
        await(() -> text("#all-back").startsWith("On 2 streams")
                && chart("#capacity-chart").subtitle().contains("500 samples"));
        assertThat(series("#gantt-chart", "1 town").get(4).high()).isLessThan(one);
        assertThat(chart("#capacity-chart").groups()).containsExactly("1 stream", "3 streams", "2 streams");
    }

    @Test
    void movingALineChangesItsPriorityAndThePlan() {
        clickOn("#sample-0");
        await(() -> document().job().isPresent());
        clickOn("#restoration-page");
        await(() -> isShowing("#gantt-chart") && text("#all-back").matches(".*[0-9] in half.*"));
        clickOn("WATERWORKS").clickOn("#line-up");
        await(() -> chart("#gantt-chart").groups().get(0).equals("1 WATERWORKS"));
        assertThat(values(Column.PRIORITY)).startsWith("2", "1");
    }

    @Test
    void aReportOfUnsavedEditsSaysSo() throws IOException {
        open(Plant.waterworks(), CONFIG);
        interact(() -> document().apply(Edit.ofSetting(Setting.RANDOM_SEED, List.of("5"))));
        chosen = home.resolve("report.html");
        shortcut(KeyCode.P);
        await(() -> text("#status").startsWith("Wrote"));
        assertThat(Files.readString(chosen)).contains("unsaved changes", "seed 5");
    }
}
