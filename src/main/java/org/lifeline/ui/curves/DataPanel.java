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
import org.lifeline.format.file.InputFile;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.problem.Problem;
import org.lifeline.study.FittedData;
import org.lifeline.ui.chart.FactGrid;
import org.lifeline.ui.shared.Action;
import org.lifeline.ui.shared.Nodes;
import org.lifeline.ui.shared.Services;

/** Observations on the chart, and the curves that are fitted to them. */
final class DataPanel extends VBox {
    final Action paste;
    final Action load;

    private final Calibration calibration;
    private final CurveCharts charts;
    private final Adoption adoption;
    private final FactGrid table = new FactGrid("fit-table");
    private final Label summary = Nodes.remark("fit-summary", "muted");
    private final Label remarks = Nodes.remark("fit-remarks", "warning-text");

    DataPanel(Calibration calibration, Services services, CurveCharts charts, Consumer<Node> reveal) {
        this.calibration = calibration;
        this.charts = charts;
        adoption = new Adoption("fit", calibration, services.messages());
        Consumer<FittedData> done = data -> {
            reveal.accept(this);
            show(Optional.of(data));
        };
        paste = new Action("paste-observations", "Paste Observations", () -> {
            InputFile text = InputFile.ofText("the pasted text", Nodes.pastedText());
            services.background()
                    .compute(
                            () -> FittedData.of(text),
                            done,
                            services.messages().failure("The clipboard holds no observations"));
        });
        load = new Action(
                "load-observations",
                "Load Observations\u2026",
                () -> services.load(
                        "Load observations",
                        List.of("csv", "txt", "tsv"),
                        file -> FittedData.of(InputFile.read(file)),
                        done));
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
                                                        () -> show(Optional.empty()))
                                                .formButton("Clear")),
                                "states"),
                        summary,
                        table,
                        remarks,
                        adoption);
        calibration.document.onLeavingStudy(() -> show(Optional.empty()));
        show(Optional.empty());
    }

    private void show(Optional<FittedData> shown) {
        summary.setText(
                shown.map(data -> data.fit().isPresent()
                                ? data.origin() + ". A p below 0.05 speaks against the fit."
                                : "")
                        .orElse(
                                "Paste columns from a spreadsheet, or load a CSV file. Either of these will do:\n\n\u2022 intensity, trials, exceedances, with a column of exceedances for each state;\n\n\u2022 intensity, damage_state, with a row for each item and 0 or none for no damage."));
        remarks.setText(shown.stream()
                .flatMap(data -> Stream.concat(
                        data.problems().stream().map(Problem::explanation),
                        data.fit().stream().flatMap(fit -> fit.remarks().stream())))
                .collect(Collectors.joining("\n")));
        shown.filter(data -> data.fit().isPresent()).ifPresentOrElse(data -> table.show(data.table()), table::clear);
        // A header that names the model's own measure and no unit is in the model's unit.
        Optional<Adoption.Offer> offer = shown.map(data -> new Adoption.Offer(
                data.curves(),
                data.origin(),
                data.data()
                        .measure()
                        .filter(own -> !own.unit().isEmpty()
                                || new IntensityMeasure(own.name(), model().unit())
                                        .factorTo(model())
                                        .isEmpty())));
        adoption.show(offer);
        charts.overlay(this, shown.map(data -> {
            DoubleSupplier factor = () -> offer.orElseThrow().factorTo(model()).orElse(1);
            return new CurveCharts.Overlay(
                    axis -> TypeFigures.observed(
                            "Observed" + offer.orElseThrow().caveat(model()),
                            data.data().observations(),
                            data.fit(),
                            factor.getAsDouble(),
                            axis),
                    1.03
                            * factor.getAsDouble()
                            * data.data().observations().groups().stream()
                                    .mapToDouble(Observations.Group::intensity)
                                    .max()
                                    .orElse(0));
        }));
    }

    private IntensityMeasure model() {
        return calibration.document.contents().measure();
    }
}
