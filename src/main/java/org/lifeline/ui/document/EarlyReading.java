package org.lifeline.ui.document;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.lifeline.model.problem.InputException;
import org.lifeline.study.project.Project;
import org.lifeline.study.project.Study;

/** Reads a project while JavaFX is starting, so that it can be in the window's first frame. */
public final class EarlyReading {
    final Path path;
    private final FutureTask<Study> reading = new FutureTask<>(this::read);

    public EarlyReading(Path path) {
        this.path = path;
        Thread reader = new Thread(reading, "lifeline-compute");
        reader.setDaemon(true);
        reader.start();
    }

    Study await() throws InputException, InterruptedException {
        try {
            return reading.get();
        } catch (ExecutionException failed) {
            // It fails again, where the failure is reported as any other is.
            return read();
        }
    }

    private Study read() throws InputException {
        return Study.open(Project.locate(path, Optional.empty()));
    }
}
