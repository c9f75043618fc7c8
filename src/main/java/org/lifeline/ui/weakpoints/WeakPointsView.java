package org.lifeline.ui.weakpoints;

import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.lifeline.analysis.cutsets.ComponentImportance;
import org.lifeline.model.config.Setting;
import org.lifeline.ui.chart.FigurePane;
import org.lifeline.ui.chart.ResultTable;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Appearance;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.OptionBoxes;
import org.lifeline.ui.control.ProgressPanel;
import org.lifeline.ui.control.Tabs;
import org.lifeline.ui.document.SettingTextField;
import org.lifeline.ui.service.Observables;

/** The Weak points page: the cut sets of a top event, the components' importance, retrofits, and rare probabilities. */
public final class WeakPointsView extends BorderPane {
    private final WeakPointsController controller;
    private final WeakPointsModel model;
    private final Action faultTree;

    public WeakPointsView(WeakPointsController controller) {
        this.controller = controller;
        model = controller.model();
        getStylesheets().add(Appearance.stylesheet("weakpoints"));
        setVisible(false);
        setMinSize(0, 0);
        model.visible.bind(visibleProperty());
        faultTree = new Action("fault-tree", "Write Fault Tree\u2026", controller::writeFaultTree)
                .disabledWhen(model.found.isEqualTo(Optional.empty()).or(model.searching));
        Tabs tabs = new Tabs();
        tabs.add("Cut sets", new CutSetsView(controller), model.tab, WeakPointsModel.Tab.CUT_SETS);
        tabs.add("Importance", importance(), model.tab, WeakPointsModel.Tab.IMPORTANCE);
        tabs.add("Stronger types", retrofit(), model.tab, WeakPointsModel.Tab.RETROFIT);
        tabs.add(
                "Rare events",
                new RareEventsView(controller.rareEvents, controller.services),
                model.tab,
                WeakPointsModel.Tab.RARE_EVENTS);
        Action searchAgain = new Action("search-again", "Search for cut sets again", controller::searchAgain);
        tabs.addTools(
                new ProgressPanel("cancel-search", model.searching, model.progress, controller::cancelSearch),
                Nodes.shownWhen(model.cancelled, searchAgain.formButton("Search")),
                faultTree.formButton("Fault tree\u2026"));
        Label statement = Nodes.named(Nodes.paragraph(model.statement, "muted", "padded"), "cut-set-statement");
        Label headline = Nodes.remark(
                "cut-set-headline",
                model.found.map(
                        found -> found.map(WeakPointsModel.Found::headline).orElse("")),
                "strong",
                "padded");
        setTop(new VBox(topEventBar(), headline, statement));
        setCenter(tabs);
    }

    public Menu menu() {
        return new Menu("Weak points", null, faultTree.menuItem());
    }

    private Node topEventBar() {
        TextField intensity = field(Setting.TOP_EVENT_INTENSITY, 4);
        intensity.promptTextProperty().bind(model.usualIntensity);
        return Nodes.bar(
                Nodes.whole(Nodes.label("Weak points", "page-title")),
                Nodes.spacer(),
                Nodes.field(
                        "Output of",
                        OptionBoxes.plain("top-event-line", name -> name, model.lines, controller::chooseLine)),
                Nodes.field("below", field(Setting.TOP_EVENT_BELOW, 3)),
                Nodes.field("at intensity", intensity),
                Nodes.field("Up to order", field(Setting.CUT_SET_MAX_ORDER, 2)),
                Nodes.field("Cut-off", field(Setting.CUT_SET_CUTOFF, 4)));
    }

    private TextField field(Setting setting, int columns) {
        TextField field = SettingTextField.of("weak-" + setting.name(), controller.editorOf(setting));
        field.setPrefColumnCount(columns);
        return field;
    }

    private Node importance() {
        ResultTable table = new ResultTable("importance-table");
        FigurePane chart = new FigurePane("importance-chart", controller.services);
        chart.onPicked(controller::selectComponent);
        ComboBox<ComponentImportance.Measure> measure =
                Nodes.choice("importance-measure", ComponentImportance.Measure::label);
        measure.getItems().setAll(ComponentImportance.Measure.values());
        measure.valueProperty().bindBidirectional(model.measure);
        Observables.follow(
                () -> {
                    Optional<WeakPointsModel.Found> found = model.found.get();
                    found.ifPresentOrElse(own -> table.show(own.importance()), table.getItems()::clear);
                    chart.show(found.map(own -> own.rankings().get(model.measure.get()))
                            .orElse(null));
                },
                model.found,
                model.measure);
        return new VBox(
                Nodes.growing(Nodes.evenly(
                        table,
                        new VBox(Nodes.bar(Nodes.field("Rank by", measure)), Nodes.growing(Nodes.scrolling(chart))))),
                Nodes.paragraph(ComponentImportance.definitions(), "muted", "padded"));
    }

    private Node retrofit() {
        ResultTable table = new ResultTable("retrofit-table");
        FigurePane chart = new FigurePane("retrofit-chart", controller.services);
        chart.onPicked(controller::selectType);
        Label remark = Nodes.paragraph(model.retrofitRemark, "muted", "padded");
        Observables.follow(
                () -> {
                    model.retrofits.get().ifPresentOrElse(own -> table.show(own.table()), table.getItems()::clear);
                    chart.show(model.retrofits
                            .get()
                            .map(WeakPointsModel.Retrofits::chart)
                            .orElse(null));
                },
                model.retrofits);
        return new VBox(Nodes.growing(Nodes.evenly(table, Nodes.scrolling(chart))), remark);
    }
}
