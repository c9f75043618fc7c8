package org.lifeline.ui.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.image.ImageView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.lifeline.figure.ExportSize;
import org.lifeline.figure.Figure;
import org.lifeline.study.export.FigureFiles;
import org.lifeline.ui.control.Appearance;
import org.lifeline.ui.control.DialogMessages;
import org.lifeline.ui.control.ImageConverter;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.service.Messages;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;

/** A chart's preview, with its titles, ranges and size to set before it is copied or saved. */
final class ExportDialog {
    private final GridPane form = Nodes.styled(new GridPane(), "form");
    private final Services services;
    private final ExportController controller;
    private final ExportModel model;
    private final boolean hasRows;

    ExportDialog(Services services, Figure figure) {
        this.services = services;
        controller = new ExportController(services, figure);
        model = controller.model();
        hasRows = figure.up().hasRows();
    }

    void show(FigurePane owner) {
        form.getStylesheets().add(Appearance.stylesheet("chart"));
        form.add(Nodes.label("Preset", "muted"), 0, 0);
        form.add(
                new HBox(
                        4,
                        preset("Page", ExportSize.PAGE),
                        preset("Column", ExportSize.COLUMN),
                        preset("Slide", ExportSize.SLIDE)),
                1,
                0,
                2,
                1);
        row("Size (mm)", "width", "height");
        row("Text (pt), PNG dpi", "font", "dpi");
        row("Title", "title");
        row("Subtitle", "subtitle");
        row("Horizontal axis", "x-from", "x-to");
        row("Vertical axis", "y-from", "y-to");
        Label remark = Nodes.named(Nodes.paragraph(""), "export-remark");
        remark.textProperty().bind(model.remark);
        form.add(remark, 0, form.getRowCount(), 3, 1);

        ImageView preview = Nodes.named(new ImageView(), "preview");
        controller.preview(ImageConverter::clear, preview::setImage);
        Observables.follow(
                () -> {
                    boolean valid = model.drawing.get().isPresent();
                    preview.setOpacity(valid ? 1 : 0.3);
                    remark.getStyleClass().setAll("label", valid ? "muted" : "error-text");
                },
                model.drawing);
        double zoom = Math.min(1.4, owner.scale());
        preview.setPreserveRatio(true);
        preview.setFitWidth(600 * zoom);
        preview.setFitHeight(420 * zoom);
        StackPane sheet = Nodes.styled(new StackPane(preview), "preview");
        sheet.setMinSize(620 * zoom, 440 * zoom);

        List<Messages.Choice> choices = new ArrayList<>(List.of(new Messages.Choice(
                "Copy",
                () -> model.drawing
                        .get()
                        .ifPresent(drawing -> ImageConverter.copy(services, "chart", () -> drawing)))));
        FigureFiles.EXTENSIONS.forEach(kind -> choices.add(
                new Messages.Choice(kind.toUpperCase(Locale.ROOT) + "\u2026", () -> controller.save(kind))));
        new DialogMessages(owner.getScene().getWindow())
                .panel(
                        "Export the chart",
                        new HBox(16, Nodes.whole(form), Nodes.growing(sheet)),
                        choices.toArray(Messages.Choice[]::new));
    }

    private Button preset(String name, ExportSize size) {
        Button button = Nodes.named(new Button(name), "preset-" + name.toLowerCase(Locale.ROOT));
        button.setOnAction(event -> controller.use(size));
        return button;
    }

    private void row(String label, String... names) {
        int row = form.getRowCount();
        form.add(Nodes.whole(Nodes.label(label, "muted")), 0, row);
        for (int index = 0; index < names.length; index++) {
            TextField field = Nodes.named(new TextField(), "export-" + names[index]);
            field.setPrefColumnCount(6);
            field.setAccessibleText(label);
            field.setDisable(hasRows && names[index].startsWith("y-"));
            field.textProperty().bindBidirectional(model.field(names[index]));
            form.add(field, 1 + index, row, 3 - names.length, 1);
        }
    }
}
