package org.lifeline.format.risk;

import java.util.List;
import org.lifeline.format.table.ColumnFinder;
import org.lifeline.format.table.ColumnRole;
import org.lifeline.format.table.IntensityColumn;
import org.lifeline.format.text.TableHead;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.problem.ColumnChoices;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;

/** The two columns of a table of hazard: an intensity, and how often it is exceeded. */
record HazardTableColumns(IntensityColumn intensities, FrequencyColumn frequency) {
    static HazardTableColumns of(TableHead head, IntensityMeasure model, ColumnChoices choices, List<Problem> problems)
            throws InputException {
        ColumnFinder finder = new ColumnFinder(head, choices);
        FrequencyColumn frequency = FrequencyColumn.find(finder, head, choices);
        int place = finder.requireOrLast(
                ColumnRole.intensity(model), header -> FrequencyColumn.isIn(List.of(header)), "Head one intensity.");
        IntensityColumn intensities = IntensityColumn.of(head, finder, place, model, problems);
        finder.report(problems);
        return new HazardTableColumns(intensities, frequency);
    }
}
