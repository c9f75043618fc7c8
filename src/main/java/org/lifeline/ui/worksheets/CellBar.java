package org.lifeline.ui.worksheets;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.lifeline.model.config.Setting;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetCell;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.ValueType;
import org.lifeline.ui.control.Nodes;

/** Under the table: where the active cell is, all that it holds, and its problem or else its column's help. */
final class CellBar extends VBox {
    private final Label place = Nodes.named(Nodes.whole(Nodes.label("", "strong")), "cell-place");
    private final Label content = Nodes.named(Nodes.label(""), "cell-content");
    private final Label advice = Nodes.named(Nodes.label(""), "cell-advice");

    CellBar() {
        getStyleClass().add("cell-bar");
        getChildren().addAll(new HBox(12, place, content), advice);
    }

    void show(SheetModel state) {
        CellSelection at = state.selection();
        SheetCell cell = state.cell(at.row(), at.column());
        SheetCell.Formula formula = cell.formula();
        String keys = IntStream.range(0, state.headers().size())
                .filter(position -> position != at.column()
                        && state.column(position).filter(Column::isKey).isPresent())
                .mapToObj(position -> state.cell(at.row(), position).text())
                .filter(text -> !text.isBlank())
                .collect(Collectors.joining(", "));
        place.setText("Row " + state.table().rowNumber(state.order().indexAt(at.row()))
                + (keys.isEmpty() ? "" : " (" + Names.brief(keys) + ")") + ", "
                + Names.brief(state.headers().get(at.column())));
        content.setText((formula == null ? "" : "=" + formula.text() + "   gives   ")
                + cell.text().replace('\n', ' '));
        Optional<Problem> problem = state.problem(at.row(), at.column());
        Optional<Setting> setting = state.table().name() == SheetName.SYSTEM_META
                ? Setting.named(state.cell(at.row(), state.table().position(Column.META_PARAMETER))
                        .text())
                : Optional.empty();
        advice.setText(problem.map(found -> found.fault() + " " + found.remedy())
                .or(() -> setting.map(Setting::help))
                .orElse(help(state.column(at.column()))));
        advice.getStyleClass()
                .setAll(
                        "label",
                        problem.map(found -> found.severity().label() + "-text").orElse("muted"));
    }

    static String help(Optional<Column> column) {
        return column.map(known -> known.help()
                        + (known.type() instanceof ValueType.Numeric numeric
                                ? " It takes " + numeric.expected() + "."
                                : "")
                        + known.defaultValue()
                                .map(value -> " Empty means " + value + ".")
                                .orElse(""))
                .orElse("A column of your own. It is kept, and affects no result.");
    }
}
