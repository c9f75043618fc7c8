package org.lifeline.ui.topology;

import java.awt.geom.Point2D;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.lifeline.analysis.damage.DamageMeasure;
import org.lifeline.analysis.outage.Outage;
import org.lifeline.figure.diagram.ComponentShading;
import org.lifeline.figure.diagram.Diagram;
import org.lifeline.figure.diagram.Highlights;
import org.lifeline.figure.diagram.Symbol;
import org.lifeline.model.Facility;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.value.Numbers;
import org.lifeline.study.project.StudyReview;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.document.Selection;
import org.lifeline.ui.service.LatestOnlyWorker;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;

/**
 * Keeps the canvas in step with the document: its layout, its marks, its colours and its what-if. All are worked out in
 * the background, and only while the page is showing.
 */
final class TopologyModel {
    private record Look(
            DocumentContents contents,
            Optional<StudyReview> review,
            Optional<DamageMeasure> measure,
            double intensity,
            Optional<Set<String>> outOfService) {}

    private record Analyser(Facility facility, Function<Set<String>, Outage> outages) {}

    private final Document document;
    private final DiagramCanvas canvas;
    private final ObservableValue<Boolean> showing;
    private final ObjectProperty<DiagramGestures.Tool> tool = new SimpleObjectProperty<>(DiagramGestures.Tool.SELECT);
    private final ObjectProperty<@Nullable Symbol> armed = new SimpleObjectProperty<>();
    private final ObjectProperty<Optional<DamageMeasure>> measure = new SimpleObjectProperty<>(Optional.empty());
    private final DoubleProperty intensity = new SimpleDoubleProperty();
    private final ObjectProperty<Set<String>> outOfService = new SimpleObjectProperty<>(Set.of());
    private final ObjectProperty<Highlights> found = new SimpleObjectProperty<>(Highlights.NONE);
    private final BooleanProperty layingOut = new SimpleBooleanProperty();
    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private final LatestOnlyWorker<DocumentContents, Diagram> layouts;
    private final LatestOnlyWorker<Look, Highlights> looks;
    private Point2D drag = Highlights.NONE.drag();
    private boolean dropped;

    // Each is touched by one background job at a time.
    private Map.@Nullable Entry<Diagram.Plan, Diagram> lastLayout;
    private @Nullable Analyser analyser;

    TopologyModel(Document document, DiagramCanvas canvas, Services services, ObservableValue<Boolean> showing) {
        this.document = document;
        this.canvas = canvas;
        this.showing = showing;
        layouts = new LatestOnlyWorker<>(services.background(), this::layOut, this::laidOut, failure -> {
            waiting.clear();
            layingOut.set(false);
            services.messages().failure("The diagram could not be laid out").accept(failure);
        });
        looks = new LatestOnlyWorker<>(
                services.background(),
                this::look,
                (look, highlights) -> found.set(highlights),
                services.messages().failure("The diagram could not be analysed"));
        Observables.follow(this::requestLayout, document.studyProperty(), showing);
        Observables.follow(
                this::requestLook, document.reviewProperty(), showing, measure, intensity, tool, outOfService);
        Observables.follow(this::highlight, document.selectionProperty(), found);
        document.openingProperty().addListener((changed, before, after) -> {
            waiting.clear();
            outOfService.set(Set.of());
            tool.set(DiagramGestures.Tool.SELECT);
            canvas.show(Diagram.EMPTY);
            canvas.fit();
        });
    }

    ObjectProperty<DiagramGestures.Tool> toolProperty() {
        return tool;
    }

    /** The symbol that the next click adds, if any. */
    ObjectProperty<@Nullable Symbol> armedProperty() {
        return armed;
    }

    ObjectProperty<Optional<DamageMeasure>> measureProperty() {
        return measure;
    }

    DoubleProperty intensityProperty() {
        return intensity;
    }

    ReadOnlyObjectProperty<Highlights> highlightsProperty() {
        return found;
    }

    ReadOnlyBooleanProperty layingOutProperty() {
        return layingOut;
    }

    /** Takes these components out of service or, if all of them are out, puts them back. The model is not changed. */
    void toggleService(Set<String> ids) {
        Set<String> next = new HashSet<>(outOfService.get());
        if (!next.addAll(ids)) {
            next.removeAll(ids);
        }
        outOfService.set(Set.copyOf(next));
    }

    void restoreService() {
        outOfService.set(Set.of());
    }

    void drag(Point2D by) {
        drag = by;
        dropped = false;
        highlight();
    }

    /** The components stay where they were dropped until the new layout arrives. */
    void endDrag() {
        dropped = true;
        if (!layingOut.get()) {
            drag(Highlights.NONE.drag());
        }
    }

    void whenLaidOut(Runnable action) {
        if (layingOut.get()) {
            waiting.add(action);
        } else {
            action.run();
        }
    }

    private void requestLayout() {
        if (showing.getValue() && document.studyProperty().get().isPresent()) {
            layingOut.set(true);
            layouts.submit(document.contents());
        }
    }

    private Diagram layOut(DocumentContents contents) {
        Diagram.Plan plan = Diagram.Plan.of(contents);
        if (lastLayout == null || !lastLayout.getKey().equals(plan)) {
            lastLayout = Map.entry(plan, plan.layOut());
        }
        return lastLayout.getValue();
    }

    private void laidOut(DocumentContents contents, Diagram diagram) {
        if (!contents.equals(document.contents())) {
            return;
        }
        canvas.show(diagram);
        layingOut.set(false);
        while (!layingOut.get() && !waiting.isEmpty()) {
            waiting.remove().run();
        }
        if (dropped) {
            endDrag();
        }
    }

    private void requestLook() {
        if (showing.getValue()) {
            looks.submit(new Look(
                    document.contents(),
                    document.reviewProperty().get(),
                    measure.get(),
                    intensity.get(),
                    Optional.of(outOfService.get()).filter(ids -> tool.get() == DiagramGestures.Tool.WHAT_IF)));
        }
    }

    private Highlights look(Look look) {
        Optional<Facility> facility = look.review().flatMap(StudyReview::facility);
        String unit = look.contents().texts(Setting.HAZARD_INTENSITY_MEASURE_UNIT).stream()
                .findFirst()
                .orElse(Setting.HAZARD_INTENSITY_MEASURE_UNIT.defaults().get(0));
        return new Highlights(
                Set.of(),
                Set.of(),
                Highlights.problemsByComponent(
                        look.contents().sheets(),
                        look.review().map(StudyReview::problems).orElse(List.of())),
                facility.filter(sound -> look.outOfService().isEmpty())
                        .flatMap(sound -> look.measure()
                                .map(chosen -> ComponentShading.of(
                                        sound,
                                        chosen,
                                        look.intensity(),
                                        Numbers.rounded(look.intensity(), 3) + " " + unit))),
                facility.flatMap(
                        sound -> look.outOfService().map(ids -> outages(sound).apply(ids))),
                Highlights.NONE.drag());
    }

    private Function<Set<String>, Outage> outages(Facility facility) {
        if (analyser == null || !analyser.facility().equals(facility)) {
            analyser = new Analyser(facility, Outage.analyser(facility));
        }
        return analyser.outages();
    }

    private void highlight() {
        Selection selection = document.selectionProperty().get();
        Highlights base = found.get();
        canvas.highlight(new Highlights(
                selection.components(), selection.links(), base.problems(), base.shading(), base.outage(), drag));
    }
}
