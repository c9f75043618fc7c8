package org.lifeline.figure;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.lifeline.curve.Interval;

/**
 * Draws some charts that nobody sees. A first chart costs many times what a later one does, since it starts Java's font
 * system and loads JFreeChart. The window has that done in the background as it opens.
 */
public final class ChartWarmUp {
    private static final Axis NUMBERS = Axis.of("Numbers", new Interval(0, 100));
    private static final ChartLayout LAYOUT = new ChartLayout(FigureTheme.LIGHT, false, 600, 400, 1);

    private ChartWarmUp() {}

    /** False if Java cannot draw text here. */
    public static boolean run() {
        if (!Fonts.canDraw()) {
            return false;
        }
        draw(NUMBERS, false);
        draw(Axis.ofRows("Rows", List.of("Row")), true);
        return true;
    }

    private static void draw(Axis up, boolean inRows) {
        List<Series.Datum> data = Arrays.stream(NUMBERS.steps(100))
                .mapToObj(x -> new Series.Datum(x, 0, 0, x, "Label"))
                .toList();
        List<Series> series = Arrays.stream(Series.Form.values())
                .filter(form -> form.isInRows() == inRows)
                .map(form -> new Series(form.name(), "", form, SeriesStyle.ACCENT, data))
                .toList();
        Figure figure =
                new Figure("", "Title", "Subtitle", NUMBERS, up, series, List.of(new Figure.Marker("Marker", 1)));
        FigureChart.of(figure, Set.of(), LAYOUT).draw(new TextRecorder((text, font) -> {}));
    }
}
