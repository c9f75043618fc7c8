package org.lifeline.figure;

import java.awt.Color;
import java.util.List;

/** The colours of every figure. The damage states' are told apart by colour-blind readers, and by their marks in grey. */
public enum Theme {
    LIGHT(0xffffff, 0x1f2328, 0x59636e, 0xe4e8ec, 0x1565c0, List.of(0x0072b2, 0x009e73, 0xd98c00, 0xb02a5b)),
    DARK(0x0d1117, 0xe6edf3, 0x9aa4af, 0x262c36, 0x58a6ff, List.of(0x56b4e9, 0x2ec49a, 0xf0b030, 0xf06f9c));

    final Color background;
    final Color text;
    final Color muted;
    final Color grid;
    final Color accent;
    private final List<Color> states;

    Theme(int background, int text, int muted, int grid, int accent, List<Integer> states) {
        this.background = new Color(background);
        this.text = new Color(text);
        this.muted = new Color(muted);
        this.grid = new Color(grid);
        this.accent = new Color(accent);
        this.states = states.stream().map(Color::new).toList();
    }

    /** The colour of one of so many states, counted from 0. The worst state always has the same one. */
    public Color stateColour(int state, int count) {
        return states.get(severity(state, count));
    }

    /** Spreads the states over the four severities, so that "Extensive" looks the same among three states as among four. */
    static int severity(int state, int count) {
        return state == 0 && count > 1 ? 0 : Math.floorMod(state + 4 - Math.min(count, 4), 4);
    }

    static Color faint(Color colour, double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) Math.round(255 * opacity));
    }
}
