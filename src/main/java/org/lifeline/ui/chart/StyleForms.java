package org.lifeline.ui.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.lifeline.figure.Annotation;
import org.lifeline.figure.Axis;
import org.lifeline.figure.Series;
import org.lifeline.figure.style.ChartStyle;
import org.lifeline.figure.style.StyleOption;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.CommitField;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.service.Observables;

/** The pages of the chart's dialog that set its style. */
final class StyleForms {
    private final StyleController controller;
    private final StyleModel model;
    private final StyleFields fields;

    StyleForms(StyleController controller, StyleFields fields) {
        this.controller = controller;
        this.fields = fields;
        model = controller.model;
    }

    /** A form whose second column takes the spare width. */
    static GridPane grid() {
        GridPane grid = Nodes.styled(new GridPane(), "form");
        ColumnConstraints growing = new ColumnConstraints();
        growing.setHgrow(Priority.ALWAYS);
        grid.getColumnConstraints().addAll(new ColumnConstraints(), growing);
        return grid;
    }

    static void row(GridPane grid, String name, Node... controls) {
        Label label = Nodes.whole(Nodes.label(name, "muted"));
        label.setLabelFor(controls[0]);
        Arrays.stream(controls).forEach(Nodes::growing);
        grid.addRow(grid.getRowCount(), label, Nodes.styled(new HBox(controls), "field"));
    }

    private static void across(GridPane grid, Node node) {
        grid.add(node, 0, grid.getRowCount(), GridPane.REMAINING, 1);
    }

    Node titles() {
        GridPane grid = grid();
        row(grid, "Title", text(StyleOption.TITLE, "None"));
        row(grid, "Subtitle", text(StyleOption.SUBTITLE, "None"));
        if (model.plain.id().hasSubject()) {
            across(
                    grid,
                    Nodes.paragraph(
                            "In either, {subject} stands for "
                                    + Names.quote(model.plain.id().subject()) + ".",
                            "muted"));
        }
        across(grid, Nodes.label("Horizontal axis", "section-title"));
        axis(
                grid,
                model.plain.across(),
                StyleOption.X_LABEL,
                StyleOption.X_FROM,
                StyleOption.X_TO,
                StyleOption.X_SCALE);
        if (!model.plain.up().hasRows()) {
            across(grid, Nodes.label("Vertical axis", "section-title"));
            axis(
                    grid,
                    model.plain.up(),
                    StyleOption.Y_LABEL,
                    StyleOption.Y_FROM,
                    StyleOption.Y_TO,
                    StyleOption.Y_SCALE);
        }
        return grid;
    }

    private void axis(
            GridPane grid, Axis usual, StyleOption label, StyleOption from, StyleOption to, StyleOption scale) {
        row(grid, "Label", text(label, "None"));
        row(
                grid,
                "From, to",
                text(from, Numbers.rounded(usual.range().from(), 4)),
                text(to, Numbers.rounded(usual.range().to(), 4)));
        row(grid, "Scale", fields.choice(ChartStyle.Key.of(scale)));
    }

    Node look() {
        GridPane grid = grid();
        row(grid, "Colours", fields.choice(ChartStyle.Key.of(StyleOption.COLOURS)));
        row(grid, "Legend", fields.choice(ChartStyle.Key.of(StyleOption.LEGEND)));
        row(grid, "Typeface", fields.typeface());
        row(grid, "Text size (%)", text(StyleOption.TEXT_PERCENT, "100"));
        row(grid, "Title size (%)", text(StyleOption.TITLE_PERCENT, "100"));
        row(grid, "", fields.shown(ChartStyle.Key.of(StyleOption.GRID), "Grid lines"));
        across(grid, Nodes.label("House style", "section-title"));
        across(
                grid,
                Nodes.paragraph(
                        "A file that takes the styles of all charts and of each kind, and the size, to another project.",
                        "muted"));
        across(
                grid,
                Nodes.styled(
                        new HBox(
                                new Action(
                                                "save-house-style",
                                                "Save this study's styles as a house style",
                                                controller::saveHouseStyle)
                                        .formButton("Save House Style\u2026"),
                                new Action(
                                                "apply-house-style",
                                                "Apply a house style to this study",
                                                controller::applyHouseStyle)
                                        .formButton("Apply One\u2026")),
                        "field"));
        return grid;
    }

