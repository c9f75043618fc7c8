package org.lifeline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lifeline.analysis.risk.ReliabilityPoint;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.LoadParser;
import org.lifeline.model.value.Names;
import org.lifeline.study.reliability.RareEventAnalysis;
import org.lifeline.study.reliability.StateVectorInput;
import org.lifeline.study.risk.DStability;
import org.lifeline.study.risk.ReliabilityPointFiles;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "fragility",
        description = "Give (load, beta) points, from D-Stability files or from a limit state.",
        sortOptions = false)
final class FragilityCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    CommandLine.Model.@Nullable CommandSpec spec;

    @Option(
            names = "--stix",
            paramLabel = "FILE_OR_DIR",
            description = "Computed D-Stability files; with --loads, the base file.")
    @Nullable
    Path stix;

    @Option(names = "--loads", paramLabel = "A:B:STEP", description = "The loads, both ends included.")
    @Nullable
    String loads;

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for a .stix file for each load.")
    @Nullable
    Path out;

    @Option(
            names = "--solver",
            paramLabel = "EXE",
            description = "The D-Stability console, to run on each of those files.")
    @Nullable
    Path solver;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            converter = OptionConverters.Count.class,
            description = "The solver's time for each file; by default 3600.")
    int timeout = 3600;

    @Option(names = "--state-vector", paramLabel = "FILE", description = "The distributions of y1 to yn.")
    @Nullable
    Path vector;

    @Option(names = "--event", paramLabel = "EXPR", description = "Failure, as a condition on y1 to yn and the load h.")
    @Nullable
    String event;

    @Option(names = "--seed", paramLabel = "N", description = "The random seed.")
    long seed = 1;

    @Option(names = "--csv", paramLabel = "FILE", description = "Write the points to a file that lifeline risk reads.")
    @Nullable
    Path csv;

    @Option(names = "--json", description = "Print the points as JSON.")
    boolean json;

    FragilityCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InputException, IOException {
        if (csv != null) {
            ReliabilityPointFiles.checkCsv(
                    csv,
                    Stream.of(stix, vector, solver).filter(Objects::nonNull).toList(),
                    Optional.ofNullable(stix == null ? null : out));
        }
        List<Problem> problems = new ArrayList<>();
        List<ReliabilityPoint> points;
        try (ProgressDisplay progress = new ProgressDisplay(terminal)) {
            if (vector != null && event != null && loads != null && stix == null) {
                points = RareEventAnalysis.sweep(
                        StateVectorInput.read(vector, problems).variables(),
                        event,
                        range(loads),
                        seed,
                        progress,
                        problems);
            } else if (stix != null && vector == null && loads == null && solver == null && out == null) {
                points = DStability.read(stix, problems);
            } else if (stix != null && vector == null && loads != null && out != null) {
                String where = " in " + out
                        + (solver == null
                                ? ". Calculate them in D-Stability, and then give that folder as --stix."
                                : ".");
                points = DStability.run(
                        new DStability.Sweep(
                                stix, range(loads), out, Optional.ofNullable(solver), Duration.ofSeconds(timeout)),
                        files -> terminal.note("Wrote " + Names.count(files, "file") + where),
                        progress,
                        problems);
            } else {
                throw usage(
                        "Give --stix alone; or --stix with --loads, --out and perhaps --solver; or --state-vector with --event and --loads.");
            }
        } finally {
            terminal.report(problems);
        }
        if (stix != null && event != null) {
            terminal.warn("--event has no effect with --stix.");
        }
        if (vector != null && (out != null || solver != null)) {
            terminal.warn("--out and --solver have no effect with --state-vector. --csv writes the points.");
        }
        if (csv != null) {
            ReliabilityPointFiles.writeCsv(points, csv);
        }
        if (json) {
            ReliabilityPointFiles.writeJson(points, terminal.out());
        } else if (!points.isEmpty()) {
            TextTable.print(ReliabilityPoint.table(points), terminal.out());
        }
        return problems.stream().anyMatch(Problem::isError) ? LifelineCommand.FAULT : LifelineCommand.DONE;
    }

    private List<Double> range(String text) {
        return LoadParser.range(text)
                .orElseThrow(() -> usage(
                        "'" + text + "' is not a range of loads. Write from:to:step, rising, for up to 1,000 loads."));
    }

    private ParameterException usage(String message) {
        return new ParameterException(Objects.requireNonNull(spec).commandLine(), message);
    }
}
