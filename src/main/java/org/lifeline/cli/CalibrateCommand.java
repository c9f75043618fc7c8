package org.lifeline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.calibration.Target;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.study.calibration.FacilityCalibration;
import org.lifeline.study.calibration.FittedData;
import org.lifeline.study.calibration.TargetEvidence;
import org.lifeline.study.project.Job;
import org.lifeline.study.project.Study;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "calibrate",
        description = "Find the factors on some types' medians that explain a record of facilities, or a target curve.",
        sortOptions = false)
final class CalibrateCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    final StudyArguments source = new StudyArguments();

    @ArgGroup(multiplicity = "1")
    TargetOptions given = new TargetOptions();

    @Option(
            names = "--type",
            paramLabel = "NAME",
            arity = "1..*",
            description = "The types in doubt; by default those that are saved with the target.")
    List<String> types = new ArrayList<>();

    @Option(
            names = "--state",
            paramLabel = "NAME",
            description = "The system state that the target counts. By default one state is the top event, and several"
                    + " are matched by name.")
    @Nullable
    String state;

    @Mixin
    final ColumnOptions columns = new ColumnOptions();

    @Mixin
    final SamplingOptions sampling = new SamplingOptions();

    @Option(names = "--json", description = "Print the factors as JSON.")
    boolean json;

    /** The three ways to give a target. */
    static final class TargetOptions {
        @Option(
                names = "--observed",
                paramLabel = "FILE",
                description = "The record of real facilities, in any form that fit reads.")
        @Nullable
        Path observed;

        @Option(
                names = "--curve",
                paramLabel = "MEDIAN:BETA",
                description = "A lognormal target curve, in the model's unit.")
        @Nullable
        String curve;

        @Option(names = "--target", paramLabel = "NAME", description = "A target that was saved in the window.")
        @Nullable
        String saved;
    }

    CalibrateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InputException, IOException {
        Study study = sampling.applied(source.open());
        Job job = new BatchRun(terminal, study).threads(source.threads).job();
        Target target = target(job);
        TargetEvidence evidence = TargetEvidence.of(
                job,
                state == null ? target : target.standingFor(state),
                job.scenario().basis(),
                columns.choices().advice());
        terminal.report(evidence.problems());
        if (types.isEmpty() && target.doubted().isEmpty()) {
            throw new InputException("--type", "No type is in doubt.", "Name one or more with --type.");
        }
        FacilityCalibration found;
        try (ProgressDisplay progress = new ProgressDisplay(terminal, "Calibrating")) {
            found = FacilityCalibration.of(job, evidence, types.isEmpty() ? target.doubted() : types, progress);
        }
        if (json) {
            found.writeJson(terminal.out());
        } else {
            terminal.out().println(evidence.summary());
            TextTable.print(found.table(), terminal.out());
        }
        found.warnings().forEach(terminal::warn);
        return LifelineCommand.DONE;
    }

    private Target target(Job job) throws InputException {
        IntensityMeasure measure = job.scenario().measure();
        if (given.curve != null) {
            return Target.lognormal(given.curve, measure)
                    .orElseThrow(() -> new InputException(
                            "--curve",
                            Names.quote(String.valueOf(given.curve)) + " is not a median and a beta.",
                            "Give two numbers above 0, such as 0.45:0.5."));
        }
        if (given.observed == null) {
            return saved(job.contents().get(Target.SECTION), Objects.requireNonNull(given.saved));
        }
        List<Problem> warnings = new ArrayList<>();
        Target record = FittedData.Source.read(given.observed).asTarget(measure, columns.choices(), warnings);
        terminal.report(warnings);
        return record;
    }

    private static Target saved(List<Target> all, String name) throws InputException {
        List<String> names = all.stream().map(Target::name).toList();
        if (!names.contains(name)) {
            throw new InputException(
                    "--target",
                    "The project has no target " + Names.quote(name) + ".",
                    names.isEmpty()
                            ? "Add one on the Curves page, or give --observed or --curve."
                            : "Choose among "
                                    + Names.listed(
                                            names.stream().map(Names::quote).toList(), 12) + ".");
        }
        return all.get(names.indexOf(name));
    }
}
