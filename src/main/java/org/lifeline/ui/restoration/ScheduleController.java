package org.lifeline.ui.restoration;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.lifeline.analysis.restoration.RepairPlan;
import org.lifeline.figure.chart.ScheduleFigures;
import org.lifeline.figure.diagram.Diagram;
import org.lifeline.figure.diagram.HighlightFinder;
import org.lifeline.figure.diagram.Highlights;
import org.lifeline.model.Facility;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;
import org.lifeline.study.project.Study;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.document.Selection;
import org.lifeline.ui.service.LiveResult;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;

/** Shows one schedule on the diagram at the chosen time, and keeps its selection in step with the document's. */
final class ScheduleController {
    private final ScheduleModel model = new ScheduleModel();
    private final RestorationModel page;
    private final Document document;
    private final LiveResult<DocumentContents, Diagram> layout;
    private final LiveResult<Moment, Highlights> painted;

    // Each is touched by one background job at a time.
    private final Diagram.Layouts layouts = new Diagram.Layouts();
    private final HighlightFinder highlights = new HighlightFinder();

    /** @param time the end of the last repair that is done, so that a drag between two repairs asks for nothing new */
    private record Moment(Facility facility, RepairPlan plan, double time) {}

    ScheduleController(Document document, Services services, RestorationModel page) {
        this.document = document;
        this.page = page;
        layout = new LiveResult<>(services, (contents, progress) -> layouts.of(contents));
        painted = new LiveResult<>(
                services,
                (moment, progress) -> highlights.ofDamage(
                        moment.facility(), moment.plan().unfinishedAt(moment.time(), moment.facility())));
        model.diagram.bind(layout.resultProperty().map(found -> found.orElse(Diagram.EMPTY)));
        Observables.follow(
                () -> layout.ask(document.studyProperty()
                        .get()
                        .filter(any -> page.showing.get()
                                && (isInView() || layout.input().isPresent()))
                        .map(Study::contents)),
                document.studyProperty(),
                page.showing,
                page.tab);
        Observables.follow(
                this::choose,
                page.known,
                page.sampled.value,
                page.sampled.stale,
                page.knownSchedule.value,
                page.knownSchedule.stale,
                model.outcome);
        Observables.follow(this::followTime, model.shown.value, model.time, page.tab);
        Observables.follow(this::highlight, painted.resultProperty(), document.selectionProperty());
    }

    ScheduleModel model() {
        return model;
    }

    /** @param adding true to add the component to the selection, or to take it out */
    void select(Optional<String> id, boolean adding) {
        Selection own = Selection.of(id.stream().toList());
        document.selectionProperty()
                .set(adding ? document.selectionProperty().get().toggling(own) : own);
    }

    /** Selects the repair or the line at a place on the Gantt chart. */
    void selectAt(double time, int row, boolean adding) {
        model.shown
                .value
                .get()
                .ifPresent(shown -> select(
                        new ScheduleFigures(shown.facility(), shown.scenario(), shown.plan()).componentAt(time, row),
                        adding));
    }

    /** Goes to the end of the next repair, or back to that of the last. */
    void step(boolean forward) {
        double now = model.time.get();
        model.time.set(
                forward
                        ? ends().filter(end -> end > now).min().orElse(now)
                        : ends().filter(end -> end < now).max().orElse(0));
    }

    private DoubleStream ends() {
        return model.shown.value.get().stream()
                .flatMap(shown -> shown.plan().repairs().stream())
                .mapToDouble(RepairPlan.Repair::end);
    }

    private boolean isInView() {
        return page.tab.get() == RestorationModel.Tab.SCHEDULE;
    }

    private void choose() {
        Optional<ScheduleDisplay> chosen = page.known.get()
                ? page.knownSchedule.value.get()
                : page.sampled.value.get().map(found -> found.schedules().get(model.outcome.get()));
        model.shown.stale.set(page.known.get() ? page.knownSchedule.stale.get() : page.sampled.stale.get());
        if (!chosen.equals(model.shown.value.get())) {
            // Other damage is best seen as it was left by the event.
            if (!chosen.map(ScheduleController::damageOf)
                    .equals(model.shown.value.get().map(ScheduleController::damageOf))) {
                model.time.set(0);
            }
            model.shown.value.set(chosen);
        }
    }

    private static Map<String, Double> damageOf(ScheduleDisplay shown) {
        return shown.plan().unfinishedAt(-1, shown.facility());
    }

    private void followTime() {
        double time = model.time.get();
        Optional<ScheduleDisplay> shown = model.shown.value.get();
        double lastEnd = ends().filter(end -> end <= time).max().orElse(0);
        painted.ask(shown.filter(any -> isInView()).map(own -> new Moment(own.facility(), own.plan(), lastEnd)));
        model.moment.set(shown.map(own ->
                        "After " + Numbers.shown(time) + " " + own.scenario().timeUnit() + ": "
                                + Numbers.percent(own.plan().curve().capacityAt(time)) + " of output, "
                                + Names.count(ends().filter(end -> end > time).count(), "repair") + " to go")
                .orElse(""));
    }

    private void highlight() {
        Highlights found = painted.result().orElse(Highlights.NONE);
        model.selected.set(document.selectionProperty().get().components());
        model.highlights.set(new Highlights(
                model.selected.get(), Set.of(), Map.of(), found.shading(), found.outage(), found.drag()));
    }
}
