package org.lifeline.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.lifeline.format.results.ProblemsJson;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.study.Review;
import org.lifeline.study.Study;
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
    final StudyOptions source = new StudyOptions();

    @Option(names = "--json", description = "Print the problems as JSON.")
    boolean json;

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
                ProblemsJson.document(unreadable.problems()).writeTo(terminal.out());
            }
            throw unreadable;
        }
        Review review = Review.of(study);
        if (json) {
            ProblemsJson.document(review.problems()).writeTo(terminal.out());
        } else {
            terminal.report(review.problems());
            terminal.out().println(study.project().modelName() + ": " + review.tally() + ".");
        }
        return review.count(Problem.Severity.ERROR) > 0 ? LifelineCommand.FAULT : LifelineCommand.DONE;
    }
}
