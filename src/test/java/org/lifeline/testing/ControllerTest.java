package org.lifeline.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.study.project.FailureLog;
import org.lifeline.study.project.Project;
import org.lifeline.study.project.Study;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.BackgroundTasks;
import org.lifeline.ui.service.Preferences;
import org.lifeline.ui.service.Services;

/** A document and services with no window. The test's own thread is the UI thread, and runs handlers while it waits. */
public abstract class ControllerTest {
    private final BlockingQueue<Runnable> uiQueue = new LinkedBlockingQueue<>();

    @TempDir
    protected Path home;

    /** What every file dialog answers; null cancels it. */
    protected Path chosen;

    protected final RecordedMessages messages = new RecordedMessages();
    protected Services services;
    protected Document document;

    @BeforeEach
    protected final void startServices() {
        BackgroundTasks background = new BackgroundTasks(uiQueue::add, new FailureLog(home.resolve(".lifeline")));

        document = new Document(background, messages.failure("The model could not be checked"));
        services = new Services(
                Preferences.load(home), new FixedFileChoosers(() -> chosen), background, messages, document);
    }

    @AfterEach
    protected final void stopServices() {
        services.background().close();
    }

    /** Writes a project, opens it, and waits for its check. */
    protected final Path open(Worksheets sheets, String config) throws IOException, InputException {
        Path project = Workbooks.project(home.resolve("plant"), sheets, config);
        open(project);
        return project;
    }

    protected final void open(Path project) throws InputException {
        document.open(Study.open(Project.locate(project, Optional.empty())), false);
        settle();
    }

    /** Waits until no background work is left, not even any that waits for a pause in the edits. */
    protected final void settle() {
        await(() -> services.background().isIdle() && uiQueue.isEmpty());
    }

    protected final void await(BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
        try {
            while (!condition.getAsBoolean()) {
                assertThat(System.nanoTime())
                        .as("the expected state was never reached: " + messages.shown())
                        .isLessThan(deadline);
                services.background().skipPause();
                Optional.ofNullable(uiQueue.poll(20, TimeUnit.MILLISECONDS)).ifPresent(Runnable::run);
            }
        } catch (InterruptedException stopped) {
            throw new AssertionError(stopped);
        }
    }
}
