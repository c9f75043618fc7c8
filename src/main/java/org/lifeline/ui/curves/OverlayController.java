package org.lifeline.ui.curves;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifeline.curve.Curve;
import org.lifeline.curve.Stretched;
import org.lifeline.curve.fit.Observations;
import org.lifeline.figure.Axis;
import org.lifeline.figure.Series;
import org.lifeline.figure.SeriesStyle;
import org.lifeline.figure.chart.TypeFigures;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.calibration.CurveOffer;
import org.lifeline.model.calibration.TypeObservations;
import org.lifeline.model.calibration.TypeOverlay;
import org.lifeline.model.calibration.TypeUsage;
import org.lifeline.model.check.TypeDraft;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.problem.ColumnChoices;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.study.calibration.FittedData;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.OptionList;
import org.lifeline.ui.service.Services;

/** Keeps other types, their observations and library entries on the chosen type's chart. */
final class OverlayController {
    final OverlayModel model = new OverlayModel();
    private final Document document;
    private final Services services;
    private final CurvesModel page;
    private final TypeChartsController charts;
    private final LibraryModel library;

    /** Each table that has been read, or is being read. */
    private final Map<TypeObservations, Drawable> observed = new HashMap<>();

    /** What the overlays were last made from. */
    private List<Object> made = List.of();

    /** @param fault why there is nothing to draw; empty if there is something */
    private record Drawable(BiFunction<SeriesStyle, Axis, List<Series>> series, double reach, String fault) {
        static Drawable nothing(String fault) {
            return new Drawable((style, axis) -> List.of(), 0, fault);
        }
    }

    OverlayController(
            Document document, Services services, CurvesModel page, TypeChartsController charts, LibraryModel library) {
        this.document = document;
        this.services = services;
        this.page = page;
        this.charts = charts;
        this.library = library;
        page.onChosen(chosen -> follow());
        Observables.follow(this::follow, library.library);
        document.onLeavingStudy(observed::clear);
    }

    void add(TypeOverlay overlay) {
        document.commitTyping();
        document.apply(overlay.keep());
    }

    void remove(TypeOverlay overlay) {
        document.commitTyping();
        document.apply(overlay.remove());
    }

    void removeAll() {
        document.commitTyping();
        model.kept.get().stream()
                .map(kept -> kept.overlay().remove())
                .reduce(Edit::then)
                .ifPresent(all -> document.apply(new Edit("Remove the overlays", all.change())));
    }

    private void follow() {
        String type = page.chosen.get().type().name();
        DocumentContents contents = document.contents();
        List<Object> from = List.of(type, contents, library.library.get(), Map.copyOf(observed));
        if (page.hidden.get() || page.chosen.get().dragging() || from.equals(made)) {
            return;
        }
        made = from;
        List<TypeOverlay> overlays = TypeOverlay.of(contents, type);
        List<Drawable> drawn = overlays.stream().map(this::drawable).toList();
        model.kept.set(IntStream.range(0, overlays.size())
                .mapToObj(index -> new OverlayModel.Kept(
                        overlays.get(index), drawn.get(index).fault()))
                .toList());
        model.choices.set(new OptionList<>(
                choices(type)
                        .filter(choice ->
                                overlays.stream().noneMatch(kept -> kept.label().equals(choice.label())))
                        .toList(),
                Optional.empty()));
        charts.compareWith(new TypeChartsController.Overlay(
                axis -> IntStream.range(0, drawn.size())
                        .boxed()
                        .flatMap(index ->
                                drawn.get(index).series().apply(TypeFigures.overlayStyle(index), axis).stream())
                        .toList(),
                drawn.stream().mapToDouble(Drawable::reach).max().orElse(0)));
    }

    private Stream<TypeOverlay> choices(String type) {
        TypeUsage usage = page.usage.get();
        return Stream.of(
                        document.contents().get(TypeObservations.SECTION).stream()
                                .map(TypeObservations::type)
                                .filter(other -> !other.equals(type) && !other.isEmpty())
                                .map(other -> TypeOverlay.ofType(type, TypeOverlay.Kind.OBSERVATIONS, other)),
                        usage.types().stream()
                                .filter(other -> usage.defined().contains(other) && !other.equals(type))
                                .map(other -> TypeOverlay.ofType(type, TypeOverlay.Kind.TYPE, other)),
                        library.library.get().stream()
                                .flatMap(open -> open.types().stream())
                                .filter(entry -> entry.offer()
                                        .factorTo(page.measure.get())
                                        .isPresent())
                                .map(entry -> TypeOverlay.ofEntry(type, entry)))
                .flatMap(some -> some)
                .filter(any -> !type.isEmpty());
    }

