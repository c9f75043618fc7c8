package org.lifeline.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lifeline.model.config.Setting;
import org.lifeline.model.problem.InputException;
import org.lifeline.study.Study;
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

    @Option(
            names = "--samples",
            paramLabel = "N",
            converter = CountConverter.class,
            description = "Samples at each intensity or event.")
    @Nullable
    Integer samples;

    @Option(names = "--seed", paramLabel = "N", description = "The random seed.")
    @Nullable
    Long seed;

    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = CountConverter.class,
            description = "The number of threads, which does not change the results.")
    @Nullable
    Integer threads;

    @Option(names = "--no-figures", description = "Draw no charts.")
    boolean noFigures;

    RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InputException {
        Study study = source.open();
        if (samples != null) {
            study = study.with(Setting.HAZARD_NUM_SAMPLES, samples.toString());
        }
        if (seed != null) {
            study = study.with(Setting.RANDOM_SEED, seed.toString());
        }
        return new Batch(terminal, study)
                .asConfigured(!noFigures)
                .threads(threads)
                .into(out)
                .run();
    }
}
