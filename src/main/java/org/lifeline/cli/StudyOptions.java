package org.lifeline.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lifeline.model.problem.InputException;
import org.lifeline.study.Project;
import org.lifeline.study.Study;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a study, which the subcommands share. */
final class StudyOptions {
    @Parameters(index = "0", paramLabel = "PATH", description = "A project folder, its input folder, or a model file.")
    @Nullable
    Path path;

    @Option(names = "--config", paramLabel = "FILE", description = "The config, in place of the one beside the model.")
    @Nullable
    Path config;

    Study open() throws InputException {
        return Study.open(Project.locate(Objects.requireNonNull(path), Optional.ofNullable(config)));
    }
}
