package org.lifeline.ui.control;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lifeline.figure.Drawing;
import org.lifeline.figure.MissingGlyphs;
import org.lifeline.ui.service.Services;

/** Draws a picture for the clipboard in the background, and tells the user how it went. */
public record PictureController(Services services) {
    private record Copy<T>(T image, List<String> warnings) {}

    /** @param convert runs in the background too */
    public <T> void copy(
            String noun, Callable<Drawing> drawing, Function<BufferedImage, T> convert, Consumer<T> clipboard) {
        services.background()
                .compute(
                        () -> {
                            Drawing drawn = drawing.call();
                            return new Copy<>(convert.apply(drawn.image()), MissingGlyphs.warnings(drawn, "png"));
                        },
                        copy -> {
                            clipboard.accept(copy.image());
                            services.messages().done("The " + noun + " is on the clipboard", copy.warnings());
                        },
                        services.messages().failure("The " + noun + " could not be copied"));
    }
}
