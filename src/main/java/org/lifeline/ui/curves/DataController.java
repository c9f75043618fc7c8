package org.lifeline.ui.curves;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lifeline.curve.fit.Observations;
import org.lifeline.figure.SeriesStyle;
import org.lifeline.figure.chart.TypeFigures;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.calibration.CurveOffer;
import org.lifeline.model.calibration.TypeObservations;
import org.lifeline.model.problem.AmbiguousColumnException;
import org.lifeline.model.problem.ColumnChoices;
import org.lifeline.model.problem.Problem;
import org.lifeline.study.calibration.FittedData;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.Messages;
import org.lifeline.ui.service.Services;

/** Keeps pasted or loaded observations with the chosen type, fits curves to them in the background, and offers those. */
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
    private final Document document;
    /** What the tab shows, or is fitting. */
    private Optional<TypeObservations> shown = Optional.empty();

    private int latestTable;
    private int latestFit;

    DataController(Document document, Services services, CurvesModel page, OfferController offer) {
        this.document = document;
        this.services = services;
        this.page = page;
        this.offer = offer;

        document.onLeavingStudy(() -> {
            latestTable++;
            follow(Optional.empty());
        });
        page.onChosen(chosen ->
                follow(TypeObservations.of(document.contents(), chosen.type().name())));
        showNoFit(INSTRUCTIONS);
    }

    void paste(String text) {
        take(FittedData.Source.pasted(text));
    }

    void load() {
        services.load("Load observations", List.of("csv", "txt", "tsv"), FittedData.Source::read, this::take);
    }

    void clear() {
        latestTable++;
        document.apply(TypeObservations.clear(page.chosen.get().type().name()));
    }

    /** Keeps the columns that have been chosen so far, which fits the table again. */
    void fit() {
        TypeObservations kept = shown.orElseThrow();
        Map<String, String> columns = new HashMap<>(kept.columns());
        columns.putAll(model.columns.choices().byRole());
        document.apply(kept.withColumns(columns).keep());
    }

    /** A table that cannot be read does not replace the one that is kept. */
    private void take(FittedData.Source table) {
        String type = page.chosen.get().type().name();
        IntensityMeasure measure = page.measure.get();
        int own = ++latestTable;
        List<Problem> warnings = new ArrayList<>();
        page.tab.set(CurvesModel.Tab.DATA);
        services.background()
                .compute(
                        () -> table.keptFor(type, measure, warnings),
                        kept -> {
                            if (own == latestTable) {
                                document.apply(kept.keep());
                                services.messages()
                                        .done(
                                                "The observations are kept with the type",
                                                warnings.stream()
                                                        .map(Problem::message)
                                                        .toList());
                            }
                        },
                        services.messages().failure("The observations could not be read"));
    }

    private void follow(Optional<TypeObservations> kept) {
        if (kept.equals(shown)) {
            return;
        }
        boolean sameTable = kept.map(TypeObservations::lines).equals(shown.map(TypeObservations::lines));
        if (!sameTable
                || !kept.orElseThrow()
                        .columns()
                        .entrySet()
                        .containsAll(model.columns.choices().byRole().entrySet())) {
            model.columns.reset();
        }
        shown = kept;
        int own = ++latestFit;
        showNoFit(kept.isPresent() ? "Fitting\u2026" : INSTRUCTIONS);
        IntensityMeasure measure = page.measure.get();
        String advice = model.columns.choices().advice();
        kept.ifPresent(table -> services.background()
                .compute(
                        () -> FittedData.of(
                                FittedData.Source.of(table), measure, new ColumnChoices(table.columns(), advice)),
                        data -> {
                            if (own == latestFit) {
                                show(data);
                            }
                        },
                        failure -> {
                            if (own == latestFit) {
                                showFailure(failure);
                            }
                        }));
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
                                axis,
                                state -> styleOf(
                                        curves,
                                        state,
                                        data.observations().states().size())),
                        1.03 * factor.getAsDouble() * highest));
    }

    /** That of the type's state which the observed one is likely to be for. */
    private SeriesStyle styleOf(CurveOffer curves, int observed, int states) {
        List<String> own = page.chosen.get().stateNames();
        List<Integer> targets = curves.likelyTargets(own, page.chosen.get().stateIndex());
        return targets.size() == states && states > 1 && states <= own.size()
                ? TypeFigures.styleOf(targets.get(observed), own.size())
                : TypeFigures.styleOf(observed, states);
    }

    private void showFailure(Throwable failure) {
        if (failure instanceof AmbiguousColumnException question) {
            showNoFit(question.problems().get(0).explanation());
            model.columns.ask(question);
        } else {
            showNoFit("The observations could not be read.");
            model.warnings.set(Messages.describe(failure));
        }
    }

    private void showNoFit(String summary) {
        model.summary.set(summary);
        model.warnings.set("");
        model.table.set(Optional.empty());
        offer.clear();
    }
}
