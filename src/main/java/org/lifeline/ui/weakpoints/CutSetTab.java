package org.lifeline.ui.weakpoints;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.geometry.Point2D;
import javafx.scene.control.SplitPane;
import org.lifeline.analysis.cutsets.CutSets;
import org.lifeline.analysis.cutsets.TopEvent;
import org.lifeline.analysis.cutsets.WeakPoints;
import org.lifeline.analysis.outage.Outage;
import org.lifeline.engine.Progress;
import org.lifeline.figure.diagram.Diagram;
import org.lifeline.figure.diagram.Highlights;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.value.AnalysisKind;
import org.lifeline.model.value.DataTable;
import org.lifeline.study.project.Job;
import org.lifeline.study.reliability.TopEvents;
import org.lifeline.ui.chart.ResultTable;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.document.Selection;
import org.lifeline.ui.service.LiveResult;
import org.lifeline.ui.service.Services;
import org.lifeline.ui.topology.DiagramCanvas;

/** The list of cut sets, beside the diagram on which the selected one is lit. */
final class CutSetTab extends SplitPane {
    private final Document document;
    private final ResultTable table = new ResultTable("cut-sets");
    private final DiagramCanvas canvas;
    private final LiveResult<Diagram.Plan, Diagram> layout;
    private Optional<Listed> listed = Optional.empty();
    private Point2D dragged = Point2D.ZERO;

    /** What a search found, with all that takes time to make of it. */
    record Listed(WeakPoints found, DataTable table, Diagram.Plan plan, Function<Set<String>, Outage> outages) {
        static Listed of(Job job, Progress progress) throws InputException {
            job.require(AnalysisKind.WEAK_POINTS);
            WeakPoints found = TopEvents.weakPoints(job, Double.POSITIVE_INFINITY, progress);
            return new Listed(
                    found, found.cuts().table(), Diagram.Plan.of(job.contents()), Outage.analyser(job.facility()));
        }
    }

    CutSetTab(Document document, Services services) {
        this.document = document;
        canvas = Nodes.named(new DiagramCanvas(services.preferences()), "cut-set-diagram");
        layout = new LiveResult<>(services, (plan, progress) -> plan.layOut());
        layout.resultProperty().addListener((changed, before, after) -> canvas.show(after.orElse(Diagram.EMPTY)));
        ReadOnlyDoubleProperty zoom = services.preferences().zoomProperty();
        canvas.setOnScroll(scroll -> canvas.zoom(
                Math.pow(1.004, scroll.getDeltaY()), scroll.getX() / zoom.get(), scroll.getY() / zoom.get()));
        canvas.setOnMousePressed(press -> {
            dragged = new Point2D(press.getX(), press.getY());
            if (press.getClickCount() == 2) {
                canvas.fit();
            }
        });
        canvas.setOnMouseDragged(drag -> {
            canvas.pan((drag.getX() - dragged.getX()) / zoom.get(), (drag.getY() - dragged.getY()) / zoom.get());
            dragged = new Point2D(drag.getX(), drag.getY());
        });
        table.onSelected(this::light);
        table.setStyle("-fx-min-width: 34em;");
        setResizableWithParent(table, false);
        getItems().addAll(table, canvas);
        setDividerPositions(0.4);
    }

    void show(Optional<Listed> shown) {
        listed = shown;
        canvas.highlight(Highlights.NONE);
        shown.ifPresentOrElse(own -> table.show(own.table()), table.getItems()::clear);
        shown.ifPresent(own -> layout.ask(Optional.of(own.plan())));
    }

    /** The set is selected on the other pages too. Only components that stop altogether can be shown as an outage. */
    private void light(int row) {
        listed.ifPresent(own -> {
            CutSets cuts = own.found().cuts();
            CutSets.CutSet set = cuts.sets().get(row);
            Set<String> ids = new LinkedHashSet<>(cuts.idsOf(set));
            boolean stops = set.components().stream()
                    .allMatch(index ->
                            TopEvent.lowest(cuts.event().facility().components().get(index)) == 0);
            canvas.highlight(new Highlights(
                    ids,
                    Set.of(),
                    Map.of(),
                    Optional.empty(),
                    stops ? Optional.of(own.outages().apply(ids)) : Optional.empty(),
                    Highlights.NONE.drag()));
            document.selectionProperty().set(Selection.of(ids));
        });
    }
}
