package org.lifeline.figure;

import java.awt.Dimension;
import java.util.Optional;
import java.util.Set;

/**
 * The size of an exported figure.
 *
 * @param width in millimetres, as is the height
 * @param fontSize of the axes' labels, in points; the rest follows it
 */
public record ExportSize(double width, double height, double fontSize, int dotsPerInch) {
    public static final ExportSize PAGE = new ExportSize(160, 100, 8.5, 200);
    public static final ExportSize COLUMN = new ExportSize(85, 68, 7, 300);
    public static final ExportSize SLIDE = new ExportSize(254, 143, 14, 192);

    private static final double POINTS_PER_MILLIMETRE = 72 / 25.4;
    private static final double DRAWN_FONT_SIZE = 12;

    /** This size, or one as high as a figure's rows need but no higher than a page. */
    public ExportSize fitting(Figure figure) {
        double needed = figure.heightOfRows(figure.up().rows().stream().anyMatch(name -> name.length() > 40) ? 27 : 21)
                * fontSize
                / DRAWN_FONT_SIZE
                / POINTS_PER_MILLIMETRE;
        return figure.up().hasRows()
                ? new ExportSize(
                        width,
                        Math.ceil(Math.max(0.55 * height, Math.min(needed, equals(SLIDE) ? height : 215))),
                        fontSize,
                        dotsPerInch)
                : this;
    }

    /** What to change, if no chart can be drawn at this size. */
    public Optional<String> fault() {
        double largestFont = Math.min(width, height) / 6;
        if (!(Math.min(width, height) >= 30 && Math.max(width, height) <= 1200)) {
            return Optional.of("Give a width and a height from 30 to 1200 mm.");
        }
        if (!(fontSize >= 4 && fontSize <= largestFont)) {
            return Optional.of(
                    "Give a text size from 4 to " + (int) largestFont + " points, or make the chart larger.");
        }
        return dotsPerInch < 50 || (double) pixels(width) * pixels(height) > Drawing.MOST_PIXELS
                ? Optional.of("Give a resolution of 50 dpi or more, which makes no more than 60 million pixels.")
                : Optional.empty();
    }

    private int pixels(double millimetres) {
        return (int) Math.round(millimetres / 25.4 * dotsPerInch);
    }

    /** The figure on white, whatever the window's theme. */
    public Drawing drawing(Figure figure) {
        int across = (int) Math.round(width * POINTS_PER_MILLIMETRE);
        int down = (int) Math.round(height * POINTS_PER_MILLIMETRE);
        double scale = fontSize / DRAWN_FONT_SIZE;
        return new Drawing(across, down, new Dimension(pixels(width), pixels(height)), graphics -> {
            graphics.setColor(FigureTheme.LIGHT.background);
            graphics.fillRect(0, 0, across, down);
            FigureChart.of(
                            figure,
                            Set.of(),
                            new ChartLayout(FigureTheme.LIGHT, true, across / scale, down / scale, scale))
                    .draw(graphics);
        });
    }
}
