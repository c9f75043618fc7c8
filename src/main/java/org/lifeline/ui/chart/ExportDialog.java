package org.lifeline.ui.chart;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.lifeline.curve.Interval;
import org.lifeline.figure.Axis;
import org.lifeline.figure.Drawing;
import org.lifeline.figure.ExportSize;
import org.lifeline.figure.Figure;
import org.lifeline.figure.MissingGlyphs;
import org.lifeline.format.file.AtomicFileWriter;
import org.lifeline.format.file.OutputCheck;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;
import org.lifeline.study.export.FigureFiles;
import org.lifeline.ui.control.DialogMessages;
import org.lifeline.ui.control.ImageConverter;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.service.LatestOnlyWorker;
import org.lifeline.ui.service.Messages;
import org.lifeline.ui.service.Services;

/** A chart's preview, with its titles, ranges and size to set before it is copied or saved. */
final class ExportDialog {
    private static final List<ExportSize> PRESETS = List.of(ExportSize.PAGE, ExportSize.COLUMN, ExportSize.SLIDE);
    private static final List<String> PRESET_NAMES = List.of("Page", "Column", "Slide");
    private static final double MOST_PIXELS = 60e6;

    private final Services services;
    private final Figure figure;
    private final Map<String, TextField> fields = new HashMap<>();
    private final GridPane form = Nodes.styled(new GridPane(), "form");
    private final ImageView preview = Nodes.named(new ImageView(), "preview");
    private final Label remark = Nodes.named(Nodes.paragraph(""), "export-remark");
    private final LatestOnlyWorker<Drawing, Image> painter;

    private record Export(Figure figure, Drawing drawing) {
        List<String> write(Path file, String kind) throws InputException {
            OutputCheck.file(file);
            AtomicFileWriter.write(file, FigureFiles.content(kind, figure, drawing));
            return MissingGlyphs.warnings(drawing, kind);
        }
    }

    ExportDialog(Services services, Figure figure) {
        this.services = services;
        this.figure = figure;
        painter = new LatestOnlyWorker<>(
                services.background(),
                ImageConverter::clear,
                (drawing, image) -> preview.setImage(image),
                services.messages().failure("The chart could not be drawn"));
    }

    void show() {
        HBox presets = new HBox(4);
        for (int index = 0; index < PRESETS.size(); index++) {
            ExportSize preset = PRESETS.get(index);
            Button button = Nodes.named(
                    new Button(PRESET_NAMES.get(index)),
                    "preset-" + PRESET_NAMES.get(index).toLowerCase(Locale.ROOT));
            button.setOnAction(event -> use(preset.fitting(figure)));
            presets.getChildren().add(button);
        }
        form.add(Nodes.label("Preset", "muted"), 0, 0);
        form.add(presets, 1, 0, 2, 1);
        row("Size (mm)", "width", "height");
        row("Text (pt), PNG dpi", "font", "dpi");
        row("Title", "title");
        row("Subtitle", "subtitle");
        row("Horizontal axis", "x-from", "x-to");
        row("Vertical axis", "y-from", "y-to");
        form.add(remark, 0, form.getRowCount(), 3, 1);
        remark.setStyle("-fx-pref-width: 22em;");
        field("title").setText(Names.oneLine(figure.title()));
        field("subtitle").setText(Names.oneLine(figure.subtitle()));
        fill("x", figure.across());
        fill("y", figure.up());
        use(ExportSize.PAGE.fitting(figure));
        fields.values().forEach(field -> field.textProperty().addListener((changed, before, text) -> refresh()));
        refresh();

        double zoom = Math.min(1.4, services.preferences().zoomProperty().get());
        preview.setPreserveRatio(true);
        preview.setFitWidth(600 * zoom);
        preview.setFitHeight(420 * zoom);
        StackPane sheet = Nodes.styled(new StackPane(preview), "preview");
        sheet.setMinSize(620 * zoom, 440 * zoom);
        List<Messages.Choice> choices = new ArrayList<>(List.of(new Messages.Choice(
                "Copy", () -> read().ifPresent(export -> ImageConverter.copy(services, "chart", export::drawing)))));
        FigureFiles.EXTENSIONS.forEach(kind -> choices.add(new Messages.Choice(
                kind.toUpperCase(Locale.ROOT) + "\u2026",
                () -> read().ifPresent(export -> services.saveWithWarnings(
                        "Export the chart", figure.name(), List.of(kind), file -> export.write(file, kind))))));
        DialogMessages.overMainWindow()
                .panel(
                        "Export the chart",
                        new HBox(16, Nodes.whole(form), Nodes.growing(sheet)),
                        choices.toArray(Messages.Choice[]::new));
    }

