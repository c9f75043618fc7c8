package org.lifeline.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lifeline.model.config.Setting;
import org.lifeline.model.problem.InputException;
import org.lifeline.study.run.SimulationBackend;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Do everything that the config asks for.", sortOptions = false)
final class RunCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final SimulationBackend backend;

    @Mixin
    final StudyArguments source = new StudyArguments();

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the results.")
    @Nullable
    Path out;

    @Mixin
    final SamplingOptions sampling = new SamplingOptions();

    @Option(names = "--vector-figures", description = "Write each chart as SVG and PDF too.")
    boolean vectors;

    @Option(names = "--no-figures", description = "Draw no charts.")
    boolean noFigures;

    @Option(
            names = "--catalogue-years",
            paramLabel = "YEARS",
            description = "The years that the events stand for, which gives the average annual loss.")
    @Nullable
    String years;

    @Option(
            names = "--component-tables",
            negatable = true,
            description = "Write the tables by component and type, or not.")
    @Nullable
    Boolean componentTables;

    RunCommand(Terminal terminal, SimulationBackend backend) {
        this.backend = backend;
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InputException {
        return new BatchRun(
                        terminal,
                        sampling.applied(source.open())
                                .with(Setting.HAZARD_CATALOGUE_YEARS, years)
                                .with(Setting.COMPONENT_TABLES, componentTables))
                .on(backend)
                .asConfigured(!noFigures, vectors)
                .threads(source.threads)
                .into(out)
                .run();
    }
}
