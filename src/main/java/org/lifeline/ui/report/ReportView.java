package org.lifeline.ui.report;

import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.lifeline.model.study.ReportSection;
import org.lifeline.model.value.Names;
import org.lifeline.report.ReportFormat;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Appearance;
import org.lifeline.ui.control.CommitField;
import org.lifeline.ui.control.ImageConverter;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.PreviewDialog;
import org.lifeline.ui.service.Messages;
import org.lifeline.ui.service.Observables;

/** The report's dialog: its title page and sections on the left, and a page of the preview on the right. */
public final class ReportView extends PreviewDialog {
    private static final List<Map.Entry<String, ReportFormat>> FORMATS = List.of(
            Map.entry("Word", ReportFormat.DOCX),
            Map.entry("PDF", ReportFormat.PDF),
            Map.entry("HTML", ReportFormat.HTML),
            Map.entry("Excel", ReportFormat.XLSX),
            Map.entry("Open-PSA", ReportFormat.XML));

    private final ReportController controller;
    private final ReportModel model;

    public ReportView(ReportController controller, Window owner) {
        super(owner, controller.model.showing, controller::close);
        this.controller = controller;
        model = controller.model;
    }

    @Override
    protected void show(Region whole) {
        Dialog<ButtonType> shown = open(
                "Write a report",
                whole,
                FORMATS.stream()
                        .map(format -> new Messages.Choice(
                                format.getKey() + "\u2026", () -> controller.write(format.getValue())))
                        .toArray(Messages.Choice[]::new));
        shown.getDialogPane().addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.PAGE_DOWN || key.getCode() == KeyCode.PAGE_UP) {
                turn(key.getCode() == KeyCode.PAGE_DOWN ? 1 : -1);
                key.consume();
            }
        });
        whole.lookup("#report-project").requestFocus();
    }

    @Override
    protected Region build() {
        VBox form = Nodes.styled(
                new VBox(
                        Nodes.label("Title page", "section-title"),
                        details(),
                        Nodes.label("Sections", "section-title"),
                        sections(),
                        alternatives()),
                "report-form");
        ScrollPane left = Nodes.scrolling(form);
        left.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        HBox whole = Nodes.styled(new HBox(Nodes.whole(left), Nodes.growing(preview())), "report");
        whole.getStylesheets().add(Appearance.stylesheet("report"));
        return whole;
    }

    private Node details() {
        GridPane grid = Nodes.styled(new GridPane(), "report-grid");
        for (DetailField field : DetailField.values()) {
            CommitField text =
                    Nodes.named(new CommitField(typed -> controller.set(field, typed)), "report-" + field.key());
            text.setPromptText(field.prompt);
            controller.addEditor(text::commit);
            Observables.follow(() -> text.show(field.in(model.details.get())), model.details);
            Label name = Nodes.whole(Nodes.label(Names.capitalised(field.key()), "muted"));
            name.setLabelFor(text);
            HBox controls = new HBox(4, Nodes.growing(text));
            if (!field.extensions().isEmpty()) {
                controls.getChildren()
                        .add(Nodes.whole(new Action(
                                        "choose-" + field.key(),
                                        "Choose the " + field.key(),
                                        () -> controller.browse(field))
                                .formButton("Choose\u2026")));
            }
            GridPane.setHgrow(controls, Priority.ALWAYS);
            grid.addRow(field.ordinal(), name, controls);
        }
        return grid;
    }

    private Node sections() {
        GridPane grid = Nodes.styled(new GridPane(), "report-grid");
        int rows = (ReportSection.values().length + 1) / 2;
        int place = 0;
        for (ReportSection section : ReportSection.values()) {
            CheckBox box = Nodes.whole(Nodes.named(new CheckBox(section.title()), "section-" + section.key()));
            box.setOnAction(event -> controller.print(section, box.isSelected()));
            Observables.follow(() -> box.setSelected(model.choices.get().prints(section)), model.choices);
            grid.add(box, place / rows, place % rows);
            place++;
        }
        return grid;
    }

    private Node alternatives() {
        VBox list = Nodes.styled(new VBox(), "report-list");
        Runnable tick = () -> list.getChildren().forEach(node -> {
            CheckBox box = (CheckBox) node;
            box.setSelected(model.choices.get().alternatives().contains(box.getText()));
        });
        Observables.follow(
                () -> {
                    list.getChildren()
                            .setAll(model.alternatives.get().stream()
                                    .map(this::alternative)
                                    .toList());
                    tick.run();
                },
                model.alternatives);
        Observables.follow(tick, model.choices);
        return Nodes.shownWhen(
                model.alternatives.map(names -> !names.isEmpty()),
                Nodes.styled(new VBox(Nodes.label("Compare with the base", "section-title"), list), "report-list"));
    }

    private CheckBox alternative(String name) {
        CheckBox box = new CheckBox(name);
        box.setMnemonicParsing(false);
        box.setOnAction(event -> controller.compare(name, box.isSelected()));
        box.disableProperty().bind(model.choices.map(choices -> !choices.analyses(ReportSection.ALTERNATIVES)));
        return box;
    }

    private Region preview() {
        ImageView page = Nodes.named(new ImageView(), "report-page");
        page.setPreserveRatio(true);
        page.setSmooth(true);
        page.opacityProperty().bind(model.busy.map(busy -> busy ? 0.4 : 1));
        Label obstacle = Nodes.named(Nodes.paragraph("", "muted"), "report-obstacle");
        StackPane desk = Nodes.styled(new StackPane(page, obstacle), "report-desk");
        ScrollPane scroller = Nodes.scrolling(desk);
        scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroller.setFocusTraversable(true);
        page.fitWidthProperty().bind(scroller.widthProperty().subtract(40));
        Observables.follow(
                () -> {
                    page.setImage(model.picture.get().map(ImageConverter::of).orElse(null));
                    obstacle.setText(
                            model.picture.get().isPresent()
                                    ? ""
                                    : model.busy.get() ? "Working out the report\u2026" : model.failure.get());
                },
                model.picture,
                model.busy,
                model.failure);
        Observables.follow(() -> scroller.setVvalue(0), model.page);
        return new VBox(pager(), Nodes.growing(scroller));
    }

    private Node pager() {
        Label place = Nodes.named(new Label(), "report-place");
        Observables.follow(
                () -> place.setText(
                        model.pages.get() == 0 ? "" : "Page " + (model.page.get() + 1) + " of " + model.pages.get()),
                model.page,
                model.pages);
        ProgressBar progress = Nodes.shownWhen(model.busy, new ProgressBar());
        progress.progressProperty().bind(model.progress);
        return Nodes.bar(
                new Action("previous-page", "The page before (Page Up)", () -> turn(-1))
                        .disabledWhen(model.page.lessThanOrEqualTo(0))
                        .formButton("Previous"),
                new Action("next-page", "The page after (Page Down)", () -> turn(1))
                        .disabledWhen(model.page.add(1).greaterThanOrEqualTo(model.pages))
                        .formButton("Next"),
                place,
                Nodes.spacer(),
                progress);
    }

    private void turn(int by) {
        controller.turnTo(model.page.get() + by);
    }
}
