package org.lifeline.study.project;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Optional;

/** The file that keeps the stack traces of unexpected failures, the newest last, for a bug report. */
public final class FailureLog {
    /** Beyond this the file starts afresh. */
    private static final long MOST_BYTES = 1_000_000;

    private final Path folder;

    public FailureLog(Path folder) {
        this.folder = folder;
    }

    /** Returns the file, or nothing if it could not be written. */
    public synchronized Optional<Path> add(Throwable failure) {
        StringWriter details =
                new StringWriter().append(Instant.now() + ", Lifeline Workbench " + Version.current() + "\n");
        failure.printStackTrace(new PrintWriter(details));
        Path file = folder.resolve("last-failure.txt");
        try {
            Files.createDirectories(folder);
            boolean full = Files.exists(file) && Files.size(file) > MOST_BYTES;
            return Optional.of(Files.write(
                    file,
                    (details + "\n").getBytes(StandardCharsets.UTF_8),
                    StandardOpenOption.CREATE,
                    full ? StandardOpenOption.TRUNCATE_EXISTING : StandardOpenOption.APPEND));
        } catch (IOException unwritable) {
            // The failure itself is still shown to the user.
            return Optional.empty();
        }
    }
}
