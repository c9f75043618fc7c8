package org.lifeline.ui.curves;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lifeline.curve.fit.Observations;
import org.lifeline.figure.chart.TypeFigures;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.calibration.CurveOffer;
import org.lifeline.model.problem.AmbiguousColumnException;
import org.lifeline.model.problem.ColumnChoices;
import org.lifeline.model.problem.Problem;
import org.lifeline.study.calibration.FittedData;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.Services;

/** Fits curves to pasted or loaded observations in the background, and offers them to the chosen type. */
final class DataController {
    private static final String INSTRUCTIONS = """
            Paste columns from a spreadsheet, or load a CSV file. Any of these will do:

            \u2022 intensity, trials, exceedances, with a column of exceedances for each state;

            \u2022 intensity, DS0, DS1, DS2, with the number of items in each state;

            \u2022 intensity, damage_state, with a row for each item and 0 or none for no damage.""";

    final DataModel model = new DataModel();
    final OfferController offer;
    private final Services services;
    private final CurvesModel page;
    private Optional<FittedData.Source> source = Optional.empty();
    private int latestFit;

    DataController(Document document, Services services, CurvesModel page, OfferController offer) {
        this.services = services;
        this.page = page;
        this.offer = offer;
        document.onLeavingStudy(this::clear);
        showNoFit(INSTRUCTIONS);
    }

    void paste(String text) {
        take(FittedData.Source.pasted(text));
    }

    void load() {
        services.load("Load observations", List.of("csv", "txt", "tsv"), FittedData.Source::read, this::take);
    }

    void clear() {
        latestFit++;
        source = Optional.empty();
        model.columns.reset();
        showNoFit(INSTRUCTIONS);
    }

    /** With the columns that have been chosen so far. */
    void fit() {
        FittedData.Source table = source.orElseThrow();
        ColumnChoices columns = model.columns.choices();
        IntensityMeasure measure = page.measure.get();
        int own = ++latestFit;
        page.tab.set(CurvesModel.Tab.DATA);
        services.background()
                .compute(
                        () -> FittedData.of(table, measure, columns),
                        data -> {
                            if (own == latestFit) {
                                show(data);
                            }
                        },
                        failure -> {
                            if (own == latestFit) {
                                showFailure(failure);
                            }
                        });
    }

    private void take(FittedData.Source table) {
        source = Optional.of(table);
        model.columns.reset();
        fit();
    }

    private void show(FittedData data) {
        model.summary.set(Stream.concat(
                        data.fit().stream().map(fit -> data.origin() + ". A p below 0.05 speaks against the fit."),
                        data.problems().stream().filter(Problem::isNote).map(Problem::explanation))
                .collect(Collectors.joining(" ")));
        model.warnings.set(Stream.concat(
                        data.problems().stream()
                                .filter(problem -> !problem.isNote())
                                .map(Problem::withoutFile),
                        data.fit().stream().flatMap(fit -> fit.remarks().stream()))
                .collect(Collectors.joining("\n")));
        model.table.set(data.fit().map(fit -> data.table()));
        CurveOffer curves = new CurveOffer(data.curves(), data.origin(), Optional.of(data.measure()));
        DoubleSupplier factor = () -> curves.factorTo(page.measure.get()).orElse(1);
        double highest = data.observations().groups().stream()
                .mapToDouble(Observations.Group::intensity)
                .max()
                .orElse(0);
        offer.show(
                curves,
                new TypeChartsController.Overlay(
                        axis -> TypeFigures.observed(
                                "Observed" + curves.caveat(page.measure.get()),
                                data.observations(),
                                data.fit(),
                                factor.getAsDouble(),
                                axis),
                        1.03 * factor.getAsDouble() * highest));
    }

    private void showFailure(Throwable failure) {
        if (failure instanceof AmbiguousColumnException question) {
            showNoFit(question.problems().get(0).explanation());
            model.columns.ask(question);
        } else {
            services.messages().failure("The observations could not be read").accept(failure);
        }
    }

    private void showNoFit(String summary) {
        model.summary.set(summary);
        model.warnings.set("");
        model.table.set(Optional.empty());
        offer.clear();
    }
}
