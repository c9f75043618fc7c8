package org.lifeline.figure;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;

/** The typeface that ships with the program, so that figures and the window look the same on every machine. */
public final class Fonts {
    public static final String FAMILY = "Roboto";

    private static final AtomicBoolean REGISTERED = new AtomicBoolean();

    private Fonts() {}

    /** The font files, for a toolkit that loads its own. */
    public static List<URL> files() {
        return Stream.of("Regular", "Bold", "Italic")
                .map(style -> Objects.requireNonNull(
                        Fonts.class.getResource("/com/formdev/flatlaf/fonts/roboto/Roboto-" + style + ".ttf")))
                .toList();
    }

    /** False on a machine without the system libraries that Java needs to draw any text. */
    public static boolean canDraw() {
        try {
            return plain(12).canDisplay('a');
        } catch (RuntimeException | LinkageError | InternalError noFontSystem) {
            return false;
        }
    }

    static Font plain(int size) {
        register();
        return new Font(FAMILY, Font.PLAIN, size);
    }

    static Font bold(int size) {
        return plain(size).deriveFont(Font.BOLD);
    }

    /** The font, or the system's where a user's text has letters that ours lacks. */
    static Font showing(String text, Font font) {
        return font.canDisplayUpTo(text) < 0 ? font : new Font(Font.SANS_SERIF, font.getStyle(), font.getSize());
    }

    private static synchronized void register() {
        if (REGISTERED.getAndSet(true)) {
            return;
        }
        for (URL file : files()) {
            try (InputStream in = file.openStream()) {
                GraphicsEnvironment.getLocalGraphicsEnvironment().registerFont(Font.createFont(Font.TRUETYPE_FONT, in));
            } catch (IOException | FontFormatException failure) {
                throw new IllegalStateException("the bundled font cannot be loaded", failure);
            }
        }
    }
}
