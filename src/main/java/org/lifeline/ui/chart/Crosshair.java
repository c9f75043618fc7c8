package org.lifeline.ui.chart;

import java.util.Optional;
import javafx.geometry.HPos;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import org.lifeline.figure.CrosshairValues;
import org.lifeline.figure.PlotFrame;
import org.lifeline.model.value.Names;
import org.lifeline.ui.control.ImageConverter;
import org.lifeline.ui.control.Nodes;

/** The lines through the pointer, and the values there. It lies over the chart, since JFreeChart's own redraws all at each move. */
final class Crosshair extends Group {
    private static final int MOST_LINES = 14;
    private static final double GAP = 14;

    private final Line upright = Nodes.styled(new Line(), "hair");
    private final Line level = Nodes.styled(new Line(), "hair");
    private final GridPane values = Nodes.styled(new GridPane(), "readout");
    private Optional<Point2D> at = Optional.empty();

    Crosshair() {
        setManaged(false);
        setMouseTransparent(true);
        getChildren().addAll(upright, level, values);
        hide();
    }

    /** In the figure's points. */
    Optional<Point2D> at() {
        return at;
    }

    void hide() {
        at = Optional.empty();
        getChildren().forEach(part -> part.setVisible(false));
    }

    void show(FigurePane pane, PlotFrame frame, Point2D point) {
        at = Optional.of(point);
        double scale = pane.scale();
        double x = scale * point.getX();
        double y = scale * point.getY();
        place(
                upright,
                x,
                scale * frame.area().getMinY(),
                x,
                scale * frame.area().getMaxY());
        place(level, scale * frame.area().getMinX(), y, scale * frame.area().getMaxX(), y);
        CrosshairValues readout = CrosshairValues.at(frame, point.getX(), point.getY());
        values.getChildren().clear();
        values.add(Nodes.label(Names.brief(readout.heading()), "strong"), 0, 0, 3, 1);
        int row = 1;
        for (CrosshairValues.Line line :
                readout.lines().subList(0, Math.min(MOST_LINES, readout.lines().size()))) {
            Label value = Nodes.whole(Nodes.label(line.value()));
            GridPane.setHalignment(value, HPos.RIGHT);
            values.addRow(
                    row++,
                    new Circle(3.5 * scale, ImageConverter.colour(line.style().in(pane.theme()))),
                    Nodes.label(Names.brief(line.name()), "muted"),
                    value);
        }
        values.setMaxWidth(pane.getWidth());
        values.setVisible(!readout.heading().isEmpty());
        values.applyCss();
        values.autosize();
        double left = x + GAP + values.getWidth() <= pane.getWidth() ? x + GAP : x - GAP - values.getWidth();
        values.relocate(
                Math.rint(Math.max(0, left)),
                Math.rint(Math.max(0, Math.min(y + GAP, pane.getHeight() - values.getHeight()))));
    }

    private static void place(Line line, double fromX, double fromY, double toX, double toY) {
        line.setStartX(Math.floor(fromX) + 0.5);
        line.setStartY(Math.floor(fromY) + 0.5);
        line.setEndX(Math.floor(toX) + 0.5);
        line.setEndY(Math.floor(toY) + 0.5);
        line.setVisible(true);
    }
}
