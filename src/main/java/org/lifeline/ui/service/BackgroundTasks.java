package org.lifeline.ui.service;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.application.Platform;

/** Keeps computing and files off the FX thread, and brings the outcome back to it. */
public final class BackgroundTasks implements AutoCloseable {
    private static final Duration TIME_TO_FINISH_WRITING = Duration.ofSeconds(30);

    private final ExecutorService computing = Executors.newCachedThreadPool(BackgroundTasks::thread);
    private final ExecutorService writing = Executors.newSingleThreadExecutor(BackgroundTasks::thread);

    /** Runs the work, and then one of the two handlers on the FX thread. */
    public <T> void compute(Callable<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        computing.execute(() -> deliver(work, done, failed));
    }

    /** Like {@link #compute}, but in order with other writes, and finished before the program ends. */
    public <T> void write(Callable<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        writing.execute(() -> deliver(work, done, failed));
    }

    @Override
    public void close() {
        writing.shutdown();
        try {
            writing.awaitTermination(TIME_TO_FINISH_WRITING.toSeconds(), TimeUnit.SECONDS);
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    private static <T> void deliver(Callable<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        try {
            T result = work.call();
            Platform.runLater(() -> done.accept(result));
        } catch (Exception | Error failure) {
            Platform.runLater(() -> failed.accept(failure));
        }
    }

    private static Thread thread(Runnable work) {
        Thread thread = new Thread(work, "lifeline-background");
        thread.setDaemon(true);
        return thread;
    }
}
