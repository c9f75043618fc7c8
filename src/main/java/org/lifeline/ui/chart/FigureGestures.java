package org.lifeline.ui.chart;

import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.lifeline.figure.CrosshairValues;
import org.lifeline.figure.PlotFrame;

/** What the mouse and the keys do on a figure. */
final class FigureGestures {
    private static final double LEAST_DRAG = 8;
    private static final int KEY_STEPS = 50;

    private final FigurePane pane;
    private final Crosshair crosshair;
    private Optional<Point2D> pressed = Optional.empty();

    FigureGestures(FigurePane pane, Crosshair crosshair) {
        this.pane = pane;
        this.crosshair = crosshair;
    }

    void install() {
        on(MouseEvent.MOUSE_MOVED, this::move);
        on(MouseEvent.MOUSE_PRESSED, (frame, mouse) -> {
            pane.requestFocus();
            // A scroll pane around it would take the focus back.
            mouse.consume();
            pressed = Optional.of(point(mouse))
                    .filter(point -> mouse.isPrimaryButtonDown() && frame.area().contains(point.getX(), point.getY()));
        });
        on(
                MouseEvent.MOUSE_DRAGGED,
                (frame, mouse) ->
                        pressed.ifPresent(from -> crosshair.showBox(from, within(frame, point(mouse)), pane.scale())));
        on(MouseEvent.MOUSE_RELEASED, this::release);
        on(MouseEvent.MOUSE_CLICKED, this::click);
        pane.addEventHandler(MouseEvent.MOUSE_EXITED, mouse -> crosshair.hide());
        pane.focusedProperty().addListener((changed, before, focused) -> crosshair.hide());
        pane.addEventHandler(
                KeyEvent.KEY_PRESSED,
                key -> pane.frameProperty()
                        .get()
                        .filter(frame -> pane.equals(key.getTarget()) && !key.isShortcutDown())
                        .ifPresent(frame -> press(frame, key)));
    }

    private void on(EventType<MouseEvent> type, BiConsumer<PlotFrame, MouseEvent> handler) {
        pane.addEventHandler(
                type, mouse -> pane.frameProperty().get().ifPresent(frame -> handler.accept(frame, mouse)));
    }

    private void move(PlotFrame frame, MouseEvent mouse) {
        Point2D point = point(mouse);
        pane.setCursor(groupAt(frame, point).isPresent() ? Cursor.HAND : Cursor.DEFAULT);
        if (frame.area().contains(point.getX(), point.getY())) {
            crosshair.show(pane, frame, point);
        } else {
            crosshair.hide();
        }
    }

    /** A drag that is nearly level keeps the vertical axis as it is. */
    private void release(PlotFrame frame, MouseEvent mouse) {
        Point2D to = within(frame, point(mouse));
        pressed.ifPresent(from -> {
            crosshair.hide();
            boolean level = Math.abs(from.getY() - to.getY()) < LEAST_DRAG;
            if (Math.abs(from.getX() - to.getX()) >= LEAST_DRAG) {
                pane.zoomTo(
                        Math.min(from.getX(), to.getX()),
                        level ? frame.area().getMinY() : Math.min(from.getY(), to.getY()),
                        Math.max(from.getX(), to.getX()),
                        level ? frame.area().getMaxY() : Math.max(from.getY(), to.getY()));
            }
        });
        pressed = Optional.empty();
    }

    private void click(PlotFrame frame, MouseEvent mouse) {
        if (mouse.getButton() != MouseButton.PRIMARY || !mouse.isStillSincePress()) {
            return;
        }
        Point2D point = point(mouse);
        Optional<String> group = groupAt(frame, point);
        if (group.isPresent()) {
            pane.toggle(group.get());
        } else if (mouse.getClickCount() == 2) {
            pane.resetZoom();
        } else {
            CrosshairValues.at(frame, point.getX(), point.getY()).subject().ifPresent(pane::pick);
        }
    }

    private void press(PlotFrame frame, KeyEvent key) {
        Point2D at = crosshair
                .at()
                .orElse(new Point2D(frame.area().getCenterX(), frame.area().getCenterY()));
        double across = key.isShiftDown() ? 1 : frame.area().getWidth() / KEY_STEPS;
        double down = frame.area().getHeight()
                / (frame.figure().up().hasRows()
                        ? Math.max(1, frame.figure().up().rows().size())
                        : KEY_STEPS);
        switch (key.getCode()) {
            case LEFT -> crosshair.show(pane, frame, within(frame, at.add(-across, 0)));
            case RIGHT -> crosshair.show(pane, frame, within(frame, at.add(across, 0)));
            case UP -> crosshair.show(pane, frame, within(frame, at.add(0, -down)));
            case DOWN -> crosshair.show(pane, frame, within(frame, at.add(0, down)));
            case ENTER ->
                CrosshairValues.at(frame, at.getX(), at.getY()).subject().ifPresent(pane::pick);
            case PLUS, ADD, EQUALS -> pane.zoomBy(ChartActions.ZOOM_STEP);
            case MINUS, SUBTRACT -> pane.zoomBy(1 / ChartActions.ZOOM_STEP);
            case ESCAPE -> pane.resetZoom();
            default -> {
                return;
            }
        }
        key.consume();
    }

    private static Optional<String> groupAt(PlotFrame frame, Point2D point) {
        return frame.legend().entrySet().stream()
                .filter(entry -> entry.getValue().contains(point.getX(), point.getY()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private Point2D point(MouseEvent mouse) {
        return new Point2D(mouse.getX() / pane.scale(), mouse.getY() / pane.scale());
    }

    private static Point2D within(PlotFrame frame, Point2D point) {
        return new Point2D(
                Math.max(frame.area().getMinX(), Math.min(frame.area().getMaxX(), point.getX())),
                Math.max(frame.area().getMinY(), Math.min(frame.area().getMaxY() - 0.01, point.getY())));
    }
}