    Node series() {
        GridPane grid = grid();
        grid.addRow(0, new Label(), Nodes.label("Name", "muted"), Nodes.label("Colour", "muted"));
        List<String> groups =
                model.plain.series().stream().map(Series::group).distinct().toList();
        for (String group : groups) {
            CommitField name = fields.text(
                    new ChartStyle.Key(StyleOption.NAME, group), group.isEmpty() ? "The values" : Names.brief(group));
            name.setDisable(group.isEmpty());
            int row = grid.getRowCount();
            grid.addRow(
                    row,
                    fields.shown(new ChartStyle.Key(StyleOption.VISIBILITY, group), ""),
                    name,
                    fields.colour(new ChartStyle.Key(StyleOption.COLOUR, group)));
            if (model.plain.series().stream()
                    .anyMatch(series ->
                            series.group().equals(group) && series.form().isLine())) {
                CommitField width = fields.text(new ChartStyle.Key(StyleOption.WIDTH, group), "Width");
                grid.addRow(
                        row,
                        Nodes.whole(fields.choice(new ChartStyle.Key(StyleOption.LINE, group))),
                        Nodes.whole(width));
            }
        }
        if (grid.getColumnCount() > 3) {
            grid.add(Nodes.label("Line", "muted"), 3, 0);
        }
        return grid;
    }

    Node notes() {
        boolean rows = model.plain.up().hasRows();
        VBox list = new VBox(4);
        // A row stays while its note changes, so that Tab leads on to its next field.
        Observables.follow(
                () -> {
                    int count = model.style.get().annotations().size();
                    list.getChildren()
                            .remove(
                                    Math.min(count, list.getChildren().size()),
                                    list.getChildren().size());
                    IntStream.range(list.getChildren().size(), count)
                            .forEach(index -> list.getChildren().add(note(index, rows)));
                },
                model.style);
        HBox buttons = Nodes.styled(
                new HBox(add("note", "Note", true, true), add("vertical", "Vertical line", true, false)), "field");
        // The new note's text is the next thing to type.
        buttons.addEventHandler(
                ActionEvent.ACTION,
                added -> list.getChildren().stream()
                        .reduce((earlier, later) -> later)
                        .map(row -> (CommitField) row.lookup(".text-field"))
                        .ifPresent(text -> {
                            text.applyCss();
                            text.requestFocus();
                            text.selectAll();
                        }));
        if (!rows) {
            buttons.getChildren().add(add("horizontal", "Horizontal line", false, true));
        }
        return Nodes.styled(
                new VBox(
                        buttons,
                        Nodes.paragraph(
                                rows
                                        ? "With an x it is a line. With none it is a note, wherever there is room."
                                        : "With x and y it is a note at that point, with one of them a line, and with neither a note wherever there is room.",
                                "muted"),
                        list),
                "form");
    }

    private Button add(String id, String text, boolean withX, boolean withY) {
        return new Action(
                        "add-" + id,
                        "Add a " + text.toLowerCase(Locale.ROOT),
                        () -> controller.addAnnotation(withX && withY ? "Note" : "Limit", withX, withY))
                .icon(Feather.PLUS)
                .formButton(text);
    }

    private Node note(int index, boolean rows) {
        Supplier<Optional<Annotation>> own =
                () -> model.style.get().annotations().stream().skip(index).findFirst();
        Function<Annotation, List<String>> cells = note -> List.of(note.text(), shown(note.x()), shown(note.y()));
        HBox row = Nodes.styled(new HBox(), "field");
        for (int place = 0; place < (rows ? 2 : 3); place++) {
            int cell = place;
            String name = List.of("text", "x", "y").get(cell);
            CommitField field = fields.field(
                    "note-" + index + "-" + name,
                    4,
                    typed -> own.get().ifPresent(note -> {
                        List<String> now = new ArrayList<>(cells.apply(note));
                        now.set(cell, typed);
                        controller.changeAnnotation(note, now.get(0), now.get(1), now.get(2));
                    }));
            field.setPromptText(name);
            field.setAccessibleText(name);
            Observables.follow(
                    () -> own.get()
                            .ifPresent(note -> field.show(cells.apply(note).get(cell))),
                    model.style);
            row.getChildren().add(cell == 0 ? Nodes.growing(field) : field);
        }
        row.getChildren()
                .add(new Action(
                                "remove-note-" + index,
                                "Remove it",
                                () -> own.get().ifPresent(controller::removeAnnotation))
                        .icon(Feather.X)
                        .formButton(""));
        return row;
    }

    private static String shown(double value) {
        return Double.isNaN(value) ? "" : Numbers.exact(value);
    }

    private CommitField text(StyleOption option, String prompt) {
        return fields.text(ChartStyle.Key.of(option), prompt);
    }
}
