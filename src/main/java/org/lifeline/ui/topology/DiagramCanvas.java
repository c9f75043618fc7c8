package org.lifeline.ui.topology;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ChangeListener;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import org.lifeline.figure.FigureTheme;
import org.lifeline.figure.diagram.Diagram;
import org.lifeline.figure.diagram.DiagramLegend;
import org.lifeline.figure.diagram.DiagramPainter;
import org.lifeline.figure.diagram.Highlights;
import org.lifeline.figure.diagram.Projection;
import org.lifeline.figure.diagram.Viewport;
import org.lifeline.ui.control.Appearance;
import org.lifeline.ui.control.Java2dSurface;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Preferences;

/**
 * Shows a diagram through a viewport. Its one image is the size of the view, however large the diagram, and is painted
 * at most once a frame.
 */
public final class DiagramCanvas extends Region {
    /** The limits of the zoom, as the points between neighbouring components. */
    private static final double CLOSEST = 1500;

    private static final double FURTHEST = 0.01;

    /** The room that a symbol needs at the edge, in points. Its label needs more on the right. */
    private static final double MARGIN = 20;

    private final Preferences preferences;
    private final Java2dSurface picture = new Java2dSurface();
    private Diagram diagram = Diagram.EMPTY;
    private Highlights highlights = Highlights.NONE;
    private Viewport view = new Viewport(1, 0, 0, 1, 1);
    private Consumer<Graphics2D> overlay = graphics -> {};
    private Optional<Backdrop> backdrop = Optional.empty();
    private Optional<DiagramLegend> legend = Optional.empty();

    /** True until the user pans or zooms, while the whole diagram is kept in view. */
    private boolean fitted = true;

    private boolean wholeLegend = true;
    private boolean missedPaint;
    private final ChangeListener<Boolean> catchUp = (changed, before, visible) -> {
        if (missedPaint) {
            repaint();
        }
    };

    /**
     * What lies under the diagram.
     *
     * @param box its place on the plane, which a fit keeps in view
     * @param painter paints in the viewport's points
     */
    public record Backdrop(Supplier<Rectangle2D> box, BiConsumer<Graphics2D, Rectangle2D> painter) {}

    public DiagramCanvas(Preferences preferences) {
        this.preferences = preferences;

        getChildren().add(picture);
        setMinSize(0, 0);
        setPrefSize(100, 100);
        setFocusTraversable(true);
        setAccessibleText("Topology diagram");
        Observables.follow(this::restyle, preferences.darkProperty(), preferences.zoomProperty(), widthProperty());
    }

    public Diagram diagram() {
        return diagram;
    }

    public Viewport view() {
        return view;
    }

    public Highlights highlights() {
        return highlights;
    }

    public FigureTheme theme() {
        return Appearance.figureTheme(preferences);
    }

    public void show(Diagram shown) {
        // Another projection is another plane, on which the old view means nothing, unless both are maps.
        Projection from = diagram.projection();
        Projection to = shown.projection();
        if (from.geographic() && to.geographic() && !from.equals(to)) {
            Point2D middle = view.toPlane(view.width() / 2, view.height() / 2);
            Point2D moved = to.toPlane(from.toPosition(middle.getX(), middle.getY()));
            view = view.centredOn(moved.getX(), moved.getY());
        }
        fitted |= from.geographic() != to.geographic() || (shown.automatic() && !diagram.automatic());
        diagram = shown;
        restyle();
    }

    public void highlight(Highlights shown) {
        boolean onlyDragged = shown.problems().equals(highlights.problems())
                && shown.shading().equals(highlights.shading())
                && shown.outage().equals(highlights.outage());
        highlights = shown;
        if (onlyDragged) {
            repaint();
        } else {
            restyle();
        }
    }

    /** Paints over the diagram, in the viewport's points, until it is replaced. */
    void overlay(Consumer<Graphics2D> painter) {
        overlay = painter;
        repaint();
    }

    public void underlay(Optional<Backdrop> shown) {
        backdrop = shown;
        repaint();
    }

    /** Leaves the symbols and the links out of the legend, where there is little room. */
    public void explainOnlyHighlights() {
        wholeLegend = false;
        restyle();
    }

    public void fit() {
        fitted = true;
        repaint();
    }

