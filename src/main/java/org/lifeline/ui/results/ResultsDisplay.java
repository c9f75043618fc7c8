package org.lifeline.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lifeline.analysis.Results;
import org.lifeline.figure.Figure;
import org.lifeline.figure.chart.EventFigures;
import org.lifeline.figure.chart.SystemFigures;
import org.lifeline.model.FragilityBasis;
import org.lifeline.model.Hazard;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.DataTable;
import org.lifeline.study.run.Run;
import org.lifeline.ui.document.Document;

/**
 * A run's results as the page shows them. Make it in the background: the figures of a large model take seconds.
 *
 * @param sampling which run it is, and its number of samples
 * @param events the loss, the output and the scatter of an event set; none for a range of intensities
 */
record ResultsDisplay(
        String sampling,
        String notes,
        Figure fragility,
        DataTable fits,
        Figure loss,
        Figure output,
        Figure lines,
        List<Figure> events,
        Optional<AnnualLoss> annual) {
    /** For an event set that has annual rates. */
    record AnnualLoss(String statement, Figure exceedance, DataTable rates) {}

    /** @param run empty while the results are only those found so far */
    record Request(Results results, Optional<Document.Outcome> run, FragilityBasis basis) {}

    static ResultsDisplay of(Request request) {
        Results results = request.results();
        SystemFigures figures = new SystemFigures(results, Optional.empty());
        return new ResultsDisplay(
                request.run().map(Document.Outcome::name).orElse("So far") + ": " + results.samplingLabel(),
                request.run().map(own -> notes(own.run())).orElse(""),
                figures.fragility(request.basis()),
                results.fits(request.basis()),
                figures.loss(),
                figures.output(),
                figures.lines(),
                results.hazard() instanceof Hazard.EventSet ? EventFigures.of(results) : List.of(),
                results.annualRisk()
                        .map(risk ->
                                new AnnualLoss(risk.statement(), EventFigures.lossExceedance(risk), risk.states())));
    }

    private static String notes(Run run) {
        return Stream.concat(run.cautions().stream().map(Problem::fault), run.notes().stream())
                .collect(Collectors.joining(" "));
    }
}
