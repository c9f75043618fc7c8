package org.lifeline.ui.curves;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.Group;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import org.lifeline.curve.Point;
import org.lifeline.figure.PlotFrame;
import org.lifeline.model.calibration.CurveHandle;
import org.lifeline.model.check.TypeDraft;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;
import org.lifeline.ui.chart.FigurePane;
import org.lifeline.ui.control.ImageConverter;
import org.lifeline.ui.control.Nodes;

/** The handles on a chart. The mouse drags one; Tab reaches it, and the arrow keys then move it. */
final class HandleLayer extends Group {
    private static final double RADIUS = 6;
    private static final double KEY_POINTS = 5;

    private final FigurePane pane;
    private final TypeController controller;
    private final Map<String, Grip> grips = new HashMap<>();
    private final Label caption = Nodes.styled(new Label(), "caption");

    /** What the handles were made for. */
    private ChosenCurve chosen = ChosenCurve.NONE;

    /** A handle of the state with this index. */
    private record Owned(int state, CurveHandle handle) {}

    HandleLayer(FigurePane pane, TypeController controller) {
        this.pane = pane;
        this.controller = controller;
        caption.setMouseTransparent(true);
        getChildren().add(caption);
        pane.addOverlay(this);
        pane.frameProperty().addListener((changed, before, after) -> place());
    }

    /** The largest power of ten that is no more than this, so that dragged values have few digits. */
    static double grain(double size) {
        return Math.pow(10, Math.floor(Math.log10(Math.max(1e-12, Math.abs(size)))));
    }

    static double snapped(double value, double grain) {
        return Double.parseDouble(Numbers.rounded(Math.rint(value / grain) * grain, 12));
    }

    /** A handle that stays keeps its node, and so its focus and its drag. */
    void show(ChosenCurve shown, Function<TypeDraft.State, List<CurveHandle>> ofState) {
        chosen = shown;
        List<Owned> handles = new ArrayList<>();
        for (int index = 0; index < states().size(); index++) {
            int state = index;
            List<CurveHandle> own = ofState.apply(states().get(state));
            // A curve of points or pieces has many handles, which show only while its state is the chosen one.
            if (own.size() <= 2 || state == chosen.stateIndex()) {
                own.forEach(handle -> handles.add(new Owned(state, handle)));
            }
        }

        Map<String, Grip> old = new HashMap<>(grips);
        for (Owned owned : handles) {
            RowView first = states().get(owned.state()).curveRows().get(0);
            String id = "handle-" + owned.state() + "-"
                    + Names.key(owned.handle().name()).replace("%", "")
                    + (owned.handle().row() == first.index()
                            ? ""
                            : "-" + owned.handle().row());
            old.remove(id);
            grips.computeIfAbsent(id, absent -> new Grip(id, owned)).owned = owned;
        }
        grips.keySet().removeAll(old.keySet());
        getChildren().removeAll(old.values());
        grips.values().stream()
                .filter(grip -> grip.getParent() == null)
                .sorted(Comparator.comparingInt(grip -> handles.indexOf(grip.owned)))
                .forEach(grip -> getChildren().add(getChildren().size() - 1, grip));
        place();
    }

    private List<TypeDraft.State> states() {
        return chosen.type().states();
    }

    private void place() {
        caption.setVisible(false);
        grips.values()
                .forEach(grip -> pane.frameProperty().get().ifPresentOrElse(grip::place, () -> grip.setVisible(false)));
    }

    private final class Grip extends Circle {
        private Owned owned;

        /** The handle as it was when the drag began, from which every place is reckoned. */
        private Optional<CurveHandle> dragged = Optional.empty();

        private Point2D grabbed = Point2D.ZERO;
        private Point target = new Point(0, 0);

        Grip(String id, Owned owned) {
            this.owned = owned;
            setId(id);
            setVisible(false);
            setFocusTraversable(true);
            setCursor(Cursor.OPEN_HAND);
            addEventHandler(MouseEvent.ANY, this::mouse);
            setOnKeyPressed(this::press);
            setOnKeyReleased(key -> {
                if (key.getCode().isArrowKey()) {
                    end();
                }
            });
            focusedProperty().addListener((changed, before, focused) -> {
                if (focused) {
                    controller.chooseRow(this.owned.handle().row());
                } else {
                    end();
                }
                HandleLayer.this.place();
            });
            hoverProperty().addListener((changed, before, after) -> HandleLayer.this.place());
        }

