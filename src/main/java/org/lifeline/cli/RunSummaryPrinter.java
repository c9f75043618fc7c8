package org.lifeline.cli;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.lifeline.analysis.Results;
import org.lifeline.analysis.fragility.SystemFragility;
import org.lifeline.engine.EventResult;
import org.lifeline.model.Hazard;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Names;
import org.lifeline.study.project.Project;
import org.lifeline.study.run.Run;

/** A run's headline results as plain text. */
final class RunSummaryPrinter {
    private static final int EVENTS_SHOWN = 11;

    private RunSummaryPrinter() {}

    static void print(Run run, boolean withFit, Path folder, PrintStream out) {
        Results results = run.results();
        Project project = run.job().project();
        out.println(Names.brief(results.scenario().modelName()) + " (" + project.modelName()
                + project.config().map(config -> ", " + project.configName()).orElse("") + ")");
        out.println(Names.count(results.facility().components().size(), "component") + "; " + results.samplingLabel());
        out.println();
        TextTable.print(
                results.hazard().isPartial()
                        ? results.overview().table(results.scenario().timeUnit())
                        : responses(results),
                out);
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

    private static DataTable responses(Results results) {
        DataTable.Builder table = DataTable.headed(
                results.hazard() instanceof Hazard.Sweep ? results.intensityLabel() : "Event",
                "Mean loss",
                "Mean output",
                "Recovery (" + results.scenario().timeUnit() + ")");
        int count = results.events().size();
        int stride = Math.max(1, (count - 1 + EVENTS_SHOWN - 2) / (EVENTS_SHOWN - 1));
        IntStream.range(0, count)
                .filter(index -> index % stride == 0 || index == count - 1)
                .forEach(index -> {
                    EventResult event = results.events().get(index);
                    table.row(
                            Names.brief(event.id()),
                            DataTable.Value.decimals(100 * event.loss().mean(), 1)
                                    .followedBy("%"),
                            DataTable.Value.decimals(100 * event.output().mean(), 1)
                                    .followedBy("%"),
                            DataTable.Value.decimals(
                                    results.recoveryTimes()
                                            .map(times -> times[index])
                                            .orElse(Double.NaN),
                                    1));
                });
        return table.build();
    }
}
