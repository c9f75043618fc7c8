package org.lifeline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lifeline.analysis.compare.Comparison;
import org.lifeline.model.alternative.Alternatives;
import org.lifeline.model.problem.InputException;
import org.lifeline.study.compare.Candidate;
import org.lifeline.study.compare.SimulatedForms;
import org.lifeline.study.compare.StudyComparison;
import org.lifeline.study.project.HazardFiles;
import org.lifeline.study.project.Project;
import org.lifeline.study.project.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description = "Compare a project with its alternatives, or with other projects, on the same draws.",
        sortOptions = false)
final class CompareCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    final StudyArguments source = new StudyArguments();

    @Parameters(index = "1..*", paramLabel = "OTHER", description = "Other projects, in place of the alternatives.")
    List<Path> others = new ArrayList<>();

    @Mixin
    final SamplingOptions sampling = new SamplingOptions();

    @Option(
            names = "--against",
            paramLabel = "NAME",
            description = "What the differences are taken from: Base (the default), an alternative, or Baseline.")
    @Nullable
    String against;

    @Option(names = "--json", description = "Print everything as JSON.")
    boolean json;

    CompareCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InputException, IOException {
        Study study =
                Study.open(Project.locate(Objects.requireNonNull(source.path), Optional.ofNullable(source.config)));
        // Beside other projects, --alternative says which form of this one is meant.
        String chosen = others.isEmpty() || source.alternative == null ? Alternatives.BASE : source.alternative;
        if (against != null && !others.isEmpty() && source.alternative != null) {
            throw new InputException(
                    "--against", "With other projects, this says the same as --alternative.", "Give only one of them.");
        }
        Candidate base = overridden(Candidate.of(study, Objects.requireNonNullElse(against, chosen)));
        List<Candidate> candidates = candidates(study, base);
        if (candidates.isEmpty()) {
            terminal.report(study.studyFileWarnings());
            throw new InputException(
                    study.project().modelName(),
                    "There is nothing to compare it with.",
                    "Create an alternative in the window, or name another project.");
        }
        StudyComparison found;
        try (ProgressDisplay progress = new ProgressDisplay(terminal, "Comparing")) {
            found = StudyComparison.of(
                    new StudyComparison.Request(
                            base, candidates, Optional.empty(), Optional.ofNullable(source.threads)),
                    new HazardFiles().source(share -> terminal.stopIfInterrupted()),
                    new SimulatedForms(),
                    progress);
        }
        terminal.report(found.problems());
        found.comparison().notes().forEach(terminal::note);
        if (json) {
            found.writeJson(terminal.out());
        } else {
            print(found.comparison());
        }
        return found.comparison().others().size() == candidates.size() ? LifelineCommand.DONE : LifelineCommand.FAULT;
    }

    private List<Candidate> candidates(Study study, Candidate base) throws InputException {
        List<Candidate> candidates = new ArrayList<>();
        for (Path other : others) {
            candidates.add(
                    overridden(new Candidate(other.toString(), Study.open(Project.locate(other, Optional.empty())))));
        }
        List<String> names = source.alternative != null
                ? List.of(source.alternative)
                : Candidate.namesIn(study.contents()).stream()
                        .filter(name -> !name.equals(base.name()) && !name.equals(Alternatives.BASELINE))
                        .toList();
        for (String name : others.isEmpty() ? names : List.<String>of()) {
            candidates.add(overridden(Candidate.of(study, name)));
        }
        return candidates;
    }

    private Candidate overridden(Candidate candidate) throws InputException {
        return new Candidate(candidate.name(), sampling.applied(source.overridden(candidate.study())));
    }

    private void print(Comparison comparison) {
        terminal.out().println(comparison.method());
        for (Comparison.Compared other : comparison.others()) {
            terminal.out().println();
            TextTable.print(comparison.tableOf(other), terminal.out());
        }
    }
}
