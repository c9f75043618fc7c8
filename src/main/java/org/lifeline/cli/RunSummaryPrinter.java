package org.lifeline.cli;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lifeline.analysis.Results;
import org.lifeline.analysis.fragility.SystemFragility;
import org.lifeline.analysis.restoration.DowntimeTables;
import org.lifeline.analysis.restoration.Restoration;
import org.lifeline.analysis.restoration.RestorationFindings;
import org.lifeline.analysis.restoration.SampledDowntime;
import org.lifeline.engine.EventResult;
import org.lifeline.model.Hazard;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Names;
import org.lifeline.study.project.Project;
import org.lifeline.study.run.Run;

/** A run's headline results as plain text. */
final class RunSummaryPrinter {
    private static final int ROWS_SHOWN = 11;

    private RunSummaryPrinter() {}

    static void print(
            Run run, Optional<RestorationFindings> restoration, boolean withFit, Path folder, PrintStream out) {
        Results results = run.results();
        Project project = run.job().project();
        out.println(Names.brief(results.scenario().modelName()) + " (" + project.modelName()
                + project.config().map(config -> ", " + project.configName()).orElse("") + ")");
        out.println(Names.count(results.facility().components().size(), "component") + "; " + results.samplingLabel());
        out.println();
        TextTable.print(results.hazard().isPartial() ? results.overview().table() : responses(results), out);
        restoration.ifPresent(found -> printDowntime(found, out));
        results.annualRisk().ifPresent(risk -> {
            out.println();
            out.println(risk.statement());
            TextTable.print(risk.states(), out);
        });
        if (withFit) {
            SystemFragility fragility = results.fragility(results.scenario().basis());
            out.println();
            out.println("System fragility by " + fragility.basis().description() + " (basis "
                    + fragility.basis().key() + "):");
            TextTable.print(results.fits(fragility.basis()), out);
        }
        out.println();
        out.println("Results are in " + folder.toAbsolutePath().normalize());
    }

    private static void printDowntime(RestorationFindings found, PrintStream out) {
        Restoration first = found.scenarios().get(0);
        DowntimeTables tables = new DowntimeTables(first);
        String streams = Names.count(first.first().streams(), "repair stream");
        found.sweep().ifPresent(sweep -> {
            out.println();
            out.println("Downtime on " + streams + ", from " + Names.count(sweep.outcomes(), "outcome")
                    + " at each level:");
            TextTable.print(thinned(tables.levels(sweep)), out);
        });
        for (Restoration restoration : found.scenarios()) {
            SampledDowntime sampled = restoration.first().sampled();
            out.println();
            out.println(Names.brief(restoration.focalScenario().title()) + ", on " + streams + ", from "
                    + Names.count(sampled.system().outcomes(), "outcome") + ":");
            int lines = sampled.lines().size();
            TextTable.print(tables.lines(sampled).first(1 + ROWS_SHOWN), out);
            if (lines > ROWS_SHOWN) {
                out.println("  and " + (lines - ROWS_SHOWN) + " more; lifeline restore --json lists all.");
            }
        }
    }

    private static DataTable responses(Results results) {
        DataTable.Builder table = DataTable.headed(
                results.hazard() instanceof Hazard.Sweep ? results.intensityLabel() : "Event",
                "Mean loss",
                "Mean output");
        for (EventResult event : results.events()) {
            table.row(
                    Names.brief(event.id()),
                    DataTable.Value.decimals(100 * event.loss().mean(), 1).followedBy("%"),
                    DataTable.Value.decimals(100 * event.output().mean(), 1).followedBy("%"));
        }
        return thinned(table.build());
    }

    /** Every so many rows, and the last. */
    private static DataTable thinned(DataTable table) {
        int count = table.rows().size();
        int stride = Math.max(1, (count - 1 + ROWS_SHOWN - 2) / (ROWS_SHOWN - 1));
        return new DataTable(
                table.headers(),
                IntStream.range(0, count)
                        .filter(index -> index % stride == 0 || index == count - 1)
                        .mapToObj(table.rows()::get)
                        .toList());
    }
}
