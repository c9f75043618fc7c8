package org.lifeline.figure;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.function.Function;
import org.jfree.chart.util.ShapeUtils;

/**
 * How a series is told from the others: by its colour and, in grey, by its mark.
 *
 * @param light its colour in the light theme
 * @param mark the number of its shape
 */
public record Ink(Color light, Color dark, int mark) {
    public static final Ink ACCENT = of(theme -> theme.accent, 0);
    public static final Ink SECOND = of(theme -> theme.supply, 1);
    public static final Ink THIRD = of(theme -> theme.dependency, 2);
    public static final Ink MUTED = of(theme -> theme.muted, 4);
    public static final Ink TEXT = of(theme -> theme.text, 5);
    public static final Ink DANGER = of(theme -> theme.danger, 3);

    /** One of so many damage states, counted from 0. */
    public static Ink ofState(int state, int count) {
        return of(theme -> theme.stateColour(state, count), Theme.severity(state, count));
    }

    /** One of a list of things that are not damage states. */
    public static Ink of(int index) {
        return of(theme -> theme.listColour(index), index);
    }

    private static Ink of(Function<Theme, Color> colour, int mark) {
        return new Ink(colour.apply(Theme.LIGHT), colour.apply(Theme.DARK), mark);
    }

    public Color in(Theme theme) {
        return theme == Theme.LIGHT ? light : dark;
    }

    /** Around the origin. */
    Shape shape(float radius) {
        return switch (mark % 8) {
            case 0 -> new Ellipse2D.Float(-radius, -radius, 2 * radius, 2 * radius);
            case 1 -> new Rectangle2D.Float(-0.9f * radius, -0.9f * radius, 1.8f * radius, 1.8f * radius);
            case 2 -> ShapeUtils.createUpTriangle(1.1f * radius);
            case 3 -> ShapeUtils.createDiamond(1.25f * radius);
            case 4 -> ShapeUtils.createDownTriangle(1.1f * radius);
            case 5 -> ShapeUtils.createDiagonalCross(0.8f * radius, 0.25f * radius);
            case 6 -> ShapeUtils.createRegularCross(1.2f * radius, 0.35f * radius);
            default -> new Rectangle2D.Float(-0.45f * radius, -1.4f * radius, 0.9f * radius, 2.8f * radius);
        };
    }
}
