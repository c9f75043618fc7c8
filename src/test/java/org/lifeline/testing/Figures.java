package org.lifeline.testing;

import java.util.List;
import org.lifeline.figure.Figure;
import org.lifeline.figure.Series;

/** Looks into figures. */
public final class Figures {
    private Figures() {}

    public static List<Series.Datum> series(Figure figure, String name) {
        return figure.series().stream()
                .filter(series -> series.name().equals(name))
                .findFirst()
                .orElseThrow()
                .data();
    }
}
