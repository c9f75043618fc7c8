package org.lifeline.ui.chart;

import java.awt.geom.Rectangle2D;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.chart.fx.ChartViewer;
import org.jfree.chart.fx.interaction.ZoomHandlerFX;

/**
 * JFreeChart's zoom by a drag, which by itself works only to the right and down. This hands it the box's corners in that
 * order, and a nearly level drag as a box of the full height.
 */
final class BoxZoomHandler extends ZoomHandlerFX {
    private static final double LEAST_DRAG = 10;

    private final ChartViewer viewer;
    private Optional<Point2D> pressed = Optional.empty();

    BoxZoomHandler(ChartViewer viewer) {
        super("zoom", viewer);
        this.viewer = viewer;
    }

    @Override
    public void handleMousePressed(ChartCanvas canvas, MouseEvent mouse) {
        pressed = Optional.of(new Point2D(mouse.getX(), mouse.getY()))
                .filter(at -> mouse.isPrimaryButtonDown() && area().contains(at.getX(), at.getY()));
    }

    @Override
    public void handleMouseDragged(ChartCanvas canvas, MouseEvent mouse) {
        box(mouse).ifPresent(box -> {
            super.handleMousePressed(canvas, at(box.getMinX(), box.getMinY()));
            super.handleMouseDragged(canvas, at(box.getMaxX(), box.getMaxY()));
        });
    }

    @Override
    public void handleMouseReleased(ChartCanvas canvas, MouseEvent mouse) {
        box(mouse).filter(box -> box.getWidth() >= LEAST_DRAG).ifPresent(box -> {
            super.handleMousePressed(canvas, at(box.getMinX(), box.getMinY()));
            super.handleMouseReleased(canvas, at(box.getMaxX(), box.getMaxY()));
        });
        viewer.hideZoomRectangle();
        canvas.clearLiveHandler();
    }

    private Optional<Rectangle2D> box(MouseEvent mouse) {
        return pressed.map(from -> {
            boolean level = Math.abs(from.getY() - mouse.getY()) < LEAST_DRAG;
            Rectangle2D box = new Rectangle2D.Double();
            box.setFrameFromDiagonal(
                    from.getX(),
                    level ? area().getMinY() : from.getY(),
                    mouse.getX(),
                    level ? area().getMaxY() : mouse.getY());
            return box.createIntersection(area());
        });
    }

    private Rectangle2D area() {
        return viewer.getRenderingInfo().getPlotInfo().getDataArea();
    }

    private static MouseEvent at(double x, double y) {
        return new MouseEvent(
                MouseEvent.ANY,
                x,
                y,
                0,
                0,
                MouseButton.PRIMARY,
                1,
                false,
                false,
                false,
                false,
                true,
                false,
                false,
                true,
                false,
                false,
                null);
    }
}
