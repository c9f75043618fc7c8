package org.lifeline.ui.chart;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.lifeline.curve.Interval;
import org.lifeline.curve.Point;
import org.lifeline.figure.Figure;
import org.lifeline.figure.FigureTheme;
import org.lifeline.figure.PlotFrame;
import org.lifeline.figure.Plotter;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Appearance;
import org.lifeline.ui.control.Java2dSurface;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Preferences;
import org.lifeline.ui.service.Services;

/** Shows a figure at whatever size it is given, with a crosshair, a zoom, and series that can be hidden. */
public final class FigurePane extends Region {
    private static final int THINNEST_ROW = 19;

    private final Preferences preferences;
    private final Java2dSurface surface = new Java2dSurface();
    private final Crosshair crosshair = new Crosshair();
    private final HBox tools;
    private final ObjectProperty<Optional<PlotFrame>> frame = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Zoom>> zoomed = new SimpleObjectProperty<>(Optional.empty());
    private final Set<String> hidden = new HashSet<>();
    private Optional<Figure> figure = Optional.empty();
    private Consumer<String> picked = subject -> {};

    private record Zoom(Interval x, Interval y) {}

    public FigurePane(String id, Services services) {
        setId(id);
        preferences = services.preferences();
        getStyleClass().add("figure");
        ChartActions actions = new ChartActions(services, () -> Optional.of(this));
        Button menu = new Action(id + "-menu", "Data, copy and export", () -> actions.popUp(this, getWidth() - 180, 26))
                .icon(Feather.MORE_HORIZONTAL)
                .flatButton("");
        Button reset = new Action(id + "-reset", "Reset the zoom (Esc)", this::resetZoom)
                .icon(Feather.MAXIMIZE)
                .flatButton("");
        menu.visibleProperty().bind(hoverProperty().or(focusedProperty()).and(frame.isNotEqualTo(Optional.empty())));
        tools = Nodes.styled(new HBox(Nodes.shownWhen(zoomed.map(Optional::isPresent), reset), menu), "figure-tools");
        getChildren().addAll(surface, crosshair, tools);
        setMinSize(0, 0);
        setPrefSize(100, 100);
        setFocusTraversable(true);
        setOnContextMenuRequested(request -> actions.popUp(this, request.getX(), request.getY()));
        new FigureGestures(this, crosshair).install();
        preferences.zoomProperty().addListener((changed, before, after) -> fitRows());
        Observables.follow(this::repaint, preferences.darkProperty(), preferences.zoomProperty(), zoomed);
    }

    /** The zoom and the hidden series stay while the figure is of the same thing. */
    public void show(@Nullable Figure shown) {
        if (figure.equals(Optional.ofNullable(shown))) {
            return;
        }
        Function<Figure, List<Object>> identity = each -> List.of(each.name(), each.across());
        if (!figure.map(identity).equals(Optional.ofNullable(shown).map(identity))) {
            zoomed.set(Optional.empty());
        }
        figure = Optional.ofNullable(shown);
        hidden.retainAll(groups());
        fitRows();
        setAccessibleText(figure.map(Figure::title).orElse(""));
        repaint();
    }

    /** The figure as the user has zoomed it, without what they have hidden. */
    public Optional<Figure> shown() {
        return inView().map(whole -> whole.without(hidden));
    }

    /** Where it was last drawn, in points that {@link #scale()} turns into the pane's. */
    public ReadOnlyObjectProperty<Optional<PlotFrame>> frameProperty() {
        return frame;
    }

    public double scale() {
        return preferences.zoomProperty().get();
    }

    public FigureTheme theme() {
        return Appearance.figureTheme(preferences);
    }

    /** Puts a node over the picture. It places itself. */
    public void addOverlay(Node overlay) {
        overlay.setManaged(false);
        getChildren().add(getChildren().indexOf(tools), overlay);
    }

    /** Calls back with the name of a row or a mark that is clicked. */
    public void onPicked(Consumer<String> handler) {
        picked = handler;
    }

    public void hideCrosshair() {
        crosshair.hide();
    }

    void pick(String subject) {
        picked.accept(subject);
    }

    List<String> groups() {
        return figure.map(Figure::groups).orElse(List.of());
    }

    boolean isHidden(String group) {
        return hidden.contains(group);
    }

    void toggle(String group) {
        if (!hidden.remove(group)) {
            hidden.add(group);
        }
        repaint();
    }

    /** Zooms to a box, in points. */
    void zoomTo(double left, double top, double right, double bottom) {
        frame.get().ifPresent(drawn -> {
            Point from = drawn.valueAt(left, bottom);
            Point to = drawn.valueAt(right, top);
            zoomed.set(Optional.of(new Zoom(new Interval(from.x(), to.x()), new Interval(from.y(), to.y()))));
        });
    }

    /** Enlarges the horizontal axis about the crosshair, or else about its middle. */
    void zoomBy(double factor) {
        frame.get().map(PlotFrame::area).ifPresent(area -> {
            double x = crosshair.at().map(Point2D::getX).orElse(area.getCenterX());
            zoomTo(
                    x - (x - area.getMinX()) / factor,
                    area.getMinY(),
                    x + (area.getMaxX() - x) / factor,
                    area.getMaxY());
        });
    }

    void resetZoom() {
        zoomed.set(Optional.empty());
    }

    private Optional<Figure> inView() {
        return figure.map(whole ->
                zoomed.get().map(window -> whole.over(window.x(), window.y())).orElse(whole));
    }

    /** Rows need their height, though thinner ones than on paper will do; a page that lacks it scrolls. */
    private void fitRows() {
        figure.filter(own -> own.up().hasRows())
                .ifPresent(own -> setMinHeight(scale() * own.heightOfRows(THINNEST_ROW)));
    }

    private void repaint() {
        surface.invalidate();
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        tools.autosize();
        tools.relocate(getWidth() - tools.getWidth() - 2, 2);
        surface.setVisible(figure.isPresent());
        if (figure.isEmpty()) {
            frame.set(Optional.empty());
            crosshair.hide();
        }
        inView().ifPresent(shown -> surface.cover(this, scale(), graphics -> {
            PlotFrame drawn = Plotter.onScreen(shown, theme(), hidden)
                    .draw(graphics, Math.ceil(getWidth() / scale()), Math.ceil(getHeight() / scale()));
            frame.set(Optional.of(drawn));
            crosshair.at().ifPresent(point -> crosshair.show(this, drawn, point));
        }));
    }
}
