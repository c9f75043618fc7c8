package org.lifeline.figure;

import java.awt.Dimension;
import java.awt.geom.AffineTransform;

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

    /** The figure on white, whatever the window's theme. */
    public Drawing drawing(Figure figure) {
        int across = (int) Math.round(width * POINTS_PER_MILLIMETRE);
        int down = (int) Math.round(height * POINTS_PER_MILLIMETRE);
        double scale = fontSize / DRAWN_FONT_SIZE;
        return new Drawing(
                across,
                down,
                new Dimension(
                        (int) Math.round(width / 25.4 * dotsPerInch), (int) Math.round(height / 25.4 * dotsPerInch)),
                graphics -> {
                    AffineTransform before = graphics.getTransform();
                    graphics.setColor(FigureTheme.LIGHT.background);
                    graphics.fillRect(0, 0, across, down);
                    graphics.scale(scale, scale);
                    Plotter.onExportSize(figure).draw(graphics, across / scale, down / scale);
                    graphics.setTransform(before);
                });
    }
}
