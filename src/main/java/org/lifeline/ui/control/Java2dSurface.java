package org.lifeline.ui.control;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.IntBuffer;
import java.util.function.Consumer;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;

/** An image that Java2D paints into, with as many pixels as the screen has there. */
public final class Java2dSurface extends ImageView {
    private BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB_PRE);
    private PixelBuffer<IntBuffer> buffer = sharing(image);
    private boolean painted;

    public Java2dSurface() {
        setManaged(false);
        setSmooth(false);
    }

    /** Makes the next call of {@link #cover} paint. */
    public void invalidate() {
        painted = false;
    }

    /**
     * Paints anew if the picture is out of date, or the region has changed its size.
     *
     * @param zoom the screen's points to one of the painter's
     */
    public void cover(Region region, double zoom, Consumer<Graphics2D> painter) {
        double output = getScene() == null || getScene().getWindow() == null
                ? 1
                : getScene().getWindow().getRenderScaleX();
        int across = (int) Math.ceil(region.getWidth() * output);
        int down = (int) Math.ceil(region.getHeight() * output);
        boolean resized = across != image.getWidth() || down != image.getHeight();
        if (across <= 0 || down <= 0 || (painted && !resized)) {
            return;
        }
        painted = true;
        if (resized) {
            image = new BufferedImage(across, down, BufferedImage.TYPE_INT_ARGB_PRE);
            buffer = sharing(image);
            setImage(new WritableImage(buffer));
            setFitWidth(across / output);
            setFitHeight(down / output);
        }
        buffer.updateBuffer(whole -> {
            Graphics2D graphics = image.createGraphics();
            graphics.scale(zoom * output, zoom * output);
            painter.accept(graphics);
            graphics.dispose();
            return null;
        });
    }

    /** The buffer shares the image's pixels, so that a frame needs no copying. */
    private static PixelBuffer<IntBuffer> sharing(BufferedImage image) {
        IntBuffer pixels = IntBuffer.wrap(((DataBufferInt) image.getRaster().getDataBuffer()).getData());
        return new PixelBuffer<>(image.getWidth(), image.getHeight(), pixels, PixelFormat.getIntArgbPreInstance());
    }
}
