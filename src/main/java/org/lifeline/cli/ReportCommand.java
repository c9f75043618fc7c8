package org.lifeline.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lifeline.model.problem.InputException;
import org.lifeline.report.ReportFormat;
import org.lifeline.study.Run;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "report", description = "Run a study, and write its report.", sortOptions = false)
final class ReportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    final StudyOptions source = new StudyOptions();

    @Mixin
    final SamplingOptions sampling = new SamplingOptions();

    @Mixin
    final TopEventOptions top = new TopEventOptions();

    @Option(
            names = "--out",
            paramLabel = "FILE",
            required = true,
            description = "The report: .docx, .html, .xlsx, or .xml for Open-PSA.")
    @Nullable
    Path out;

    ReportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InputException {
        Path file = Objects.requireNonNull(out);
        ReportFormat.of(file);
        Run run = new Batch(terminal, top.applied(sampling.applied(source.open())))
                .threads(sampling.threads)
                .simulate();
        run.notes().forEach(terminal::note);
        terminal.out().println("Wrote " + run.report(file, Optional.empty(), share -> terminal.stopIfInterrupted()));
        run.rows().discard();
        return LifelineCommand.DONE;
    }
}
