package org.lifeline.ui.shared;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.IntBuffer;
import javafx.scene.image.Image;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.lifeline.figure.Drawing;

/** Brings what is painted with Java2D into JavaFX. */
public final class Pictures {
    private Pictures() {}

    /** The picture on a clear background, with two pixels to a point. */
    public static Image clear(Drawing drawing) {
        BufferedImage image = new BufferedImage(2 * drawing.width(), 2 * drawing.height(), BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(2, 2);
        drawing.painter().accept(graphics);
        graphics.dispose();
        return of(image);
    }

    public static Image of(BufferedImage image) {
        WritableImage copy = new WritableImage(image.getWidth(), image.getHeight());
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        copy.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        image.getWidth(),
                        image.getHeight(),
                        PixelFormat.getIntArgbInstance(),
                        pixels,
                        0,
                        image.getWidth());
        return copy;
    }

    /** A buffer that shares the image's pixels, so that a frame needs no copying. The image must be premultiplied ARGB. */
    public static PixelBuffer<IntBuffer> sharing(BufferedImage image) {
        IntBuffer pixels = IntBuffer.wrap(((DataBufferInt) image.getRaster().getDataBuffer()).getData());
        return new PixelBuffer<>(image.getWidth(), image.getHeight(), pixels, PixelFormat.getIntArgbPreInstance());
    }
}