    private void row(String label, String... names) {
        int row = form.getRowCount();
        form.add(Nodes.whole(Nodes.label(label, "muted")), 0, row);
        for (int index = 0; index < names.length; index++) {
            TextField field = Nodes.named(new TextField(), "export-" + names[index]);
            field.setPrefColumnCount(6);
            field.setAccessibleText(label);
            fields.put(names[index], field);
            form.add(field, 1 + index, row, 3 - names.length, 1);
        }
    }

    private void fill(String prefix, Axis axis) {
        field(prefix + "-from")
                .setText(axis.hasRows() ? "" : Numbers.rounded(axis.range().from(), 5));
        field(prefix + "-to")
                .setText(axis.hasRows() ? "" : Numbers.rounded(axis.range().to(), 5));
        Stream.of("-from", "-to").forEach(end -> field(prefix + end).setDisable(axis.hasRows()));
    }

    private void use(ExportSize exportSize) {
        Map.of(
                        "width",
                        exportSize.width(),
                        "height",
                        exportSize.height(),
                        "font",
                        exportSize.fontSize(),
                        "dpi",
                        (double) exportSize.dotsPerInch())
                .forEach((name, value) -> field(name).setText(Numbers.exact(value)));
    }

    private void refresh() {
        Optional<Export> export = read();
        preview.setOpacity(export.isPresent() ? 1 : 0.3);
        export.ifPresent(valid -> painter.submit(valid.drawing()));
    }

    /** What the form describes; if it is faulty, the remark says how. */
    private Optional<Export> read() {
        ExportSize exportSize = new ExportSize(number("width"), number("height"), number("font"), (int) number("dpi"));
        Interval x = new Interval(number("x-from"), number("x-to"));
        Interval y = new Interval(number("y-from"), number("y-to"));
        Figure chosen = figure.titled(
                        field("title").getText(), field("subtitle").getText())
                .over(x, y);
        Drawing drawing = exportSize.drawing(chosen);
        String fault = "";
        if (!(exportSize.width() >= 30
                && exportSize.width() <= 1200
                && exportSize.height() >= 30
                && exportSize.height() <= 1200)) {
            fault = "Give a width and a height from 30 to 1200 mm.";
        } else if (!(exportSize.fontSize() >= 4
                && exportSize.fontSize() <= Math.min(exportSize.width(), exportSize.height()) / 6)) {
            fault = "Give a text size from 4 to " + (int) (Math.min(exportSize.width(), exportSize.height()) / 6)
                    + " points, or make the chart larger.";
        } else if (exportSize.dotsPerInch() < 50
                || drawing.pixels().getWidth() * drawing.pixels().getHeight() > MOST_PIXELS) {
            fault = "Give a resolution of 50 dpi or more, which makes no more than 60 million pixels.";
        } else if (!chosen.across().range().equals(x)
                || !(chosen.up().hasRows() || chosen.up().range().equals(y))) {
            fault = "Give each axis two rising numbers, above 0 if it is logarithmic.";
        }
        remark.setText(
                fault.isEmpty()
                        ? "A PNG has " + drawing.pixels().width + " \u00d7 " + drawing.pixels().height
                                + " pixels. SVG and PDF are vector drawings, and CSV holds the chart's data."
                        : fault);
        remark.getStyleClass().setAll("label", fault.isEmpty() ? "muted" : "error-text");
        return fault.isEmpty() ? Optional.of(new Export(chosen, drawing)) : Optional.empty();
    }

    private double number(String name) {
        return Nodes.number(field(name).getText()).orElse(Double.NaN);
    }

    private TextField field(String name) {
        return Objects.requireNonNull(fields.get(name));
    }
}
