package org.lifeline.ui.restoration;

import java.util.Optional;
import org.lifeline.analysis.restoration.DowntimeStatements;
import org.lifeline.analysis.restoration.DowntimeTables;
import org.lifeline.analysis.restoration.Restoration;
import org.lifeline.figure.Figure;
import org.lifeline.figure.chart.RestorationFigures;
import org.lifeline.model.value.DataTable;

/**
 * A repair plan as the page shows it. Make it in the background: the percentiles of a large model take seconds.
 *
 * @param outcome when all lines are back, in a sentence
 * @param gain what one more stream would bring
 * @param caveat the warning, or an empty text if there is none; absent until the samples are in
 */
record PlanDisplay(
        Figure gantt,
        Figure capacity,
        DataTable lines,
        DataTable checkpoints,
        DataTable comparison,
        String outcome,
        String gain,
        String method,
        Optional<String> caveat) {
    /** The first number of streams is the chosen one. */
    static PlanDisplay of(Restoration restoration) {
        Restoration.Staffing chosen = restoration.first();
        RestorationFigures figures = new RestorationFigures(restoration);
        DowntimeTables tables = new DowntimeTables(restoration);
        DowntimeStatements words = new DowntimeStatements(restoration);
        DataTable lines = tables.lines(chosen.sampled());
        return new PlanDisplay(
                figures.typical(chosen),
                figures.capacity(),
                new DataTable(
                        lines.headers(), lines.rows().subList(1, lines.rows().size())),
                tables.checkpoints(restoration, chosen),
                tables.streams(restoration),
                words.headline(chosen.sampled()),
                words.outcome(chosen.typical()),
                words.method(chosen.sampled().system().outcomes()),
                Optional.empty());
    }
}
