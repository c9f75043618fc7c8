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
public record SeriesStyle(Color light, Color dark, int mark) {
    public static final SeriesStyle ACCENT = of(theme -> theme.accent, 0);
    public static final SeriesStyle SECOND = of(theme -> theme.supply, 1);
    public static final SeriesStyle THIRD = of(theme -> theme.dependency, 2);
    public static final SeriesStyle MUTED = of(theme -> theme.muted, 4);
    public static final SeriesStyle TEXT = of(theme -> theme.text, 5);
    public static final SeriesStyle DANGER = of(theme -> theme.danger, 3);

    /** One of so many damage states, counted from 0. */
    public static SeriesStyle ofState(int state, int count) {
        return of(theme -> theme.stateColour(state, count), FigureTheme.severity(state, count));
    }

    /** One of a list of things that are not damage states. */
    public static SeriesStyle of(int index) {
        return of(theme -> theme.listColour(index), index);
    }

    private static SeriesStyle of(Function<FigureTheme, Color> colour, int mark) {
        return new SeriesStyle(colour.apply(FigureTheme.LIGHT), colour.apply(FigureTheme.DARK), mark);
    }

    public Color in(FigureTheme theme) {
        return theme == FigureTheme.LIGHT ? light : dark;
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
