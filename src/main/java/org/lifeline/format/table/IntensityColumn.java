package org.lifeline.format.table;

import java.io.Serializable;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.lifeline.format.text.RowInput;
import org.lifeline.format.text.TableHead;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;

/**
 * A table's column of intensities, and what the table says that they are: in its header, or in columns such as
 * {@code unit} and {@code IMT}.
 *
 * @param measure as far as it is stated
 * @param assumed the same, with the model's in place of what is not stated
 * @param nameColumn -1 if there is none
 * @param unitColumn -1 if there is none
 */
public record IntensityColumn(
        int place, IntensityMeasure measure, IntensityMeasure assumed, int nameColumn, int unitColumn)
        implements Serializable {
    private static final ColumnRole NAME = ColumnRole.named("measure", "imt|imtype|(intensity)?measure(type)?");
    private static final ColumnRole UNIT = ColumnRole.named("unit", "(im|iml|intensity)?units?|uom");
    private static final Pattern UNIT_IN_TITLE =
            Pattern.compile("(?i)(?:\\bin |units? ?[:=]? ?|[(\\[])([^\\s,;()\\[\\]\"]+?)[.:]?(?=[\\s,;)\\]\"]|$)");

    public static IntensityColumn of(
            TableHead head, ColumnFinder finder, int place, IntensityMeasure model, List<Problem> problems)
            throws InputException {
        IntensityMeasure headed = ColumnRole.measureIn(head.header().get(place));
        int name = finder.find(NAME);
        // Among observations, "units" may also count or name the items.
        int unit = finder.unused().stream()
                        .anyMatch(column -> UNIT.isIn(List.of(head.header().get(column)))
                                && (head.firstRow().isEmpty()
                                        || new IntensityMeasure("", first(head, column)).hasKnownUnit()))
                ? finder.find(UNIT)
                : -1;
        IntensityMeasure stated = new IntensityMeasure(
                headed.name().isEmpty() ? first(head, name) : headed.name(),
                headed.unit().isEmpty() ? first(head, unit) : headed.unit());
        if (stated.unit().isEmpty()) {
            warnOfTitle(head, model, problems);
        }
        return new IntensityColumn(
                place,
                stated,
                new IntensityMeasure(
                        stated.name().isEmpty() ? model.name() : stated.name(),
                        stated.unit().isEmpty() ? model.unit() : stated.unit()),
                name,
                unit);
    }

    /** The current row's value, not converted. */
    public double read(RowInput rows) throws InputException {
        requireSameMeasure(rows);
        return rows.number(place);
    }

    public void requireSameMeasure(RowInput rows) throws InputException {
        String name = rows.field(nameColumn);
        String unit = rows.field(unitColumn);
        if (!name.isEmpty()
                && !name.equals(assumed.name())
                && new IntensityMeasure(name, "").factorTo(assumed).isEmpty()) {
            throw rows.fault(
                    nameColumn,
                    "This row is of another measure than " + assumed.name() + ".",
                    "Keep only the rows of the model's measure.");
        }
        if (!unit.isEmpty()
                && !unit.equals(assumed.unit())
                && !new IntensityMeasure("", unit).unitFactorTo(assumed).equals(OptionalDouble.of(1))) {
            throw rows.fault(
                    unitColumn,
                    "This row is in another unit than " + assumed.unit() + ".",
                    "Give all rows in one unit, and put it in the header.");
        }
    }

    /** A title is free text, so a unit in it is only queried. */
    private static void warnOfTitle(TableHead head, IntensityMeasure model, List<Problem> problems) {
        UNIT_IN_TITLE
                .matcher(head.preamble())
                .results()
                .map(found -> new IntensityMeasure("", found.group(1)))
                .filter(titled ->
                        titled.hasKnownUnit() && titled.unitFactorTo(model).orElse(1) != 1)
                .findFirst()
                .ifPresent(titled -> problems.add(Problem.warning(
                        head.file(),
                        "The title mentions " + titled.unit()
                                + ", but the header gives no unit, so the values are read as " + model.unit() + ".",
                        "Put their unit in the header, in brackets.")));
    }

    private static String first(TableHead head, int column) {
        return column >= 0 && column < head.firstRow().size() ? head.firstRow().get(column) : "";
    }
}
