package org.lifeline.study.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.lifeline.format.file.OutputCheck;
import org.lifeline.model.FileNames;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;

/**
 * A copy of a model as a workbook or as JSON, ready to be written. It never replaces the original.
 *
 * @param replaces true if another file of that name is there
 * @param warnings what the copy cannot hold
 */
public record ModelConversion(ModelFile file, boolean replaces, List<Problem> warnings) {
    public static ModelConversion of(Study study, Path target) throws InputException {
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
                                .resolveSibling(FileNames.stemOf(study.project().model()) + "."
                                        + FileNames.extensionOf(target)),
                        target)) {
            throw new InputException(
                    target.toString(),
                    "This workbook is beside the model under its name, so it is probably the master copy.",
                    "Give another name, or delete it first.");
        }
        OutputCheck.fileAndFolder(target);
        ModelFile file = ModelFile.of(study, target);
        return new ModelConversion(
                file,
                Files.isRegularFile(target),
                file.notes().stream()
                        .map(note -> Problem.warning(FileNames.nameOf(target), note, "The original is unchanged."))
                        .toList());
    }
}
