package org.lifeline.format.text;

import java.io.Closeable;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;
import org.lifeline.model.value.ValueType;
import org.lifeline.model.value.ValueTypes;

/** The rows of a table, one at a time and as text, with errors that name the place. */
public abstract class RowInput implements Closeable {
    private final TableHead head;
    private final DecimalMark decimals;
    private List<String> fields = List.of();
    private int line;

    protected RowInput(TableHead head, DecimalMark decimals) {
        this.head = head;
        this.decimals = decimals;
    }

    /** Moves to the next row, if there is one. */
    public abstract boolean next() throws InputException;

    /** A line past the largest int is reported with no number. */
    protected final void moveTo(long number, List<String> tidied) {
        line = number > Integer.MAX_VALUE ? 0 : (int) number;
        fields = tidied;
    }

    public final TableHead head() {
        return head;
    }

    public final String name() {
        return head.file();
    }

    public final List<String> header() {
        return head.header();
    }

    /** The line on which the current row starts. */
    public final int line() {
        return line;
    }

    /** The text in a column of the current row; empty if there is none, or no such column. */
    public final String field(int column) {
        return column >= 0 && column < fields.size() ? fields.get(column) : "";
    }

    /** The text in a column of the current row, which must have one. */
    public final String text(int column) throws InputException {
        if (Names.isNoValue(field(column))) {
            throw fault(column, "The value is missing.", "Fill it in, or delete the row.");
        }
        return field(column);
    }

    public final double number(int column) throws InputException {
        String text = text(column);
        if (decimals.makesDoubtful(text)) {
            throw fault(
                    column,
                    "This could be thousands, or a decimal.",
                    "Write it with no separator for thousands, and with the decimal mark of the other numbers.");
        }
        OptionalDouble number = Numbers.parse(
                decimals == DecimalMark.COMMA && Numbers.isAmbiguous(text) ? text.replace(',', '.') : text);
        if (number.isEmpty()) {
            ValueType.Objection objection = ValueTypes.NUMBER.objection(text).orElseThrow();
            throw fault(column, objection.what(), objection.remedy());
        }
        return number.getAsDouble();
    }

    /** An error in a column of the current row, or in the header before the first row is read. */
    public final InputException fault(int column, String what, String remedy) {
        return new InputException(Problem.inFile(name(), what, remedy).at(line, header().get(column), field(column)));
    }

    protected final InputException faultInRow(@Nullable String value, String what, String remedy) {
        return new InputException(Problem.inFile(name(), what, remedy).at(line, null, value));
    }
}
