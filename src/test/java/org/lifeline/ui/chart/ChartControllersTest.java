package org.lifeline.ui.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lifeline.curve.Interval;
import org.lifeline.figure.Axis;
import org.lifeline.figure.Drawing;
import org.lifeline.figure.ExportSize;
import org.lifeline.figure.Figure;
import org.lifeline.figure.Series;
import org.lifeline.figure.SeriesStyle;
import org.lifeline.study.export.TableExport;
import org.lifeline.testing.ControllerTest;

class ChartControllersTest extends ControllerTest {
    private static final Axis TEN = Axis.of("PGA", new Interval(0, 10));
    private static final Figure FIGURE =
            new Figure("loss", "Loss", "", TEN, TEN, List.of(line("Low", 1.5), line("High", 7)), List.of());

    private static Series line(String group, double y) {
        return new Series(
                group,
                "",
                Series.Form.LINE,
                SeriesStyle.ACCENT,
                List.of(Series.Datum.of(0, y), Series.Datum.of(10, y)));
    }

    @Test
    void theZoomAndHiddenSeriesStayWhileTheFigureIsOfTheSameThing() {
        FigureController controller = new FigureController(services);
        controller.show(Optional.of(FIGURE));
        controller.zoomTo(new Interval(2, 4), new Interval(0, 5));
        controller.toggle("Low");
        controller.show(Optional.of(FIGURE.titled("Newer", "")));
        Figure shown = controller.model().shown().orElseThrow();
        assertThat(shown.across().range()).isEqualTo(new Interval(2, 4));
        assertThat(shown.groups()).containsExactly("High");

        controller.toggle("Low");
        controller.show(Optional.of(FIGURE.named("output")));
        assertThat(controller.model().shown()).contains(FIGURE.named("output"));
    }

    @Test
    void aChartIsPreviewedAndSavedOnWhiteAtTheChosenSize() throws IOException {
        ExportController controller = new ExportController(services, FIGURE);
        List<Integer> widths = new ArrayList<>();
        controller.preview(Drawing::width, widths::add);
        controller.use(ExportSize.COLUMN);
        chosen = home.resolve("chart.png");
        controller.save("png");
        settle();
        BufferedImage image = ImageIO.read(chosen.toFile());
        assertThat(image.getWidth()).isEqualTo(Math.round(85 / 25.4 * 300));
        assertThat(image.getRGB(2, 2)).isEqualTo(0xffffffff);
        assertThat(widths).startsWith(454).endsWith(241);
    }

    @Test
    void aTypedTitleIsInTheFileAsText() throws IOException {
        ExportController controller = new ExportController(services, FIGURE);
        controller.model().field("title").set("Pumps<&>");
        chosen = home.resolve("chart.svg");
        controller.save("svg");
        settle();
        assertThat(Files.readString(chosen)).contains("Pumps&lt;&amp;&gt;");
    }

    @ParameterizedTest
    @CsvSource({
        "width, wide, from 30 to 1200 mm",
        "font, 40, from 4 to 16 points",
        "dpi, 9000, 60 million pixels",
        "x-to, -1, two rising numbers"
    })
    void aFaultyFormSaysWhatToGiveAndSavesNothing(String field, String typed, String remedy) {
        ExportController controller = new ExportController(services, FIGURE);
        controller.model().field(field).set(typed);
        chosen = home.resolve("chart.png");
        controller.save("png");
        settle();
        assertThat(controller.model().remark.get()).contains(remedy);
        assertThat(chosen).doesNotExist();
    }

    @Test
    void aTableIsCopiedAndSaved() throws IOException {
        TableController controller = new TableController(services, FIGURE.table());
        List<String> clipboard = new ArrayList<>();
        controller.copy(clipboard::add);
        assertThat(clipboard).singleElement().asString().contains("\t7");
        assertThat(messages.statusProperty().get()).startsWith("Copied");
        assertThat(TableExport.forSpreadsheet(FIGURE.table(), Locale.GERMANY)).contains("\t1,5");
        chosen = home.resolve("loss.csv");
        controller.save("loss");
        settle();
        assertThat(Files.readString(chosen)).contains(",1.5");
    }
}