    private Drawable drawable(TypeOverlay overlay) {
        return switch (overlay.kind()) {
            case TYPE -> ofType(overlay);
            case LIBRARY -> ofEntry(overlay);
            case OBSERVATIONS ->
                TypeObservations.of(document.contents(), overlay.name())
                        .map(table -> ofObservations(overlay.label(), table))
                        .orElse(Drawable.nothing("cleared"));
        };
    }

    private Drawable ofType(TypeOverlay overlay) {
        TypeDraft other =
                TypeDraft.of(document.contents().sheets().table(SheetName.COMP_TYPE_DMG_ALGO), overlay.name());
        IntensityMeasure measure = other.ownMeasure().orElse(document.contents().measure());
        OptionalDouble factor = measure.factorTo(page.measure.get());
        if (factor.isEmpty() && !other.states().isEmpty()) {
            return Drawable.nothing("in " + measure.label());
        }
        Map<String, Curve> curves = new LinkedHashMap<>();
        other.states()
                .forEach(state -> state.fragility()
                        .ifPresent(curve -> curves.put(state.name(), new Stretched(curve, factor.orElse(1)))));
        return curves.isEmpty()
                ? Drawable.nothing(other.states().isEmpty() ? "deleted" : "has errors")
                : new Drawable(
                        (style, axis) -> TypeFigures.overlaid(overlay.label(), curves, style, axis),
                        factor.orElse(1) * other.span(document.intensities()).to(),
                        "");
    }

    private Drawable ofEntry(TypeOverlay overlay) {
        CurveOffer entry = overlay.entry().orElseThrow();
        if (entry.factorTo(page.measure.get()).isEmpty()) {
            return Drawable.nothing("in " + entry.measure().orElseThrow().label());
        }
        Map<String, Curve> curves = new LinkedHashMap<>();
        entry.in(page.measure.get()).forEach(curve -> curves.put(curve.state(), curve.curve()));
        return new Drawable(
                (style, axis) -> TypeFigures.overlaid(overlay.label(), curves, style, axis),
                entry.reach(page.measure.get()),
                "");
    }

    private Drawable ofObservations(String label, TypeObservations table) {
        IntensityMeasure measure = page.measure.get();
        if (!observed.containsKey(table)) {
            observed.put(table, Drawable.nothing("reading"));
            Consumer<Drawable> done = read -> {
                observed.put(table, read);
                follow();
            };
            services.background()
                    .compute(
                            () -> FittedData.of(
                                    FittedData.Source.of(table), measure, new ColumnChoices(table.columns(), "")),
                            data -> done.accept(ofData(label, data)),
                            failure -> done.accept(Drawable.nothing("cannot be read")));
        }
        return Objects.requireNonNull(observed.get(table));
    }

    /** The model's unit is looked up at each drawing, since the table is read only once. */
    private Drawable ofData(String label, FittedData data) {
        if (data.measure().factorTo(page.measure.get()).isEmpty()) {
            return Drawable.nothing("in " + data.measure().label());
        }
        return new Drawable(
                (style, axis) -> data.measure().factorTo(page.measure.get()).stream()
                        .boxed()
                        .flatMap(factor -> TypeFigures.observed(
                                label,
                                data.observations(),
                                Optional.empty(),
                                factor,
                                axis,
                                state -> TypeFigures.styleOf(
                                        state, data.observations().states().size()))
                                .stream())
                        .map(own -> new Series(own.group(), own.name(), own.form(), style, own.data()))
                        .toList(),
                data.observations().groups().stream()
                                .mapToDouble(Observations.Group::intensity)
                                .max()
                                .orElse(0)
                        * data.measure().factorTo(page.measure.get()).orElseThrow(),
                "");
    }
}
