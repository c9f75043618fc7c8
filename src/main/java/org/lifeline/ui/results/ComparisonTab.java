package org.lifeline.ui.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.lifeline.model.value.Names;
import org.lifeline.ui.chart.FigurePane;
import org.lifeline.ui.chart.ResultTable;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.OptionBoxes;
import org.lifeline.ui.control.ProgressPanel;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.OptionList;
import org.lifeline.ui.service.Services;

/** The base, its alternatives and the baseline side by side: a table of differences, and their curves. */
final class ComparisonTab extends VBox {
    private final ComparisonController controller;
    private final ComparisonModel model;
    private final FlowPane choices = Nodes.styled(new FlowPane(), "comparison-choices");
    private final ResultTable table = new ResultTable("comparison-table");
    private final Label method = Nodes.remark("comparison-method", "muted", "padded");
    private final Label warnings = Nodes.remark("comparison-warnings", "warning-text", "padded");
    private final List<FigurePane> panes;

    ComparisonTab(ComparisonController controller, Services services, ObservableValue<Boolean> showing) {
        this.controller = controller;
        model = controller.model;
        panes = Stream.of("exceedance", "loss", "output")
                .map(name -> new FigurePane("comparison-" + name + "-chart", services))
                .toList();
        ObservableValue<Boolean> hasResult = model.shown.map(Optional::isPresent);
        Label obstacle = Nodes.named(Nodes.paragraph(model.obstacle, "muted"), "comparison-obstacle");
        HBox top = Nodes.bar(
                Nodes.growing(choices),
                new ProgressPanel("cancel-comparison", model.busy, model.progress, controller::cancel),
                Nodes.whole(Nodes.field(
                        "Against",
                        OptionBoxes.plain(
                                "compare-against", name -> name, model.against, controller::compareAgainst))));
        ObservableValue<Boolean> asTable = model.form.isEqualTo(ComparisonModel.Form.TABLE);
        ObservableValue<Boolean> asCharts = model.form.isNotEqualTo(ComparisonModel.Form.TABLE);
        HBox tools = Nodes.bar(
                Nodes.pills(
                        model.form,
                        model.form::set,
                        List.of(
                                Map.entry(ComparisonModel.Form.TABLE, "Table"),
                                Map.entry(ComparisonModel.Form.CURVES, "Curves"),
                                Map.entry(ComparisonModel.Form.DIFFERENCES, "Differences"))),
                Nodes.spacer(),
                Nodes.shownWhen(
                        asCharts,
                        Nodes.field(
                                "State",
                                OptionBoxes.plain(
                                        "compare-state", name -> name, model.states, controller::chooseState))),
                Nodes.field(
                        "Fragility basis",
                        OptionBoxes.plain(
                                "compare-basis",
                                own -> Names.capitalised(own.description()),
                                model.basis,
                                controller::chooseBasis)),
                Nodes.shownWhen(
                        asTable,
                        new Action("save-comparison", "Save the table as CSV", controller::saveTable)
                                .formButton("Save table\u2026")));
        VBox body = new VBox(
                tools,
                warnings,
                Nodes.shownWhen(asTable, Nodes.growing(table)),
                Nodes.shownWhen(asTable, method),
                Nodes.shownWhen(
                        asCharts,
                        Nodes.growing(Nodes.scrolling(
                                Nodes.styled(Nodes.evenly(panes.toArray(FigurePane[]::new)), "comparison-charts")))));
        body.setMinHeight(0);
        // Figures of earlier inputs fade until the new ones come.
        body.opacityProperty().bind(model.busy.map(busy -> busy ? 0.4 : 1.0));
        getChildren()
                .addAll(
                        Nodes.shownWhen(model.against.map(names -> names.all().size() > 1), top),
                        Nodes.shownWhen(hasResult, Nodes.growing(body)),
                        Nodes.shownWhen(model.shown.map(Optional::isEmpty), Nodes.growing(Nodes.emptyPage(obstacle))));
        model.showing.bind(showing);
        Observables.follow(this::listChoices, model.against);
        Observables.follow(this::showTable, model.shown, method.fontProperty());
        Observables.follow(this::showCharts, model.shown, model.states, model.form);
    }

    private void listChoices() {
        OptionList<String> names = model.against.get();
        choices.getChildren().setAll(Nodes.label("Compare", "muted"));
        for (String name : names.all()) {
            if (!names.chosen().equals(Optional.of(name))) {
                CheckBox box = new CheckBox(Names.brief(name));
                box.setMnemonicParsing(false);
                box.setSelected(!model.leftOut.get().contains(name));
                box.selectedProperty().addListener((changed, before, ticked) -> controller.include(name, ticked));
                choices.getChildren().add(box);
            }
        }
    }

    private void showTable() {
        model.shown.get().ifPresent(shown -> {
            table.show(shown.table());
            table.fitColumns(method.getFont());
            method.setText(shown.method());
            warnings.setText(shown.warnings());
        });
    }

    private void showCharts() {
        OptionList<String> states = model.states.get();
        int state = states.chosen().map(states.all()::indexOf).orElse(0);
        ResultsView.show(
                panes,
                model.shown
                        .get()
                        .map(shown -> model.form.get() == ComparisonModel.Form.DIFFERENCES
                                ? shown.differences()
                                : shown.values())
                        .map(own -> List.of(
                                own.exceedance()
                                        .get(Math.min(state, own.exceedance().size() - 1)),
                                own.loss(),
                                own.output()))
                        .orElse(List.of()));
    }
}
