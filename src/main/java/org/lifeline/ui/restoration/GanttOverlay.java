package org.lifeline.ui.restoration;

import javafx.scene.Group;
import javafx.scene.shape.Line;
import javafx.scene.shape.Rectangle;
import org.lifeline.analysis.restoration.RepairPlan;
import org.lifeline.figure.PlotFrame;
import org.lifeline.ui.chart.FigurePane;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.service.Observables;

/** Marks the chosen time and the selected repairs. It lies over the Gantt chart, so that a drag of the slider redraws no chart. */
final class GanttOverlay extends Group {
    private static final double HALF_ROW = 0.44;
    private static final double MOST_HALF_HEIGHT = 14;

    private final FigurePane pane;
    private final ScheduleModel model;
    private final Group outlines = new Group();
    private final Line now = Nodes.styled(new Line(), "now");

    GanttOverlay(FigurePane pane, ScheduleModel model) {
        this.pane = pane;
        this.model = model;
        setMouseTransparent(true);
        getChildren().addAll(outlines, now);
        Observables.follow(this::outline, pane.frameProperty(), model.selected);
        Observables.follow(this::placeTime, pane.frameProperty(), model.time);
    }

    private void placeTime() {
        now.setVisible(false);
        pane.frameProperty().get().ifPresent(frame -> {
            double x = frame.x(model.time.get());
            now.setVisible(x >= frame.area().getMinX() && x <= frame.area().getMaxX());
            now.setStartX(pane.scale() * x);
            now.setEndX(pane.scale() * x);
            now.setStartY(pane.scale() * frame.area().getMinY());
            now.setEndY(pane.scale() * frame.area().getMaxY());
        });
    }

    private void outline() {
        outlines.getChildren().clear();
        pane.frameProperty()
                .get()
                .ifPresent(frame -> model.shown
                        .value
                        .get()
                        .ifPresent(shown -> shown.plan().repairs().stream()
                                .filter(repair -> model.selected.get().contains(shown.idOf(repair)))
                                .forEach(repair -> outline(frame, repair))));
    }

    private void outline(PlotFrame frame, RepairPlan.Repair repair) {
        double left = Math.max(frame.area().getMinX(), frame.x(repair.start()));
        double right = Math.min(frame.area().getMaxX(), frame.x(repair.end()));
        double middle = frame.y(repair.stream());
        double half = Math.min(MOST_HALF_HEIGHT, Math.abs(frame.y(repair.stream() + HALF_ROW) - middle));
        double scale = pane.scale();
        if (right >= left) {
            outlines.getChildren()
                    .add(Nodes.styled(
                            new Rectangle(
                                    scale * left,
                                    scale * (middle - half),
                                    scale * Math.max(1, right - left),
                                    scale * 2 * half),
                            "chosen-repair"));
        }
    }
}
