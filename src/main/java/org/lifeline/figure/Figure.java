package org.lifeline.figure;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Function;
import javax.imageio.ImageIO;
import org.jfree.chart.JFreeChart;

/**
 * A chart that is defined once, and drawn to the screen or to a file in either theme.
 *
 * @param name a file name without its extension
 */
public record Figure(String name, Function<Theme, JFreeChart> chart) {
    private static final int WIDTH = 800;
    private static final int HEIGHT = 500;
    private static final int SCALE = 2;

    /** Draws the figure on white, sharp enough for a page's width. */
    public void writePng(OutputStream out) throws IOException {
        BufferedImage image = new BufferedImage(WIDTH * SCALE, HEIGHT * SCALE, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(SCALE, SCALE);
        chart.apply(Theme.LIGHT).draw(graphics, new Rectangle2D.Double(0, 0, WIDTH, HEIGHT));
        graphics.dispose();
        ImageIO.write(image, "png", out);
    }
}
