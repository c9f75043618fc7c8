package org.lifeline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lifeline.engine.Progress;
import org.lifeline.model.alternative.Alternatives;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.study.project.AppliedFixes;
import org.lifeline.study.project.HazardFiles;
import org.lifeline.study.project.Study;
import org.lifeline.study.project.StudyReview;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "check",
        description = "List every problem in a model, its config and its hazard file.",
        sortOptions = false)
final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    final StudyArguments source = new StudyArguments();

    @Option(names = "--json", description = "Print the problems as JSON.")
    boolean json;

    @Option(
            names = "--fix",
            paramLabel = "OUT",
            description =
                    "Write a copy of the model (.xlsx or .json) with the unambiguous fixes, and list what remains.")
    @Nullable
    Path fixed;

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InputException, IOException {
        Study study;
        try {
            study = source.open();
        } catch (InputException unreadable) {
            if (json) {
                StudyReview.failed(unreadable.problems()).writeJson(terminal.out());
            }
            throw unreadable;
        }
        if (fixed != null) {
            study = mend(study, fixed);
        }
        StudyReview review = StudyReview.of(
                study, Alternatives.problemsOfOthers(study.contents()), new HazardFiles().source(Progress.NONE));
        if (json) {
            review.writeJson(terminal.out());
        } else {
            terminal.report(review.problems());
            terminal.out().println((fixed == null ? study.project().modelName() : fixed) + ": " + review.tally() + ".");
        }
        return review.count(Problem.Severity.ERROR) > 0 ? LifelineCommand.FAULT : LifelineCommand.DONE;
    }

    private Study mend(Study study, Path target) throws InputException {
        AppliedFixes applied = AppliedFixes.of(study);
        ConvertCommand.writeCopy(applied.study(), target, terminal);
        for (Problem problem : applied.mended()) {
            terminal.note("Fixed " + problem.location()
                    + (problem.places().size() > 1
                            ? " and " + Names.count(problem.places().size() - 1, "more row")
                            : "")
                    + ": " + Objects.requireNonNull(problem.fix()).label() + ".");
        }
        return applied.study();
    }
}
