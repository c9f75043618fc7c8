package org.lifeline.ui.export;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.lifeline.figure.ExportSize;
import org.lifeline.figure.style.ExportChoices;
import org.lifeline.model.value.Numbers;
import org.lifeline.ui.chart.ChartDialog;
import org.lifeline.ui.chart.PreviewSheet;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Appearance;
import org.lifeline.ui.control.ImageConverter;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.OptionBoxes;
import org.lifeline.ui.control.PreviewDialog;
import org.lifeline.ui.control.Tabs;
import org.lifeline.ui.service.Messages;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.OptionList;

/** The dialog of a run's charts: the set to export or the figure being combined on the left, and a preview on the right. */
public final class ExportAllView extends PreviewDialog {
    private static final Map<ExportSize, String> PRESETS =
            Map.of(ExportSize.PAGE, "Page", ExportSize.COLUMN, "Column", ExportSize.SLIDE, "Slide");

    private final ExportAllController controller;
    private final ExportAllModel model;

    public ExportAllView(ExportAllController controller, Window owner) {
        super(owner, controller.model.showing, controller::close);
        this.controller = controller;
        model = controller.model;
    }

    @Override
    protected void show(Region whole) {
        open(
                "Export and combine this run's charts",
                whole,
                new Messages.Choice("Export All\u2026", controller::export));
        Map<KeyCombination, Runnable> keys = whole.getScene().getAccelerators();
        keys.put(KeyCombination.keyCombination("Shortcut+Z"), controller::undo);
        keys.put(KeyCombination.keyCombination("Shortcut+Y"), controller::redo);
    }

    @Override
    protected Region build() {
        Tabs tabs = new Tabs();
        tabs.add("What to export", set(), model.page, ExportAllModel.Page.EXPORT);
        tabs.add(
                "Combined figures",
                Nodes.scrolling(new CombineView(controller.combine, model)),
                model.page,
                ExportAllModel.Page.COMBINE);
        VBox form = Nodes.styled(
                new VBox(
                        Nodes.growing(tabs),
                        Nodes.shownWhen(model.listing, Nodes.label("Working out more charts\u2026", "muted", "padded")),
                        Nodes.shownWhen(
                                model.stale,
                                Nodes.paragraph(
                                        "These results are stale: the model has changed since the run.",
                                        "warning-text",
                                        "padded"))),
                "chart-form");
        HBox whole = new HBox(12, Nodes.whole(form), Nodes.growing(preview()));
        whole.getStylesheets().add(Appearance.stylesheet("chart"));
        return whole;
    }

    private Node set() {
        HBox formats = Nodes.styled(new HBox(Nodes.label("Formats", "muted")), "ticks");
        for (String format : ExportChoices.FORMATS) {
            formats.getChildren()
                    .add(tick(
                            format,
                            format.toUpperCase(Locale.ROOT),
                            own -> own.formats().contains(format),
                            (own, on) -> own.withFormat(format, on)));
        }
        CheckBox tables =
                tick("tables", "The run's tables", ExportChoices::tables, (own, on) -> own.withFiles(on, own.report()));
        CheckBox report = tick(
                "report",
                "with report.html",
                own -> own.tables() && own.report(),
                (own, on) -> own.withFiles(own.tables(), on));
        report.disableProperty().bind(tables.selectedProperty().not());
        ComboBox<ExportSize> size = OptionBoxes.plain(
                "export-size",
                own -> PRESETS.getOrDefault(own, "Your own") + ", " + Numbers.exact(own.width()) + " mm wide",
                model.choices.map(own -> OptionList.of(
                        Stream.of(ExportSize.PAGE, ExportSize.COLUMN, ExportSize.SLIDE, own.size())
                                .distinct()
                                .toList(),
                        own.size())),
                chosen -> controller.change(own -> own.withSize(chosen)));
        return Nodes.styled(
                new VBox(
                        Nodes.growing(new ChartChecklist(controller)),
                        formats,
                        Nodes.wide("Size", size),
                        Nodes.styled(new HBox(tables, report), "ticks")),
                "form");
    }

    private CheckBox tick(
            String id,
            String text,
            Predicate<ExportChoices> isOn,
            BiFunction<ExportChoices, Boolean, ExportChoices> set) {
        CheckBox box = Nodes.named(new CheckBox(text), "export-" + id);
        box.setOnAction(event -> controller.change(own -> set.apply(own, box.isSelected())));
        Observables.follow(() -> box.setSelected(isOn.test(model.choices.get())), model.choices);
        return box;
    }

    private Node preview() {
        PreviewSheet sheet = new PreviewSheet();
        Label obstacle = Nodes.named(Nodes.paragraph(model.obstacle, "padded"), "chart-obstacle");
        sheet.getChildren().addAll(obstacle, Nodes.shownWhen(model.drawing, new ProgressIndicator()));
        Observables.follow(
                () -> sheet.show(model.preview
                        .get()
                        .map(own -> ImageConverter.of(own.image()))
                        .orElse(null)),
                model.preview);
        Observables.follow(() -> sheet.fade(model.drawing.get()), model.drawing);
        Label name = Nodes.named(
                Nodes.label(
                        model.preview.map(
                                shown -> shown.map(own -> own.picture().name()).orElse("")),
                        "muted"),
                "chart-file");
        HBox tools = Nodes.bar(
                name,
                Nodes.spacer(),
                new Action(
                                "edit-previewed",
                                "Edit this chart's style",
                                () -> model.preview
                                        .get()
                                        .flatMap(ExportAllModel.Preview::plain)
                                        .ifPresent(plain -> new ChartDialog(controller.services(), plain)
                                                .show(sheet.getScene().getWindow(), false)))
                        .disabledWhen(model.preview.map(shown ->
                                shown.flatMap(ExportAllModel.Preview::plain).isEmpty()))
                        .formButton("Edit\u2026"),
                new Action(
                                "copy-previewed",
                                "Copy this chart as a picture",
                                () -> model.preview
                                        .get()
                                        .ifPresent(own -> ImageConverter.copy(
                                                controller.services(), "chart", own.picture()::drawing)))
                        .formButton("Copy"));
        for (String format : ExportChoices.FORMATS) {
            tools.getChildren()
                    .add(new Action("save-" + format, "Save this chart alone", () -> controller.save(format))
                            .formButton(format.toUpperCase(Locale.ROOT) + "\u2026"));
        }
        tools.disableProperty().bind(model.drawing.or(model.preview.isEqualTo(Optional.empty())));
        return new VBox(Nodes.growing(sheet), tools);
    }
}
