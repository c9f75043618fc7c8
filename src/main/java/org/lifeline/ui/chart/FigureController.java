package org.lifeline.ui.chart;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lifeline.curve.Interval;
import org.lifeline.figure.Figure;
import org.lifeline.ui.service.Services;

/** Changes what one chart shows. */
final class FigureController {
    private final FigureModel model;

    FigureController(Services services) {
        model = new FigureModel(services.preferences());
    }

    /** For an action of the Chart menu that has nothing to act on. */
    static void reportNoChart(Services services) {
        services.messages().status("There is no chart on this page");
    }

    FigureModel model() {
        return model;
    }

    /** The zoom and the hidden series stay while the figure is of the same thing. */
    void show(Optional<Figure> figure) {
        Function<Figure, List<Object>> identity = each -> List.of(each.name(), each.across());
        if (!model.figure.get().map(identity).equals(figure.map(identity))) {
            resetZoom();
        }
        model.figure.set(figure);
        model.hidden.set(
                model.groups().stream().filter(model.hidden.get()::contains).collect(Collectors.toSet()));
    }

    void toggle(String group) {
        Set<String> hidden = new HashSet<>(model.hidden.get());
        if (!hidden.remove(group)) {
            hidden.add(group);
        }
        model.hidden.set(hidden);
    }

    void zoomTo(Interval x, Interval y) {
        model.zoom.set(Optional.of(new FigureModel.Zoom(x, y)));
    }

    void resetZoom() {
        model.zoom.set(Optional.empty());
    }
}
