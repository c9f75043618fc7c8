package org.lifeline.testing;

import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Other people's files, which are not part of the project. The system property names their folder. */
public final class Reference {
    /** Marks tests that are skipped unless the folder is given. */
    @Retention(RetentionPolicy.RUNTIME)
    @EnabledIfSystemProperty(named = "lifeline.reference", matches = ".+")
    public @interface Needed {}

    private Reference() {}

    public static Path path(String name) {
        return Path.of(System.getProperty("lifeline.reference")).resolve(name);
    }

    public static Path model(String project, String extension) throws IOException {
        try (Stream<Path> files = Files.list(path(project).resolve("input"))) {
            return files.filter(file -> file.getFileName().toString().matches("model.*\\." + extension))
                    .findFirst()
                    .orElseThrow();
        }
    }

    /** A writable copy of a project's input. */
    public static Path copy(String project, Path into) throws IOException {
        Path input = Files.createDirectories(into.resolve("input"));
        try (Stream<Path> files = Files.list(path(project).resolve("input"))) {
            for (Path file : files.toList()) {
                Files.write(input.resolve(file.getFileName()), Files.readAllBytes(file));
            }
        }
        return into;
    }
}
