package org.lifeline.figure;

import java.util.List;
import java.util.Set;
import org.lifeline.curve.Interval;
import org.lifeline.model.value.DataTable;

/**
 * A chart as plain data. The picture on the screen and in files, the values under the crosshair and the table all come from it.
 *
 * @param name a file name without its extension
 * @param markers named places on the horizontal axis
 */
public record Figure(
        String name, String title, String subtitle, Axis across, Axis up, List<Series> series, List<Marker> markers) {
    static final int AROUND_ROWS = 105;
    private static final int ROWS_AT_FULL_HEIGHT = 45;
    private static final int BAR_HEIGHT = 14;

    /** A dashed upright line with a name. */
    public record Marker(String name, double x) {}

    public Figure titled(String newTitle, String newSubtitle) {
        return new Figure(name, newTitle, newSubtitle, across, up, series, markers);
    }

    public Figure named(String fileName) {
        return new Figure(fileName, title, subtitle, across, up, series, markers);
    }

    public Figure marking(List<Marker> places) {
        return new Figure(name, title, subtitle, across, up, series, places);
    }

    public Figure over(Interval x, Interval y) {
        return new Figure(name, title, subtitle, across.over(x), up.over(y), series, markers);
    }

    public Figure without(Set<String> groups) {
        return new Figure(
                name,
                title,
                subtitle,
                across,
                up,
                series.stream().filter(each -> !groups.contains(each.group())).toList(),
                markers);
    }

    /** The legend's entries. */
    public List<String> groups() {
        return series.stream()
                .map(Series::group)
                .filter(group -> !group.isEmpty())
                .distinct()
                .toList();
    }

    /** The height, in points at the usual size of text, that a figure of rows needs. Very many rows are drawn thinner. */
    public int heightOfRows(int rowHeight) {
        int bars = (int)
                series.stream().filter(each -> each.form() == Series.Form.BARS).count();
        return AROUND_ROWS
                + (groups().size() > 1 ? 16 * (1 + groups().size() / 5) : 0)
                + Math.max(rowHeight, BAR_HEIGHT * bars)
                        * Math.min(ROWS_AT_FULL_HEIGHT, up.rows().size());
    }

    public DataTable table() {
        return FigureTable.of(this);
    }
}
