package org.lifeline.cli;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.lifeline.analysis.Results;
import org.lifeline.analysis.fragility.StateFit;
import org.lifeline.analysis.fragility.SystemFragility;
import org.lifeline.curve.Lognormal;
import org.lifeline.engine.Estimate;
import org.lifeline.engine.EventResult;
import org.lifeline.model.Hazard;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;
import org.lifeline.study.Project;
import org.lifeline.study.Run;

/** A run's headline results as plain text. */
final class Summary {
    private static final int EVENTS_SHOWN = 11;

    private Summary() {}

    static void print(Run run, boolean withFit, Path folder, PrintStream out) {
        Results results = run.results();
        Project project = run.job().project();
        out.println(Names.brief(results.scenario().modelName()) + " (" + project.modelName()
                + project.config().map(config -> ", " + project.configName()).orElse("") + ")");
        out.println(Names.count(results.facility().components().size(), "component") + "; " + results.samplingLabel());
        out.println();
        table(responses(results), out);
        if (withFit) {
            SystemFragility fragility = results.fragility(results.scenario().basis());
            out.println();
            out.println("System fragility by " + fragility.basis().description() + " (basis "
                    + fragility.basis().key() + "):");
            table(fits(fragility, results.scenario().intensityUnit()), out);
        }
        out.println();
        out.println("Results are in " + folder.toAbsolutePath().normalize());
    }

    private static List<List<String>> responses(Results results) {
        List<List<String>> rows = new ArrayList<>();
        boolean sweep = results.hazard() instanceof Hazard.Sweep;
        rows.add(List.of(
                sweep ? results.intensityLabel() : "Event",
                "Mean loss",
                "Mean output",
                "Recovery (" + results.scenario().timeUnit() + ")"));
        int count = results.events().size();
        int stride = Math.max(1, (count - 1 + EVENTS_SHOWN - 2) / (EVENTS_SHOWN - 1));
        IntStream.range(0, count)
                .filter(index -> index % stride == 0 || index == count - 1)
                .forEach(index -> {
                    EventResult event = results.events().get(index);
                    rows.add(List.of(
                            Names.brief(event.id()),
                            percent(event.loss()),
                            percent(event.output()),
                            results.recoveryTimes()
                                    .map(times -> String.format(Locale.ROOT, "%.1f", times[index]))
                                    .orElse("-")));
                });
        return rows;
    }

    private static List<List<String>> fits(SystemFragility fragility, String unit) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("State", "Median (" + unit + ")", "Beta", ""));
        for (StateFit fit : fragility.states()) {
            Lognormal curve = fit.curve();
            rows.add(List.of(
                    fit.state(),
                    curve == null ? "-" : Numbers.rounded(curve.median(), 3),
                    curve == null ? "-" : Numbers.rounded(curve.beta(), 3),
                    fit.remark()));
        }
        return rows;
    }

    private static String percent(Estimate estimate) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * estimate.mean());
    }

    /** The first column, and one with no header, are text; the others are aligned to the right. */
    private static void table(List<List<String>> rows, PrintStream out) {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String padding = " ".repeat(widths[column] - row.get(column).length());
                line.append("  ")
                        .append(
                                column == 0 || rows.get(0).get(column).isEmpty()
                                        ? row.get(column) + padding
                                        : padding + row.get(column));
            }
            out.println(line.toString().stripTrailing());
        }
    }
}
