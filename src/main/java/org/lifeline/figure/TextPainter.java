package org.lifeline.figure;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.util.List;
import org.lifeline.model.value.Names;

/** Measures, fits and writes users' text, in a typeface that has its letters. */
public final class TextPainter {
    private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);
    private static final String ELLIPSIS = "\u2026";

    private TextPainter() {}

    /** Makes text smooth and as wide as it is measured here, and shapes smooth or quick. */
    public static void smooth(Graphics2D graphics, boolean shapes) {
        graphics.setRenderingHint(
                RenderingHints.KEY_ANTIALIASING,
                shapes ? RenderingHints.VALUE_ANTIALIAS_ON : RenderingHints.VALUE_ANTIALIAS_OFF);
        graphics.setRenderingHint(
                RenderingHints.KEY_STROKE_CONTROL,
                shapes ? RenderingHints.VALUE_STROKE_PURE : RenderingHints.VALUE_STROKE_DEFAULT);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    }

    public static double width(String text, Font font) {
        return Fonts.showing(text, font).getStringBounds(text, METRICS).getWidth();
    }

    public static void write(Graphics2D graphics, String text, Font font, Color colour, double x, double baseline) {
        graphics.setFont(Fonts.showing(text, font));
        graphics.setColor(colour);
        graphics.drawString(text, (float) x, (float) baseline);
    }

    /** The text on one line of this width. Its middle goes first, since names tend to differ at their ends. */
    static String fitted(String text, Font font, double room) {
        String line = Names.oneLine(text);
        int[] letters = line.codePoints().toArray();
        for (int kept = Math.min(160, letters.length - 1); kept >= 0 && width(line, font) > room; kept--) {
            line = new String(letters, 0, kept - kept / 2)
                    + ELLIPSIS
                    + new String(letters, letters.length - kept / 2, kept / 2);
        }
        return line;
    }

    /** The text on one line or, parted at a space, on two. */
    static List<String> wrapped(String text, Font font, double room) {
        String line = Names.oneLine(text);
        int part = width(line, font) <= room ? -1 : line.lastIndexOf(' ', 160);
        while (part > 0 && width(line.substring(0, part), font) > room) {
            part = line.lastIndexOf(' ', part - 1);
        }
        return part <= 0
                ? List.of(fitted(line, font, room))
                : List.of(line.substring(0, part), fitted(line.substring(part + 1), font, room));
    }
}
