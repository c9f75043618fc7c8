package org.lifeline.ui.curves;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.lifeline.curve.fit.Observations;
import org.lifeline.figure.chart.TypeFigures;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.problem.AmbiguousColumnException;
import org.lifeline.model.problem.ColumnChoices;
import org.lifeline.model.problem.Problem;
import org.lifeline.study.calibration.FittedData;
import org.lifeline.ui.chart.ResultGrid;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.ColumnChooser;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.service.Services;

/** Observations on the chart, and the curves that are fitted to them. */
final class DataView extends VBox {
    final Action paste;
    final Action load;

    private final TypeController calibration;
    private final Services services;
    private final Consumer<Node> reveal;
    private final ColumnChooser columns = new ColumnChooser(this::read);
    private final TypeChartsView charts;
    private final OfferView applyPanel;
    private final ResultGrid table = new ResultGrid("fit-table");
    private final Label summary = Nodes.remark("fit-summary", "muted");
    private final Label remarks = Nodes.remark("fit-remarks", "warning-text");

    private Optional<FittedData.Source> source = Optional.empty();

    DataView(TypeController calibration, Services services, TypeChartsView charts, Consumer<Node> reveal) {
        this.calibration = calibration;
        this.charts = charts;
        applyPanel = new OfferView("fit", calibration, services.messages());
        this.services = services;
        this.reveal = reveal;
        paste = new Action(
                "paste-observations", "Paste Observations", () -> take(FittedData.Source.pasted(Nodes.pastedText())));
        load = new Action(
                "load-observations",
                "Load Observations\u2026",
                () -> services.load(
                        "Load observations", List.of("csv", "txt", "tsv"), FittedData.Source::read, this::take));
        table.setStyle("-fx-padding: 0.3em 0; -fx-hgap: 0.7em;");
        getStyleClass().add("form");
        getChildren()
                .addAll(
                        Nodes.styled(
                                new FlowPane(
                                        paste.formButton("Paste"),
                                        load.formButton("Load\u2026"),
                                        new Action(
                                                        "clear-observations",
                                                        "Take the observations off the chart",
                                                        this::clear)
                                                .formButton("Clear")),
                                "states"),
                        columns,
                        summary,
                        table,
                        remarks,
                        applyPanel);
        calibration.document.onLeavingStudy(this::clear);
        show(Optional.empty());
    }

    private void take(FittedData.Source file) {
        source = Optional.of(file);
        columns.reset();
        read();
    }

    private void clear() {
        source = Optional.empty();
        columns.reset();
        show(Optional.empty());
    }

    private void read() {
        FittedData.Source file = source.orElseThrow();
        IntensityMeasure model = model();
        ColumnChoices choices = columns.choices();
        reveal.accept(this);
        services.background()
                .compute(() -> FittedData.of(file, model, choices), data -> show(Optional.of(data)), failure -> {
                    if (failure instanceof AmbiguousColumnException question) {
                        show(Optional.empty());
                        summary.setText(question.problems().get(0).explanation());
                        columns.ask(question);
                    } else {
                        services.messages()
                                .failure("The observations could not be read")
                                .accept(failure);
                    }
                });
    }

    private void show(Optional<FittedData> shown) {
        summary.setText(
                shown.map(data -> Stream.concat(
                                        data.fit().stream()
                                                .map(fit -> data.origin() + ". A p below 0.05 speaks against the fit."),
                                        data.problems().stream()
                                                .filter(Problem::isNote)
                                                .map(Problem::explanation))
                                .collect(Collectors.joining(" ")))
                        .orElse(
                                "Paste columns from a spreadsheet, or load a CSV file. Any of these will do:\n\n\u2022 intensity, trials, exceedances, with a column of exceedances for each state;\n\n\u2022 intensity, DS0, DS1, DS2, with the number of items in each state;\n\n\u2022 intensity, damage_state, with a row for each item and 0 or none for no damage."));
        remarks.setText(shown.stream()
                .flatMap(data -> Stream.concat(
                        data.problems().stream()
                                .filter(problem -> !problem.isNote())
                                .map(Problem::withoutFile),
                        data.fit().stream().flatMap(fit -> fit.remarks().stream())))
                .collect(Collectors.joining("\n")));
        shown.filter(data -> data.fit().isPresent()).ifPresentOrElse(data -> table.show(data.table()), table::clear);
        Optional<OfferView.Offer> offer =
                shown.map(data -> new OfferView.Offer(data.curves(), data.origin(), Optional.of(data.measure())));
        applyPanel.show(offer);
        charts.overlay(this, shown.map(data -> {
            DoubleSupplier factor = () -> offer.orElseThrow().factorTo(model()).orElse(1);
            return new TypeChartsView.Overlay(
                    axis -> TypeFigures.observed(
                            "Observed" + offer.orElseThrow().caveat(model()),
                            data.observations(),
                            data.fit(),
                            factor.getAsDouble(),
                            axis),
                    1.03
                            * factor.getAsDouble()
                            * data.observations().groups().stream()
                                    .mapToDouble(Observations.Group::intensity)
                                    .max()
                                    .orElse(0));
        }));
    }

    private IntensityMeasure model() {
        return calibration.document.contents().measure();
    }
}
