package org.lifeline.figure;

import java.awt.geom.Rectangle2D;
import java.util.function.Function;
import org.jfree.chart.JFreeChart;

/**
 * A chart that is defined once, and drawn to the screen or to a file in either theme.
 *
 * @param name a file name without its extension
 */
public record Figure(String name, Function<Theme, JFreeChart> chart) {
    private static final int WIDTH = 800;
    private static final int HEIGHT = 500;

    /** The figure on white, at a page's width. */
    public Drawing forPage() {
        return new Drawing(
                WIDTH,
                HEIGHT,
                graphics -> chart.apply(Theme.LIGHT).draw(graphics, new Rectangle2D.Double(0, 0, WIDTH, HEIGHT)));
    }
}
