package org.lifeline.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifeline.analysis.Results;
import org.lifeline.analysis.damage.FocalScenarioDamage;
import org.lifeline.analysis.restoration.DowntimeStatements;
import org.lifeline.analysis.uncertainty.Uncertainty;
import org.lifeline.curve.Quantiles;
import org.lifeline.engine.EventResult;
import org.lifeline.model.Hazard;
import org.lifeline.model.Scenario;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Names;

/** The report's chapters on the results: fragility, loss and restoration. */
final class ResultChapters {
    private final ReportContent reportContent;
    private final ReportOutline outline;
    private final Results results;
    private final Scenario scenario;

    ResultChapters(ReportContent reportContent, ReportOutline outline) {
        this.reportContent = reportContent;
        this.outline = outline;
        results = reportContent.results;
        scenario = results.scenario();
    }

    void summary() {
        outline.chapter("Summary");
        long errors = reportContent.provenance.problems().stream()
                .filter(Problem::isError)
                .count();
        int remarks = reportContent.warnings().size();
        outline.text(scenario.modelName() + " was simulated at " + results.samplingLabel() + ". "
                + (remarks == 0
                        ? "The checks found nothing."
                        : "Read these results with the " + Names.count(remarks, "item") + " under Warnings"
                                + (errors > 0 ? ", which include " + Names.count(errors, "error") + "." : ".")));
        reportContent.exposure.ifPresent(
                exposure -> outline.text(exposure.facility().lossStatement(exposure.baseline())));
        reportContent.uncertainty().flatMap(Uncertainty::annual).ifPresent(annual -> outline.text(annual.statement()));
        results.annualRisk().ifPresent(risk -> {
            outline.text(risk.statement());
            outline.table("How often the events bring the system to each state.", risk.states());
        });
        outline.table(
                "System fragility by " + scenario.basis().description() + ", as lognormal curves in "
                        + scenario.measure().name() + ".",
                results.fits(scenario.basis()));
        DataTable.Builder cases =
                DataTable.headed("Scenario", "Mean loss (%)", "Loss exceeded 1 time in 10 (%)", "Mean output (%)");
        for (ReportContent.Case each : reportContent.cases) {
            FocalScenarioDamage damage = each.damage();
            cases.row(
                    damage.focalScenario().title(),
                    percent(damage.event().loss().mean()),
                    percent(Quantiles.of(damage.losses(), 0.9)),
                    percent(damage.event().output().mean()));
        }
        outline.table("The focal scenarios.", cases.build());
        reportContent.restoration.ifPresent(chapter -> chapter.summary(outline));
        outline.picture(reportContent.systemPictures.get(0));
    }

    void results() {
        outline.chapter("Results");
        outline.section("The whole system");
        reportContent.systemPictures.stream().skip(1).forEach(outline::picture);
        if (results.hazard() instanceof Hazard.EventSet) {
            outline.table(
                    "The means of all " + results.hazard().size() + ".",
                    results.overview().table(scenario.timeUnit()));
        }
        DataTable.Builder response = DataTable.headed(Stream.concat(
                        Stream.of(
                                results.hazard() instanceof Hazard.Sweep
                                        ? scenario.measure().label()
                                        : "Event",
                                "Mean loss (%)",
                                "Its standard error",
                                "Mean output (%)",
                                "Its standard error",
                                "Recovery (" + scenario.timeUnit() + ")"),
                        scenario.stateNames().stream().map(state -> "P(" + state.replaceFirst(" .*", "") + ")"))
                .toList());
        for (int index = 0; index < results.events().size(); index++) {
            EventResult event = results.events().get(index);
            List<Object> cells = new ArrayList<>(List.of(
                    results.hazard() instanceof Hazard.Sweep
                            ? new DataTable.Value(event.id(), event.intensity(), true)
                            : event.id(),
                    percent(event.loss().mean()),
                    DataTable.Value.decimals(100 * event.loss().standardError(), 2),
                    percent(event.output().mean()),
                    DataTable.Value.decimals(100 * event.output().standardError(), 2),
                    DataTable.Value.decimals(
                            results.recoveryTimes().isPresent()
                                    ? results.recoveryTimes().get()[index]
                                    : Double.NaN,
                            1)));
            IntStream.range(0, scenario.stateNames().size())
                    .forEach(state -> cells.add(DataTable.Value.decimals(
                            event.exceedance(scenario.basis(), state).mean(), 3)));
            response.rowOf(cells);
        }
        outline.series(
                "The system's response, and the probability of each state by "
                        + scenario.basis().description()
                        + (results.hazard().isPartial() ? ", for some of the events." : "."),
                response.build());
        if (results.recoveryTimes().isPresent()) {
            outline.text(DowntimeStatements.RECOVERY_CAUTION + " Go by the sampled downtime.");
        }
        for (ReportContent.Case each : reportContent.cases) {
            outline.section(each.damage().focalScenario().title());
            outline.table(
                    "Damage by component type (" + each.damage().focalScenario().title() + ").",
                    each.damage().table());
            each.damagePictures().forEach(outline::picture);
        }
    }

    void restoration() {
        outline.chapter("Restoration");
        reportContent.restoration.ifPresentOrElse(
                chapter -> chapter.write(outline),
                () -> outline.text(
                        "No repairs were planned, since the recovery data or the plan's settings are missing or faulty."));
    }

    private static DataTable.Value percent(double share) {
        return DataTable.Value.decimals(100 * share, 1);
    }
}
