package org.lifeline.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lifeline.model.problem.InputException;
import org.lifeline.report.ReportFormat;
import org.lifeline.study.export.CalibrationMinutes;
import org.lifeline.study.export.ReportExport;
import org.lifeline.study.project.Job;
import org.lifeline.study.project.Study;
import org.lifeline.study.project.WriteOutcome;
import org.lifeline.study.reliability.WeakPointAnalysis;
import org.lifeline.study.run.Run;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "report", description = "Run a study, and write its report.", sortOptions = false)
final class ReportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    final StudyArguments source = new StudyArguments();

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

    @Option(
            names = "--minutes",
            description = "Write only the minutes of the calibration: each changed curve, why, and the effect.")
    boolean minutes;

    ReportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InputException {
        Path file = Objects.requireNonNull(out);
        ReportFormat.of(file);
        Study study = top.applied(sampling.applied(source.open()));
        if (minutes) {
            CalibrationMinutes.write(study, file, share -> terminal.stopIfInterrupted());
            terminal.out().println("Wrote " + file);
            return LifelineCommand.DONE;
        }
        ReportExport.check(study.project(), file);
        BatchRun batch = new BatchRun(terminal, study).threads(source.threads);
        Job job = batch.job();
        if (top.areGiven()) {
            // A report does without its weak points if it must, but not when they were asked for by name.
            new WeakPointAnalysis(job).check();
        }
        Run run = batch.simulate(job);
        run.notes().forEach(terminal::note);
        WriteOutcome written;
        try (ProgressDisplay progress = new ProgressDisplay(terminal, "Analysing")) {
            written = ReportExport.write(run, file, Optional.empty(), progress);
        }
        terminal.report(written);
        terminal.out().println("Wrote " + file);
        run.rows().discard();
        return LifelineCommand.DONE;
    }
}
