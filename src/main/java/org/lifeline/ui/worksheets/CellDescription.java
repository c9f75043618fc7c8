package org.lifeline.ui.worksheets;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lifeline.model.config.Setting;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetCell;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.ValueType;

/**
 * The active cell in words.
 *
 * @param place its row and column
 * @param content all that it holds, with its formula
 * @param advice its problem, or else its column's help
 */
record CellDescription(String place, String content, String advice, Optional<Problem> problem) {
    static CellDescription of(SheetModel model) {
        CellSelection at = model.selection();
        SheetCell cell = model.cell(at.row(), at.column());
        SheetCell.Formula formula = cell.formula();
        String keys = IntStream.range(0, model.headers().size())
                .filter(position -> position != at.column()
                        && model.column(position).filter(Column::isKey).isPresent())
                .mapToObj(position -> model.cell(at.row(), position).text())
                .filter(text -> !text.isBlank())
                .collect(Collectors.joining(", "));
        Optional<Problem> problem = model.problem(at.row(), at.column());
        Optional<Setting> setting = model.table().name() == SheetName.SYSTEM_META
                ? Setting.named(model.cell(at.row(), model.table().position(Column.META_PARAMETER))
                        .text())
                : Optional.empty();
        return new CellDescription(
                "Row " + model.table().rowNumber(model.activeIndex())
                        + (keys.isEmpty() ? "" : " (" + Names.brief(keys) + ")") + ", "
                        + Names.brief(model.headers().get(at.column())),
                (formula == null ? "" : "=" + formula.text() + "   gives   ")
                        + cell.text().replace('\n', ' '),
                problem.map(found -> found.fault() + " " + found.remedy())
                        .or(() -> model.change(at.row(), at.column()))
                        .or(() -> setting.map(Setting::help))
                        .orElse(help(model.column(at.column()))),
                problem);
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
