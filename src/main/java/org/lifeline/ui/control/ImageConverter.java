package org.lifeline.ui.control;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.Map;
import java.util.concurrent.Callable;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.paint.Color;
import org.lifeline.figure.Drawing;
import org.lifeline.ui.service.Services;

/** Brings what is painted with Java2D into JavaFX. */
public final class ImageConverter {

    private ImageConverter() {}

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
        return SwingFXUtils.toFXImage(image, null);
    }

    public static Color colour(java.awt.Color colour) {
        return Color.rgb(colour.getRed(), colour.getGreen(), colour.getBlue());
    }

    /** Draws in the background, and then puts the picture on the clipboard. */
    public static void copy(Services services, String noun, Callable<Drawing> drawing) {
        new PictureController(services).copy(noun, drawing, ImageConverter::of, ImageConverter::toClipboard);
    }

    public static void toClipboard(Image image) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, image));
    }
}