    /** Keeps the view as it is through the edits that follow. */
    public void hold() {
        fitted = false;
    }

    public void pan(double across, double down) {
        move(view.panned(across, down));
    }

    public void zoom(double factor, double x, double y) {
        double gap = view.scale() * diagram.spacing();
        move(view.zoomed(Math.max(Math.min(1, FURTHEST / gap), Math.min(Math.max(1, CLOSEST / gap), factor)), x, y));
    }

    /** Zooms about a place in the scene. */
    void zoomAt(double factor, double sceneX, double sceneY) {
        Point2D page = onPage(sceneX, sceneY);
        zoom(factor, page.getX(), page.getY());
    }

    /** The component whose symbol is at a point of the plane, or just beside it. */
    Optional<Diagram.Site> siteAt(Point2D point) {
        return diagram.siteAt(point, (view.symbolRadius(diagram) + 4) / view.scale());
    }

    /** Pans, and zooms out if it must, until a part of the plane is in view. */
    void reveal(Rectangle2D box) {
        Rectangle2D page =
                new Rectangle2D.Double(MARGIN, MARGIN, view.width() - 5 * MARGIN, view.height() - 2 * MARGIN);
        boolean inView = page.contains(view.x(box.getMinX()), view.y(box.getMinY()))
                && page.contains(view.x(box.getMaxX()), view.y(box.getMaxY()));
        if (!fitted && !inView) {
            double room = Math.min(page.getWidth() / box.getWidth(), page.getHeight() / box.getHeight());
            move(view.zoomed(room > 0 ? Math.min(1, room / view.scale()) : 1, 0, 0)
                    .centredOn(box.getCenterX(), box.getCenterY()));
        }
    }

    /** Puts a point of the plane in the middle, close enough to read its label. */
    void zoomTo(Point2D point) {
        move(view.zoomed(Math.max(1, 48 / (view.scale() * diagram.spacing())), 0, 0)
                .centredOn(point.getX(), point.getY()));
    }

    /** A place in the scene, in the viewport's points. */
    Point2D onPage(double sceneX, double sceneY) {
        double zoom = preferences.zoomProperty().get();
        return new Point2D.Double(
                sceneToLocal(sceneX, sceneY).getX() / zoom,
                sceneToLocal(sceneX, sceneY).getY() / zoom);
    }

    public Point2D onPlane(double sceneX, double sceneY) {
        Point2D page = onPage(sceneX, sceneY);
        return view.toPlane(page.getX(), page.getY());
    }

    private void move(Viewport to) {
        view = to;
        fitted = false;
        repaint();
    }

    private void restyle() {
        legend = Optional.empty();
        repaint();
    }

    private void repaint() {
        picture.invalidate();
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        picture.cover(this, preferences.zoomProperty().get(), this::paint);
    }

    private Rectangle2D everything() {
        return backdrop.map(under -> under.box().get())
                .map(box -> diagram.sites().isEmpty() ? box : box.createUnion(diagram.bounds()))
                .orElse(diagram.bounds());
    }

    private void paint(Graphics2D graphics) {
        double zoom = preferences.zoomProperty().get();
        double width = Math.ceil(getWidth()) / zoom;
        DiagramLegend key = legend.orElseGet(() -> new DiagramLegend(diagram, highlights, theme(), width, wholeLegend));
        legend = Optional.of(key);
        double height = Math.max(1, Math.ceil(getHeight()) / zoom - key.height());
        // Keeping the corner where it is means that nothing shifts under the pointer when a panel opens.
        view = fitted
                ? Viewport.fitting(everything(), diagram.spacing(), width, height)
                : new Viewport(view.scale(), view.left(), view.top(), width, height);

        // A hidden page is still laid out, and a large diagram would slow every key on the page that is in view.
        missedPaint = !Nodes.isShowing(this);
        if (missedPaint) {
            Stream.<Node>iterate(this, Objects::nonNull, Node::getParent).forEach(node -> {
                node.visibleProperty().removeListener(catchUp);
                node.visibleProperty().addListener(catchUp);
            });
            return;
        }
        new DiagramPainter(graphics, diagram, view, highlights, theme())
                .paint(
                        true,
                        () -> backdrop.ifPresent(under ->
                                under.painter().accept(graphics, under.box().get())));
        overlay.accept(graphics);
        key.paint(graphics, height);
    }
}
