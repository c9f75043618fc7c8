package org.lifeline.ui.curves;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.lifeline.figure.chart.TypeFigures;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.calibration.CurveLibrary;
import org.lifeline.model.calibration.CurveOffer;
import org.lifeline.model.value.DataTable;
import org.lifeline.study.calibration.CurveLibraries;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;

/** Opens and searches a curve library, and offers the curves of the entry that is picked. */
final class LibraryController {
    final LibraryModel model = new LibraryModel();
    final OfferController offer;
    private final Services services;
    private final CurvesModel page;

    LibraryController(Document document, Services services, CurvesModel page, OfferController offer) {
        this.services = services;
        this.page = page;
        this.offer = offer;
        Observables.follow(this::search, model.library, model.search);
        Observables.follow(() -> model.picked.get().ifPresentOrElse(this::show, offer::clear), model.picked);
        document.onLeavingStudy(() -> model.picked.set(Optional.empty()));
    }

    void open() {
        services.load("Open a curve library", List.of("csv", "xml"), CurveLibraries::load, read -> {
            page.tab.set(CurvesModel.Tab.LIBRARY);
            model.search.set("");
            model.library.set(Optional.of(read));
        });
    }

    void close() {
        model.library.set(Optional.empty());
    }

    void addAsNewType() {
        offer.addAsNewType(model.picked.get().orElseThrow().id());
    }

    void listIncomplete(Consumer<DataTable> listed) {
        CurveLibrary library = model.library.get().orElseThrow();
        services.background()
                .compute(
                        () -> CurveLibraries.incomplete(library),
                        listed,
                        services.messages().failure("The entries could not be listed"));
    }

    private void search() {
        model.picked.set(Optional.empty());
        model.matches.setAll(model.library.get().stream()
                .flatMap(read -> read.search(model.search.get()).stream())
                .toList());
    }

    private void show(CurveLibrary.Type type) {
        CurveOffer curves = new CurveOffer(
                type.curves(),
                type.id() + " in " + model.library.get().map(CurveLibrary::file).orElse(""),
                Optional.of(type.measure()));
        Supplier<IntensityMeasure> measure = page.measure::get;
        offer.show(
                curves,
                new TypeChartsController.Overlay(
                        axis -> TypeFigures.offered(
                                type.id() + curves.caveat(measure.get()), curves.in(measure.get()), axis),
                        curves.factorTo(measure.get()).isEmpty()
                                ? 0
                                : curves.in(measure.get()).stream()
                                        .mapToDouble(curve -> curve.curve().reaching(0.85))
                                        .max()
                                        .orElse(0)));
    }
}
