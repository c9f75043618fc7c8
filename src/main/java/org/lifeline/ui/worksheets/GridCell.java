package org.lifeline.ui.worksheets;

import java.util.Optional;
import java.util.OptionalDouble;
import javafx.css.PseudoClass;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.TableCell;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetCell;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;
import org.lifeline.ui.control.Nodes;

/** A cell of the grid. The table view recycles these as it scrolls, so each reads all that it shows from the model. */
final class GridCell extends TableCell<Integer, Void> {
    static final int ROW_NUMBER = -1;

    private static final int LONGEST_SHOWN = 200;
    private static final int DIGITS_SHOWN = 6;

    private final SheetModel model;
    private final int position;

    GridCell(SheetModel model, int position) {
        this.model = model;
        this.position = position;
        setContentDisplay(ContentDisplay.RIGHT);
        setOnMouseEntered(entered -> setTooltip(tip().map(Nodes::tooltip).orElse(null)));
    }

    int position() {
        return position;
    }

    boolean isInUse() {
        return getIndex() >= 0
                && getIndex() <= model.order().size()
                && position < model.headers().size();
    }

    @Override
    public void updateIndex(int index) {
        super.updateIndex(index);
        render();
    }

    void render() {
        boolean used = isInUse();
        boolean number = used && position == ROW_NUMBER;
        boolean data = used && !number;
        int place = getIndex();
        CellSelection selection = model.selection();
        SheetCell cell = data ? model.cell(place, position) : SheetCell.EMPTY;
        Optional<Problem> problem = data ? model.problem(place, position) : Optional.empty();
        Optional<Column> column = data ? model.column(position) : Optional.empty();
        boolean active = data && place == selection.row() && position == selection.column();
        boolean numeric = column.filter(Column::isNumeric).isPresent();
        boolean prompt = data && position == 0 && place == model.order().size();

        setText(number ? rowNumber(place) : prompt ? "New row" : shown(cell.text(), numeric));
        setGraphic(
                active
                                && column.filter(
                                                known -> !known.type().choices().isEmpty())
                                        .isPresent()
                        ? Nodes.styled(new FontIcon(Feather.CHEVRON_DOWN), "drop-down")
                        : null);
        flag("unused", !used);
        flag("row-number", number);
        flag("number", numeric);
        flag("hint", prompt || Names.isNoValue(cell.text()));
        flag("formula", cell.formula() != null);
        flag("error", problem.filter(Problem::isError).isPresent());
        flag("warning", problem.filter(found -> !found.isError()).isPresent());
        flag("changed", data && model.change(place, position).isPresent());
        flag("lead", active);
        flag(
                "in-block",
                used
                        && !active
                        && (selection.contains(place, number ? selection.column() : position)
                                || (number && model.isShared(place))));
    }

    private String rowNumber(int place) {
        return place == model.order().size()
                ? "+"
                : Integer.toString(model.table().rowNumber(model.order().indexAt(place)));
    }

    /** Long numbers are rounded for the eye only; the bar under the table shows every digit. */
    private static String shown(String text, boolean numeric) {
        OptionalDouble value =
                numeric && text.length() > DIGITS_SHOWN + 3 ? Numbers.parse(text) : OptionalDouble.empty();
        if (value.isPresent() && Math.abs(value.getAsDouble()) < 1e6) {
            return Numbers.rounded(value.getAsDouble(), DIGITS_SHOWN);
        }
        return text.substring(0, Math.min(LONGEST_SHOWN, text.length())).replace('\n', ' ');
    }

    private Optional<String> tip() {
        if (!isInUse() || position == ROW_NUMBER) {
            return Optional.empty();
        }
        SheetCell.Formula formula = model.cell(getIndex(), position).formula();
        return model.problem(getIndex(), position)
                .map(problem -> problem.fault() + " " + problem.remedy())
                .or(() -> model.change(getIndex(), position))
                .or(() -> Optional.ofNullable(formula).map(own -> "=" + own.text()));
    }

    private void flag(String name, boolean on) {
        pseudoClassStateChanged(PseudoClass.getPseudoClass(name), on);
    }
}