        private void mouse(MouseEvent mouse) {
            Point2D at = pane.sceneToLocal(mouse.getSceneX(), mouse.getSceneY());
            pane.hideCrosshair();
            if (mouse.getEventType() == MouseEvent.MOUSE_PRESSED && mouse.isPrimaryButtonDown()) {
                requestFocus();
                controller.chooseRow(owned.handle().row());
                dragged = Optional.of(owned.handle());
                grabbed = at.subtract(getCenterX(), getCenterY());
            } else if (mouse.getEventType() == MouseEvent.MOUSE_DRAGGED) {
                Point2D to = at.subtract(grabbed).multiply(1 / pane.scale());
                pane.frameProperty().get().ifPresent(frame -> {
                    double x = Math.max(
                            frame.area().getMinX(), Math.min(frame.area().getMaxX(), to.getX()));
                    Point value = frame.valueAt(x, to.getY());
                    move(new Point(
                            snapped(value.x(), grain(frame.valueAt(x + 1, 0).x() - value.x())),
                            snapped(
                                    value.y(),
                                    grain(frame.valueAt(x, to.getY() + 1).y() - value.y()))));
                });
            } else if (mouse.getEventType() == MouseEvent.MOUSE_RELEASED) {
                end();
            }
            mouse.consume();
        }

        /** A key that is held down is one drag. Shift takes a tenth of the step. */
        private void press(KeyEvent key) {
            if (key.getCode() == KeyCode.ESCAPE && dragged.isPresent()) {
                dragged = Optional.empty();
                controller.abandon();
                key.consume();
            }
            pane.frameProperty()
                    .get()
                    .filter(frame -> key.getCode().isArrowKey())
                    .ifPresent(frame -> {
                        if (dragged.isEmpty()) {
                            dragged = Optional.of(owned.handle());
                            target = owned.handle().at();
                        }
                        double fine = key.isShiftDown() ? 0.1 : 1;
                        double across = fine
                                * grain(frame.valueAt(frame.x(target.x()) + KEY_POINTS, 0)
                                                .x()
                                        - target.x());
                        move(
                                switch (key.getCode()) {
                                    case LEFT, KP_LEFT -> new Point(target.x() - across, target.y());
                                    case RIGHT, KP_RIGHT -> new Point(target.x() + across, target.y());
                                    case UP, KP_UP -> new Point(target.x(), target.y() + 0.01 * fine);
                                    default -> new Point(target.x(), target.y() - 0.01 * fine);
                                });
                        key.consume();
                    });
        }

        private void move(Point to) {
            target = to;
            dragged.ifPresent(
                    handle -> controller.preview(handle.name(), handle.moveTo().apply(to)));
        }

        private void end() {
            if (dragged.isPresent()) {
                dragged = Optional.empty();
                controller.commit();
            }
        }

        private String stateName() {
            return states().get(owned.state()).name();
        }

        private void place(PlotFrame frame) {
            CurveHandle handle = owned.handle();
            double x = frame.x(handle.at().x());
            double y = frame.y(handle.at().y());
            Color colour = ImageConverter.colour(pane.theme().stateColour(owned.state(), states().size()));
            Color background = ImageConverter.colour(pane.theme().background);
            setVisible(dragged.isPresent()
                    || (frame.area().intersects(x - 1, y - 1, 2, 2)
                            && frame.figure().groups().contains(stateName())));
            setCenterX(pane.scale()
                    * Math.max(frame.area().getMinX(), Math.min(frame.area().getMaxX(), x)));
            setCenterY(pane.scale()
                    * Math.max(frame.area().getMinY(), Math.min(frame.area().getMaxY(), y)));
            boolean active = isHover() || isFocused();
            setRadius(pane.scale()
                    * (RADIUS
                            + (active ? 2 : 0)
                            - (frame.area().getWidth() < 250 ? 1.5 : 0)
                            - (handle.main() ? 0 : 1)));
            setFill(handle.main() ? colour : background);
            setStroke(handle.main() ? background : colour);
            setStrokeWidth(2 * pane.scale());
            setViewOrder(owned.state() == chosen.stateIndex() ? -1 : 0);
            setAccessibleText(stateName() + ", " + handle.name() + " " + handle.reading());
            if (isVisible() && (isHover() || (isFocused() && !caption.isVisible()))) {
                caption.setText(handle.name() + " " + handle.reading());
                caption.setViewOrder(-2);
                caption.setVisible(true);
                caption.applyCss();
                caption.autosize();
                double right = getCenterX() + 2 * getRadius();
                caption.relocate(
                        right + caption.getWidth() < pane.getWidth()
                                ? right
                                : getCenterX() - 2 * getRadius() - caption.getWidth(),
                        getCenterY() + (handle.at().y() > 0.1 ? 4 : -4 - caption.getHeight()));
            }
        }
    }
}
