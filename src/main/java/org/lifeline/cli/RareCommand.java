package org.lifeline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lifeline.analysis.rare.RareEstimate;
import org.lifeline.engine.Progress;
import org.lifeline.model.Correlation;
import org.lifeline.model.config.Setting;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.AnalysisKind;
import org.lifeline.model.value.Names;
import org.lifeline.study.project.Job;
import org.lifeline.study.project.Project;
import org.lifeline.study.project.Study;
import org.lifeline.study.reliability.RareEventAnalysis;
import org.lifeline.study.reliability.StateVectorInput;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "rare",
        description =
                "Estimate a rare probability by importance sampling: of a model's top event, or of an expression.",
        sortOptions = false)
final class RareCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    CommandLine.Model.@Nullable CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "PATH",
            description = "A project folder, its input folder, or a model file.")
    @Nullable
    Path path;

    @Mixin
    final StudyOptions options = new StudyOptions();

    @Mixin
    final TopEventOptions top = new TopEventOptions();

    @Option(
            names = "--state-vector",
            paramLabel = "FILE",
            description = "The distributions of y1 to yn; for a model, one for each damageable component.")
    @Nullable
    Path vector;

    @Option(names = "--write-state-vector", paramLabel = "FILE", description = "Write the model's own state vector.")
    @Nullable
    Path written;

    @Option(names = "--event", paramLabel = "EXPR", description = "A condition on y1 to yn, in place of a model.")
    @Nullable
    String event;

    @Option(names = "--seed", paramLabel = "N", description = "The random seed.")
    @Nullable
    Long seed;

    @Option(names = "--json", description = "Print the estimate as JSON.")
    boolean json;

    private record Found(RareEstimate estimate, Correlation correlation) {}

    RareCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InputException, IOException {
        if ((path == null) == (event == null) || (event != null && (vector == null || written != null))) {
            throw new ParameterException(
                    Objects.requireNonNull(spec).commandLine(), "Give a model's PATH; or --state-vector and --event.");
        }
        List<Problem> warnings = new ArrayList<>();
        Found found;
        try (ProgressDisplay progress = new ProgressDisplay(terminal)) {
            Optional<StateVectorInput> given =
                    vector == null ? Optional.empty() : Optional.of(StateVectorInput.read(vector, warnings));
            found = event == null
                    ? ofModel(Objects.requireNonNull(path), given, progress)
                    : new Found(
                            RareEventAnalysis.ofExpression(
                                    given.orElseThrow().variables(),
                                    event,
                                    seed == null ? 1 : seed,
                                    progress,
                                    warnings),
                            Correlation.NONE);
        } finally {
            terminal.report(warnings);
        }
        if (event != null && (top.areGiven() || options.config != null)) {
            terminal.warn("--intensity, --below, --line and --config describe a model, and have no effect on --event.");
        }
        if (event != null && !options.settings.isEmpty()) {
            terminal.warn("--set changes a model's config, and has no effect on --event.");
        }
        RareEstimate estimate = found.estimate();
        if (!estimate.caveat().isEmpty()) {
            terminal.warn(estimate.caveat());
        }
        if (json) {
            RareEventAnalysis.writeJson(estimate, found.correlation(), terminal.out());
        } else {
            TextTable.print(estimate.table(), terminal.out());
        }
        return LifelineCommand.DONE;
    }

    private Found ofModel(Path project, Optional<StateVectorInput> given, Progress progress) throws InputException {
        Study study = options.open(project);
        if (written != null) {
            study.project().checkOutput(written);
            if (vector != null && Project.isSameFile(vector, written)) {
                throw new InputException(
                        written.toString(),
                        "This is the state vector that is read, which the model's must not replace.",
                        "Give another name.");
            }
        }
        Job job = new BatchRun(terminal, top.applied(study).with(Setting.RANDOM_SEED, seed))
                .needing(AnalysisKind.WEAK_POINTS)
                .threads(options.threads)
                .job();
        RareEventAnalysis analysis = new RareEventAnalysis(job);
        if (written != null) {
            terminal.note("Wrote " + analysis.writeStateVector(written));
        }
        terminal.note("Top event: " + analysis.event().description()
                + (vector == null
                        ? " At " + Names.brief(analysis.focalScenario().title()) + "."
                        : " The probabilities are those in " + vector + ", whatever the intensity.")
                + analysis.event().assumptions());
        return new Found(analysis.estimate(given, progress), analysis.event().correlation());
    }
}
