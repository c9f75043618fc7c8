package org.lifeline.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lifeline.analysis.restoration.RestorationTimes;
import org.lifeline.model.Scenario;
import org.lifeline.model.config.Setting;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.value.Need;
import org.lifeline.study.Job;
import org.lifeline.study.Review;
import org.lifeline.study.Run;
import org.lifeline.study.Study;

/** Checks a study, runs it, writes its results and prints their summary. */
final class Batch {
    private final Terminal terminal;
    private final Study study;
    private Function<Scenario, Set<Run.Extra>> extras = scenario -> Set.of();
    private Need need = Need.SIMULATION;
    private @Nullable Integer threads;
    private @Nullable Path folder;

    Batch(Terminal terminal, Study study) {
        this.terminal = terminal;
        this.study = study;
    }

    Batch extras(Function<Scenario, Set<Run.Extra>> wanted) {
        extras = wanted;
        return this;
    }

    Batch asConfigured(boolean figures) {
        return extras(scenario -> Arrays.stream(Run.Extra.values())
                .filter(extra -> extra == Run.Extra.FIT ? scenario.isOn(Setting.SWITCH_FIT_PE_DATA) : figures)
                .collect(Collectors.toSet()));
    }

    Batch needing(Need work) {
        need = work;
        return this;
    }

    /** @param count null leaves it to the config */
    Batch threads(@Nullable Integer count) {
        threads = count;
        return this;
    }

    /** @param output null leaves it to the config */
    Batch into(@Nullable Path output) {
        folder = output;
        return this;
    }

    int run() throws InputException {
        Review review = Review.of(study);
        terminal.report(review.problems());
        if (review.job().isEmpty() || review.problems().stream().anyMatch(problem -> problem.stops(need))) {
            terminal.err().println("Nothing was run: " + review.tally() + ".");
            return LifelineCommand.FAULT;
        }
        Job job = review.job().get();
        if (need == Need.RESTORATION && !RestorationTimes.areDefined(job.facility())) {
            throw new InputException(
                    study.project().modelName(),
                    "Some damage states have no recovery function.",
                    "Give them one, or leave -r out.");
        }
        if (study.project().config().isEmpty()) {
            terminal.note("There is no config beside the model, so the defaults apply.");
        }
        Path output = folder == null ? study.outputFolder() : folder;
        Run run;
        try (ProgressDisplay progress = new ProgressDisplay(terminal)) {
            run = job.run(threads == null ? job.usualThreads() : threads, progress);
        }
        Set<Run.Extra> wanted = extras.apply(job.scenario());
        run.write(output, wanted, share -> terminal.stopIfInterrupted()).forEach(terminal::note);
        run.notes().forEach(terminal::note);
        Summary.print(run, wanted.contains(Run.Extra.FIT), output, terminal.out());
        return LifelineCommand.DONE;
    }
}
