package org.lifeline.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lifeline.model.problem.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Do everything that the config asks for.", sortOptions = false)
final class RunCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    final StudyOptions source = new StudyOptions();

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the results.")
    @Nullable
    Path out;

    @Mixin
    final SamplingOptions sampling = new SamplingOptions();

    @Option(names = "--vector-figures", description = "Write each chart as SVG and PDF too.")
    boolean vectors;

    @Option(names = "--no-figures", description = "Draw no charts.")
    boolean noFigures;

    RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InputException {
        return new Batch(terminal, sampling.applied(source.open()))
                .asConfigured(!noFigures, vectors)
                .threads(sampling.threads)
                .into(out)
                .run();
    }
}
