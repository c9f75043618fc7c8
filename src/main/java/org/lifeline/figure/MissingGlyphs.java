package org.lifeline.figure;

import java.awt.Font;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lifeline.model.value.Names;

/** Finds the texts that would be drawn as empty boxes, since no installed font has their letters. */
public final class MissingGlyphs {
    private static final int MOST_NAMED = 8;

    private MissingGlyphs() {}

    /** The texts of a drawing that cannot be drawn, in the order of painting. */
    public static Set<String> in(Drawing drawing) {
        Set<String> texts = new LinkedHashSet<>();
        drawing.painter().accept(new TextRecorder((text, font) -> {
            if (text.codePoints().anyMatch(letter -> isMissing(letter, font))) {
                texts.add(text);
            }
        }));
        return texts;
    }

    /** The warning for a drawing that is written as this kind of file, if it needs one. Only PNG and PDF hold shapes for letters. */
    public static List<String> warnings(Drawing drawing, String extension) {
        return Set.of("png", "pdf").contains(extension) ? warnings(in(drawing)) : List.of();
    }

    /** One warning that names these texts, or none if there are none. */
    public static List<String> warnings(Collection<String> texts) {
        List<String> shortestFirst = texts.stream()
                .distinct()
                .sorted(Comparator.comparingInt(String::length))
                .toList();
        return texts.isEmpty()
                ? List.of()
                : List.of(
                        "No installed font has all the letters of "
                                + Names.firstFew(shortestFirst, MOST_NAMED, Names::quote)
                                + ", so they are drawn as empty boxes. Install a font for them, or export SVG, which keeps the text.");
    }

    private static boolean isMissing(int letter, Font font) {
        return !font.canDisplay(letter) && Character.getType(letter) != Character.FORMAT;
    }
}
