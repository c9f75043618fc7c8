package org.lifeline.cli;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lifeline.model.problem.InputException;
import org.lifeline.study.project.Study;
import picocli.CommandLine.Parameters;

/** The shared options together with the project's path, for a command that always needs one. */
final class StudyArguments extends StudyOptions {
    @Parameters(index = "0", paramLabel = "PATH", description = "A project folder, its input folder, or a model file.")
    @Nullable
    Path path;

    Study open() throws InputException {
        return open(Objects.requireNonNull(path));
    }
}
