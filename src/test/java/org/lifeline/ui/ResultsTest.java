package org.lifeline.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Collections;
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

/** The gestures on a chart, and that the Results and Restoration pages are wired to their controllers. */
class ResultsTest extends EditingTest {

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
    void aChartHasACrosshairAZoomSeriesThatToggleATableAndAnExportOnWhite() throws IOException {
        open(Plant.waterworks(), "{}");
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

        answer("Close");

        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.T);
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.E);
        clickOn("#preset-column");
        chosen = home.resolve("chart.png");
        answer("PNG\u2026");
        await(() -> text("#status").startsWith("Wrote"));
        BufferedImage image = ImageIO.read(chosen.toFile());
        assertThat(image.getWidth()).isEqualTo(Math.round(85 / 25.4 * 300));
        assertThat(image.getRGB(2, 2)).isEqualTo(0xffffffff);
    }

    @Test
    void aSampleGoesFromTheWelcomePageToResultsAndRepairs() {
        assertThat(lookup("#run").queryButton().isDisabled()).isTrue();
        clickOn("#sample-0");
        await(() -> text("#summary").contains("41 components"));
        assertThat(stage.getTitle()).startsWith("Riverside substation");
        // Each sample gets a repair plan below.
        interact(() -> document().apply(Edit.ofSetting(Setting.HAZARD_NUM_SAMPLES, List.of("100"))));
        awaitChecks();
        run();
        assertThat(isShowing("#fragility-chart")).isTrue();
        assertThat(isShowing("#stale")).isFalse();
        assertThat(chart("#fragility-chart").groups()).hasSize(3);
        assertThat(chart("#loss-chart").across().label()).isEqualTo("PGA (g)");
        assertThat(series("#output-chart", "Mean").get(0).y()).isEqualTo(100);
        assertThat(texts("#fits")).contains("DS1 Minor", "DS3 Complete", "Median (g)");
        String title = chart("#fragility-chart").title();
        interact(() ->
                lookup("#basis").queryComboBox().getSelectionModel().select(title.contains("economic loss") ? 1 : 0));
        await(() -> !chart("#fragility-chart").title().equals(title));

        clickOn("#focal-scenario-tab");
        await(() -> text("#occasion-summary").contains("Mean loss"));
        clickOn(at("#type-loss-chart", 0.01, 0));
        String type = chart("#type-loss-chart").up().rows().get(0);
        assertThat(document().selectionProperty().get().components())
                .hasSize(Collections.frequency(values(Column.COMPONENT_TYPE), type))
                .isNotEmpty();

        clickOn("#restoration-page");
        await(() -> isShowing("#lines-back") && text("#downtime-method").contains("outcomes"));
        clickOn("#more-streams").clickOn("WATERWORKS").clickOn("#line-up").clickOn("#schedule-tab");
        await(() -> chart("#gantt-chart").series().get(0).label().equals("1 WATERWORKS")
                && chart("#gantt-chart").title().endsWith("on 3 streams"));
        assertThat(values(Column.PRIORITY)).startsWith("2", "1");
        clickOn("#results-page");
        assertThat(isShowing("#stale")).isTrue();
    }
}
