package org.lifeline.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.file.OutputCheck;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.study.export.DiagramFiles;
import org.lifeline.study.project.ModelFile;
import org.lifeline.study.project.Project;
import org.lifeline.study.project.Study;
import org.lifeline.study.project.StudyReview;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "convert", description = "Write a model as an Excel workbook, SIRA's JSON, a diagram or a graph.")
final class ConvertCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            index = "0",
            paramLabel = "IN",
            description = "A model (.xlsx, .xls, .ods or .json), or its project folder.")
    @Nullable
    Path in;

    @Parameters(
            index = "1",
            paramLabel = "OUT",
            description = "The file to write: .xlsx, .json, .svg, .pdf, .png, .graphml or .dot.")
    @Nullable
    Path out;

    ConvertCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InputException {
        Path source = Objects.requireNonNull(in);
        if (DiagramFiles.EXTENSIONS.contains(InputFile.extensionOf(Objects.requireNonNull(out)))) {
            Study drawn = Study.open(Project.locate(source, Optional.empty()));
            terminal.report(drawn.readingProblems());
            DiagramFiles.of(drawn, StudyReview.of(drawn)).write(out).forEach(terminal::warn);
            terminal.out().println("Wrote " + out);
            return LifelineCommand.DONE;
        }
        Path model = Files.isDirectory(source)
                ? Project.locate(source, Optional.empty()).model()
                : source;
        Study study = Study.open(Project.ofModel(model, Optional.empty()));
        terminal.report(study.readingProblems());
        writeCopy(study, Objects.requireNonNull(out), terminal);
        StudyReview review = StudyReview.of(study);
        if (review.count(Problem.Severity.ERROR) > 0) {
            terminal.note("The model has " + review.tally() + ", which are converted with it. See lifeline check.");
        }
        terminal.out().println("Wrote " + out);
        return LifelineCommand.DONE;
    }

    /** Says what the file cannot hold, and then writes it. The original is never replaced. */
    static void writeCopy(Study study, Path target, Terminal terminal) throws InputException {
        if (study.project().holds(target)) {
            throw new InputException(
                    target.toString(), "This is the original, which a copy must not replace.", "Give another name.");
        }
        if (Project.isConfig(target)) {
            throw new InputException(
                    target.toString(), "This is a config, which a model must not replace.", "Give another name.");
        }
        if (!Project.isJson(target)
                && Project.isSameFile(
                        study.project()
                                .model()
                                .resolveSibling(InputFile.stemOf(study.project().model()) + "."
                                        + InputFile.extensionOf(target)),
                        target)) {
            throw new InputException(
                    target.toString(),
                    "This workbook is beside the model under its name, so it is probably the master copy.",
                    "Give another name, or delete it first.");
        }
        OutputCheck.fileAndFolder(target);
        if (Files.isRegularFile(target)) {
            terminal.note(target + " is there already, and will be replaced.");
        }
        ModelFile file = ModelFile.of(study, target);
        file.notes()
                .forEach(note -> terminal.report(
                        List.of(Problem.inFile(InputFile.nameOf(target), note, "The original is unchanged.")
                                .asWarning())));
        file.write();
    }
}
