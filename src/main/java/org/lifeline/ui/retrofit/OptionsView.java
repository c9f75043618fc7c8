package org.lifeline.ui.retrofit;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.retrofit.OptionField;
import org.lifeline.ui.control.CommitField;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.service.Observables;

/** The table of options, whose cells are fields to type in. There is always an empty row at its end. */
final class OptionsView extends VBox {
    private static final Set<KeyCode> ROW_KEYS = Set.of(KeyCode.ENTER, KeyCode.UP, KeyCode.DOWN);

    private final OptionsController controller;
    private final OptionsModel model;
    private final ListView<Integer> list = Nodes.named(new ListView<>(), "option-rows");

    OptionsView(OptionsController controller, RetrofitActions actions) {
        this.controller = controller;
        model = controller.model;
        HBox headers = Nodes.styled(new HBox(Nodes.label("", "row-number")), "option-row", "option-headers");
        for (OptionField field : OptionField.values()) {
            Label header = sized(Nodes.label(field.label(), "strong"), field);
            header.setTooltip(Nodes.tooltip(field.help()));
            headers.getChildren().add(header);
        }
        list.setFocusTraversable(false);
        list.setCellFactory(any -> new RowCell());
        // The items are only the rows' places, so that typing never rebuilds the row that has the focus.
        Observables.follow(
                () -> {
                    int wanted = model.rows.get().size() + 1;
                    list.getItems()
                            .remove(
                                    Math.min(wanted, list.getItems().size()),
                                    list.getItems().size());
                    list.getItems()
                            .addAll(IntStream.range(list.getItems().size(), wanted)
                                    .boxed()
                                    .toList());
                },
                model.rows);
        Label errors =
                Nodes.remark("option-errors", model.problems.map(problems -> listed(problems, true)), "error-text");
        Label remarks =
                Nodes.remark("option-remarks", model.problems.map(problems -> listed(problems, false)), "muted");
        Label advice = Nodes.paragraph(
                "Give each option a name, a target and a cost. To strengthen a component or a type, give a median factor or a"
                        + " library type. To buy spares, give their number. For any other change, such as a second transformer,"
                        + " save it as an alternative and name that as the target. Rows with one name are one option.",
                "muted");
        HBox buttons = Nodes.styled(
                new HBox(
                        actions.addSelected.formButton("Add selected components"),
                        actions.paste.formButton("Paste table"),
                        actions.load.formButton("Load\u2026"),
                        actions.save.formButton("Save\u2026")),
                "field");
        // Its height is fixed, or a new message would push the row that is being typed out of view.
        ScrollPane messages =
                Nodes.named(new ScrollPane(Nodes.styled(new VBox(errors, remarks), "form")), "option-messages");
        messages.setFitToWidth(true);
        getChildren().addAll(Nodes.styled(new VBox(advice, buttons), "form"), headers, Nodes.growing(list), messages);
    }

    /** Rows out of view have no fields, so the list is scrolled to the row first. */
    private void focus(int place, OptionField field) {
        if (place < 0
                || place >= list.getItems().size()
                || !(list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow)) {
            return;
        }
        list.layout();
        flow.scrollTo(place);
        list.layout();
        if (flow.getVisibleCell(place) instanceof RowCell row) {
            Objects.requireNonNull(row.fields.get(field)).requestFocus();
        }
    }

    private static String listed(List<Problem> problems, boolean errors) {
        List<Problem> own =
                problems.stream().filter(problem -> problem.isError() == errors).toList();
        int most = 20;
        return own.stream().limit(most).map(Problem::withoutFile).collect(Collectors.joining("\n"))
                + (own.size() > most ? "\nAnd " + (own.size() - most) + " more." : "");
    }

    private static <T extends Region> T sized(T node, OptionField field) {
        boolean text = field == OptionField.OPTION || field == OptionField.TARGET || field == OptionField.LIBRARY_TYPE;
        node.setMaxWidth(Double.MAX_VALUE);
        return text ? Nodes.growing(Nodes.styled(node, "option-text")) : Nodes.styled(node, "option-number");
    }

    private final class RowCell extends ListCell<Integer> {
        private final Map<OptionField, CommitField> fields = new EnumMap<>(OptionField.class);
        private final Label number = Nodes.label("", "muted", "row-number");
        private final HBox row = Nodes.styled(new HBox(number), "option-row");
        private final Button delete = Nodes.styled(new Button("", new FontIcon(Feather.X)), Styles.FLAT, "delete-row");
        private int place = -1;

        RowCell() {
            for (OptionField field : OptionField.values()) {
                CommitField cell = sized(new CommitField(text -> controller.set(place, field, text)), field);
                cell.setAccessibleText(field.label());
                cell.focusedProperty().addListener((changed, before, focused) -> {
                    if (focused) {
                        model.current.set(place);
                    }
                });

                controller.addEditor(cell::commit);
                if (field == OptionField.TARGET || field == OptionField.LIBRARY_TYPE) {
                    cell.suggest(() -> model.suggestions(field));
                }
                // After the completions, which have the first call on the keys.
                cell.addEventFilter(KeyEvent.KEY_PRESSED, key -> move(key, cell, field));
                fields.put(field, cell);
                row.getChildren().add(cell);
            }
            delete.setAccessibleText("Delete the row");
            delete.setFocusTraversable(false);
            delete.setOnAction(event -> controller.delete(place));
            row.getChildren().add(delete);
            setPrefWidth(0);
            getStyleClass().add("option-cell");
            Observables.follow(this::show, model.rows, model.problems);
        }

        @Override
        protected void updateItem(@Nullable Integer item, boolean empty) {
            super.updateItem(item, empty);
            int next = item == null ? -1 : item;
            if (next != place && place >= 0) {
                fields.values().forEach(CommitField::commit);
            }
            place = next;
            setGraphic(item == null ? null : row);
            show();
        }

        /** As in a spreadsheet. Enter goes down the column, or to the start of the empty row at the end. */
        private void move(KeyEvent key, CommitField cell, OptionField field) {
            boolean wraps = key.getCode() == KeyCode.TAB
                    && (key.isShiftDown()
                            ? field == OptionField.OPTION && place > 0
                            : field == OptionField.SPARE_TIME
                                    && place < model.rows.get().size());
            if (key.isConsumed() || (!wraps && !ROW_KEYS.contains(key.getCode()))) {
                return;
            }
            key.consume();
            int next = place + (key.getCode() == KeyCode.UP || key.isShiftDown() ? -1 : 1);
            cell.commit();
            if (wraps) {
                focus(next, key.isShiftDown() ? OptionField.SPARE_TIME : OptionField.OPTION);
            } else {
                focus(
                        next,
                        key.getCode() == KeyCode.ENTER
                                        && next == model.rows.get().size()
                                ? OptionField.OPTION
                                : field);
            }
        }

        private void show() {
            number.setText(Integer.toString(place + 1));
            delete.setVisible(place < model.rows.get().size());
            fields.forEach((field, cell) -> {
                cell.setId("option-" + (place + 1) + "-" + field.header());
                cell.show(model.row(place).get(field));
                cell.pseudoClassStateChanged(Styles.STATE_DANGER, model.isFaulty(place, field));
            });
        }
    }
}
