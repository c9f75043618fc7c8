package org.lifeline.ui.restoration;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Names;
import org.lifeline.ui.chart.ResultTable;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.service.Observables;

/** Small building blocks that the tabs of the Restoration page share. */
final class RestorationNodes {
    private static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");

    private RestorationNodes() {}

    /** Fills a node from a result. It is hidden while there is none, and pale while it is stale. */
    static <T, N extends Node> N showing(PageResult<T> result, N node, Consumer<T> fill) {
        Observables.follow(
                () -> {
                    node.setVisible(result.value.get().isPresent());
                    result.value.get().ifPresent(fill);
                },
                result.value);
        Observables.follow(() -> node.pseudoClassStateChanged(STALE, result.stale.get()), result.stale);
        return Nodes.styled(node, "planned");
    }

    /** A row of joined buttons, one for each value, of which the present one is pressed. */
    static <T> HBox pills(ObservableValue<T> present, Consumer<T> chosen, List<Map.Entry<T, String>> choices) {
        HBox row = new HBox();
        row.setAlignment(Pos.CENTER_LEFT);
        for (Map.Entry<T, String> choice : choices) {
            int place = row.getChildren().size();
            ToggleButton button = Nodes.named(
                    Nodes.styled(
                            new ToggleButton(choice.getValue()),
                            place == 0
                                    ? Styles.LEFT_PILL
                                    : place == choices.size() - 1 ? Styles.RIGHT_PILL : Styles.CENTER_PILL),
                    "choose-" + Names.key(choice.getValue()).replace("'", ""));
            Runnable show = () -> button.setSelected(choice.getKey().equals(present.getValue()));
            button.setOnAction(event -> {
                chosen.accept(choice.getKey());
                show.run();
            });
            Observables.follow(show, present);
            row.getChildren().add(button);
        }
        return Nodes.whole(row);
    }

    /**
     * Makes a table whose rows are the lines show and set the selected one.
     *
     * @param rowsBefore those above the first line's
     * @return what shows other rows in it
     */
    static Consumer<DataTable> ofLines(ResultTable table, IntegerProperty selectedLine, int rowsBefore) {
        Runnable select = () -> table.getSelectionModel().clearAndSelect(selectedLine.get() + rowsBefore);
        BooleanProperty filling = new SimpleBooleanProperty();
        table.getSelectionModel().selectedIndexProperty().addListener((changed, before, row) -> {
            if (!filling.get() && row.intValue() >= 0) {
                selectedLine.set(row.intValue() - rowsBefore);
            }
        });
        selectedLine.addListener((changed, before, line) -> {
            if (line.intValue() + rowsBefore != table.getSelectionModel().getSelectedIndex()) {
                select.run();
            }
        });
        return rows -> {
            filling.set(true);
            table.show(rows);
            table.getColumns().forEach(column -> column.setSortable(false));
            select.run();
            filling.set(false);
        };
    }
}
