package org.lifeline.ui.risk;

import atlantafx.base.theme.Styles;
import javafx.beans.binding.Bindings;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.lifeline.ui.chart.ResultTable;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.ProgressPanel;
import org.lifeline.ui.service.Observables;

/** The D-Stability tab: the files to read or write on the left, and their (load, β) points on the right. */
final class DStabilityView extends BorderPane {
    DStabilityView(DStabilityController controller) {
        DStabilityModel model = controller.model;
        ResultTable points = new ResultTable("stix-points");
        points.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        Observables.follow(() -> points.show(model.points.get()), model.points);
        Label remark = Nodes.remark("stix-remark", model.remark, "warning-text");
        Button use = new Action(
                        "use-stix",
                        "Use the selected points, or all unless several are selected",
                        () -> controller.use(points.getSelectionModel().getSelectedItems()))
                .disabledWhen(Bindings.isEmpty(points.getItems()))
                .formButton("Use as the levee's points");
        setLeft(form(controller));
        setCenter(Nodes.styled(new VBox(Nodes.growing(points), remark, use), "form"));
    }

    private static VBox form(DStabilityController controller) {
        DStabilityModel model = controller.model;
        Button readFile =
                new Action("read-stix", "Read one file", controller::readFile).formButton("Read a file\u2026");
        Button readFolder = new Action("read-stix-folder", "Read all the files in a folder", controller::readFolder)
                .formButton("Read a folder\u2026");
        TextField levels = field("stix-levels", model.levels);
        levels.setPromptText("from : to : step");
        Button run = new Action("run-stix", "Write the files, and run the console on each", controller::writeAndRun)
                .disabledWhen(model.busy)
                .formButton("Write and run");
        ProgressPanel progress = new ProgressPanel("cancel-stix", model.busy, model.progress, controller::cancel);
        return Nodes.styled(
                new VBox(
                        6,
                        Nodes.label("FILES THAT HAVE BEEN CALCULATED", "section-title"),
                        Nodes.styled(new FlowPane(readFile, readFolder), "states"),
                        Nodes.label("A FILE FOR EACH WATER LEVEL", "section-title"),
                        browsed("Base file", field("stix-base", model.base), controller::chooseBase),
                        Nodes.wide("Levels", levels),
                        browsed("Write into", field("stix-folder", model.folder), controller::chooseFolder),
                        browsed("Console", field("stix-console", model.console), controller::chooseConsole),
                        Nodes.wide("Minutes each", field("stix-timeout", model.minutes)),
                        Nodes.paragraph(
                                "Each file has the first point of the phreatic line at its level, and no results. With no console, the files are only written.",
                                "muted"),
                        Nodes.styled(new HBox(Nodes.styled(run, Styles.ACCENT), progress), "field")),
                "form",
                "aligned",
                "stability-form");
    }

    private static TextField field(String id, StringProperty text) {
        TextField field = Nodes.named(new TextField(), id);
        field.textProperty().bindBidirectional(text);
        return field;
    }

    private static HBox browsed(String label, TextField field, Runnable choose) {
        HBox row = Nodes.wide(label, field);
        row.getChildren().add(new Action(field.getId() + "-browse", "Choose it", choose).formButton("\u2026"));
        return row;
    }
}
