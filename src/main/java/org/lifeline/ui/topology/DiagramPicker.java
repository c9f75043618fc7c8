package org.lifeline.ui.topology;

import java.awt.geom.Point2D;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.lifeline.figure.diagram.Diagram;

/** The gestures on a diagram that is looked at and picked from, but not edited: a drag pans, the wheel zooms, and a click picks. */
public final class DiagramPicker {
    private static final double KEY_PAN = 60;
    private static final double KEY_ZOOM = 1.4;

    private final DiagramCanvas canvas;
    private Point2D lastAt = new Point2D.Double();

    private DiagramPicker(DiagramCanvas canvas) {
        this.canvas = canvas;
    }

    /** @param clicked is given the id of the component under the pointer, if there is one */
    public static void install(DiagramCanvas canvas, BiConsumer<Optional<String>, MouseEvent> clicked) {
        DiagramPicker picker = new DiagramPicker(canvas);
        canvas.setOnMousePressed(mouse -> {
            canvas.requestFocus();
            picker.lastAt = canvas.onPage(mouse.getSceneX(), mouse.getSceneY());
        });
        canvas.setOnMouseDragged(picker::pan);
        canvas.setOnMouseClicked(mouse -> {
            if (mouse.isStillSincePress()) {
                clicked.accept(
                        canvas.siteAt(canvas.onPlane(mouse.getSceneX(), mouse.getSceneY()))
                                .map(Diagram.Site::id),
                        mouse);
            }
        });
        canvas.setOnScroll(
                scroll -> canvas.zoomAt(Math.pow(1.004, scroll.getDeltaY()), scroll.getSceneX(), scroll.getSceneY()));
        canvas.setOnZoom(pinch -> canvas.zoomAt(pinch.getZoomFactor(), pinch.getSceneX(), pinch.getSceneY()));
        canvas.setOnKeyPressed(picker::press);
    }

    private void pan(MouseEvent mouse) {
        if (!mouse.isStillSincePress()) {
            Point2D at = canvas.onPage(mouse.getSceneX(), mouse.getSceneY());
            canvas.pan(at.getX() - lastAt.getX(), at.getY() - lastAt.getY());
            lastAt = at;
        }
    }

    private void press(KeyEvent key) {
        if (key.isShortcutDown() || key.isAltDown()) {
            return;
        }
        double x = canvas.view().width() / 2;
        double y = canvas.view().height() / 2;
        switch (key.getCode()) {
            case LEFT -> canvas.pan(KEY_PAN, 0);
            case RIGHT -> canvas.pan(-KEY_PAN, 0);
            case UP -> canvas.pan(0, KEY_PAN);
            case DOWN -> canvas.pan(0, -KEY_PAN);
            case PLUS, ADD, EQUALS -> canvas.zoom(KEY_ZOOM, x, y);
            case MINUS, SUBTRACT -> canvas.zoom(1 / KEY_ZOOM, x, y);
            case ESCAPE -> canvas.fit();
            default -> {
                return;
            }
        }
        key.consume();
    }
}
