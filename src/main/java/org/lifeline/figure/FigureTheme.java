package org.lifeline.figure;

import java.awt.Color;
import java.util.List;
import java.util.function.IntBinaryOperator;

/** The colours of every figure. The damage states' are told apart by colour-blind readers, and by their marks in grey. */
public enum FigureTheme {
    LIGHT(
            List.of(0xffffff, 0x1f2328, 0x59636e, 0xe4e8ec),
            List.of(0x1565c0, 0x0a7d55, 0x7b4bb7, 0xb87400, 0xcf222e),
            List.of(0x0072b2, 0x009e73, 0xd98c00, 0xb02a5b)),
    DARK(
            List.of(0x0d1117, 0xe6edf3, 0x9aa4af, 0x262c36),
            List.of(0x58a6ff, 0x2ec49a, 0xb992f0, 0xf0b030, 0xff6b63),
            List.of(0x56b4e9, 0x2ec49a, 0xf0b030, 0xf06f9c));

    public final Color background;
    public final Color text;
    public final Color muted;
    public final Color grid;
    public final Color accent;
    public final Color supply;
    public final Color dependency;
    public final Color warning;
    public final Color danger;
    private final List<Color> states;

    FigureTheme(List<Integer> neutrals, List<Integer> signals, List<Integer> states) {
        background = new Color(neutrals.get(0));
        text = new Color(neutrals.get(1));
        muted = new Color(neutrals.get(2));
        grid = new Color(neutrals.get(3));
        accent = new Color(signals.get(0));
        supply = new Color(signals.get(1));
        dependency = new Color(signals.get(2));
        warning = new Color(signals.get(3));
        danger = new Color(signals.get(4));
        this.states = states.stream().map(Color::new).toList();
    }

    /** The colour of one of so many states, counted from 0. The worst state always has the same one. */
    public Color stateColour(int state, int count) {
        return states.get(severity(state, count));
    }

    /** The colour of one of a list of things, such as lines. */
    Color listColour(int index) {
        return List.of(accent, warning, supply, dependency, danger, muted, blend(accent, supply, 0.5), states.get(3))
                .get(index % 8);
    }

    /** Spreads the states over the four severities, so that "Extensive" looks the same among three states as among four. */
    static int severity(int state, int count) {
        return state == 0 && count > 1 ? 0 : Math.floorMod(state + 4 - Math.min(count, 4), 4);
    }

    /** The colour that lies this share of the way from one to the other. */
    public static Color blend(Color from, Color to, double share) {
        IntBinaryOperator mix = (a, b) -> (int) Math.round(a + share * (b - a));
        return new Color(
                mix.applyAsInt(from.getRed(), to.getRed()),
                mix.applyAsInt(from.getGreen(), to.getGreen()),
                mix.applyAsInt(from.getBlue(), to.getBlue()));
    }

    public static Color faint(Color colour, double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) Math.round(255 * opacity));
    }
}
