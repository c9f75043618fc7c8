package org.lifeline.study.project;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.lifeline.format.file.AtomicFileWriter;
import org.lifeline.model.problem.InputException;

/** The file in which the window keeps its preferences. */
public record PreferencesFile(Path folder) {
    private static final String NAME = "preferences.properties";

    /** Nothing in it affects a result, so a file that is missing or damaged is simply started afresh. */
    public Properties read() {
        Properties stored = new Properties();
        try (InputStream in = Files.newInputStream(folder.resolve(NAME))) {
            stored.load(in);
            return stored;
        } catch (IOException | IllegalArgumentException unreadable) {
            return new Properties();
        }
    }

    public Path write(Properties stored) throws IOException, InputException {
        Files.createDirectories(folder);
        return AtomicFileWriter.write(folder.resolve(NAME), out -> stored.store(out, null));
    }
}
