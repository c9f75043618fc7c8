package org.lifeline.ui.chart;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.kordamp.ikonli.feather.Feather;
import org.lifeline.figure.ChartId;
import org.lifeline.figure.ExportSize;
import org.lifeline.figure.Figure;
import org.lifeline.figure.style.ExportChoices;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Appearance;
import org.lifeline.ui.control.CommitField;
import org.lifeline.ui.control.DialogMessages;
import org.lifeline.ui.control.ImageConverter;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.OptionBoxes;
import org.lifeline.ui.control.Tabs;
import org.lifeline.ui.service.Messages;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;

/** A chart's preview, beside the forms for its style and its size, with the buttons that copy and save it. */
public final class ChartDialog {
    private final Services services;
    private final StyleController style;
    private final ExportController export;
    private final StyleFields fields;

    /** @param plain before its style */
    public ChartDialog(Services services, Figure plain) {
        this(services, plain, Optional.empty(), Set.of());
    }

    ChartDialog(Services services, Figure plain, Optional<FigureModel.Zoom> zoom, Set<String> hidden) {
        this.services = services;
        style = new StyleController(services, plain, zoom, hidden);
        export = new ExportController(services, style);
        fields = new StyleFields(style);
    }

    /** @param toExport true to open at the size, and false at the titles */
    public void show(Window owner, boolean toExport) {
        StyleForms forms = new StyleForms(style, fields);
        Tabs tabs = new Tabs();
        tabs.add("Titles", Nodes.scrolling(forms.titles()));
        tabs.add("Series", Nodes.scrolling(forms.series()));
        tabs.add("Notes", Nodes.scrolling(forms.notes()));
        tabs.add("Look", Nodes.scrolling(forms.look()));
        tabs.add("Size", Nodes.scrolling(size())).setSelected(toExport);
        Label remark = Nodes.remark("style-remark", style.model.remark, "warning-text", "padded");
        VBox form = Nodes.styled(new VBox(scope(), Nodes.growing(tabs), remark, asOnPage()), "chart-form");

        PreviewSheet sheet = new PreviewSheet();
        export.preview(ImageConverter::clear, sheet::show);
        Observables.follow(() -> sheet.fade(export.model.picture.get().isEmpty()), export.model.picture);
        HBox whole = new HBox(12, Nodes.whole(form), Nodes.growing(sheet));
        whole.getStylesheets().add(Appearance.stylesheet("chart"));
        whole.setPrefSize(Math.min(1150, owner.getWidth() - 80), Math.min(560, owner.getHeight() - 190));

        Dialog<ButtonType> dialog = new DialogMessages(owner).panel("Edit and export the chart", whole, buttons());
        dialog.setOnHiding(hiding -> fields.commit());
        Map<KeyCombination, Runnable> keys = whole.getScene().getAccelerators();
        keys.put(KeyCombination.keyCombination("Shortcut+Z"), style::undo);
        keys.put(KeyCombination.keyCombination("Shortcut+Y"), style::redo);
    }

    private Messages.Choice[] buttons() {
        Stream<Messages.Choice> files = ExportChoices.FORMATS.stream()
                .map(kind -> new Messages.Choice(kind.toUpperCase(Locale.ROOT) + "\u2026", () -> {
                    fields.commit();
                    export.save(kind);
                }));
        Messages.Choice copy = new Messages.Choice("Copy", () -> {
            fields.commit();
            export.model.picture.get().ifPresent(picture -> ImageConverter.copy(services, "chart", picture::drawing));
        });
        return Stream.concat(Stream.of(copy), files).toArray(Messages.Choice[]::new);
    }

    private Node scope() {
        StyleModel model = style.model;
        Function<ChartId, String> name = id ->
                id.equals(model.plain.id()) ? "This chart" : id.equals(ChartId.ALL) ? "All charts" : "All of this kind";
        return Nodes.bar(
                Nodes.field("Change", OptionBoxes.plain("style-scope", name, model.scope, style::chooseScope)),
                Nodes.spacer(),
                new Action("style-undo", "Undo (Ctrl+Z)", style::undo)
                        .icon(Feather.CORNER_UP_LEFT)
                        .disabledWhen(model.done.isEqualTo(model.undone))
                        .formButton(""),
                new Action("style-redo", "Redo (Ctrl+Y)", style::redo)
                        .icon(Feather.CORNER_UP_RIGHT)
                        .disabledWhen(model.undone.isEqualTo(0))
                        .formButton(""),
                new Action("style-reset", "Drop the choices that were made for what is being changed", style::reset)
                        .formButton("Reset"));
    }

    private Node asOnPage() {
        return Nodes.shownWhen(
                style.model.asOnPage,
                Nodes.bar(
                        Nodes.growing(
                                Nodes.paragraph("The page's zoom and hidden series are in this export only.", "muted")),
                        new Action(
                                        "style-keep",
                                        "Keep them in the style, for every export and the report",
                                        style::keepAsOnPage)
                                .formButton("Keep Them")));
    }

    private Node size() {
        GridPane grid = StyleForms.grid();
        StyleForms.row(
                grid,
                "Preset",
                preset("Page", ExportSize.PAGE),
                preset("Column", ExportSize.COLUMN),
                preset("Slide", ExportSize.SLIDE));
        List<String> ids = List.of("width", "height", "font", "dpi");
        List<String> names = List.of("Width (mm)", "Height (mm)", "Text (pt)", "PNG (dpi)");
        for (int index = 0; index < ids.size(); index++) {
            int own = index;
            CommitField field = fields.field("export-" + ids.get(own), 6, text -> export.type(own, text));
            Observables.follow(() -> field.show(export.model.typed.get().get(own)), export.model.typed);
            StyleForms.row(grid, names.get(own), field);
        }
        Label remark = Nodes.named(Nodes.paragraph(export.model.remark), "export-remark");
        Observables.follow(
                () -> remark.getStyleClass()
                        .setAll("label", export.model.picture.get().isPresent() ? "muted" : "error-text"),
                export.model.picture);
        grid.add(
                new VBox(
                        6,
                        remark,
                        Nodes.paragraph("The study keeps this size for every chart that you export or copy.", "muted")),
                0,
                grid.getRowCount(),
                2,
                1);
        return grid;
    }

    private Button preset(String name, ExportSize size) {
        Button button = Nodes.named(new Button(name), "preset-" + name.toLowerCase(Locale.ROOT));
        button.setOnAction(event -> export.use(size));
        return button;
    }
}
