package org.lifeline.ui.service;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.lifeline.model.problem.InputException;
import org.lifeline.study.project.FailureLog;

/**
 * Keeps computing and files off the UI thread, and brings each outcome back to it. There are three lanes, so that a save
 * never waits behind an export or a run. An unexpected failure's stack trace goes to the log.
 */
public final class BackgroundTasks implements AutoCloseable {
    private static final Duration TIME_TO_FINISH_WRITING = Duration.ofSeconds(30);

    /** Touched only on the UI thread. */
    final Set<Debouncer> pausing = new LinkedHashSet<>();

    private final Executor uiThread;
    private final FailureLog log;
    private final ExecutorService computing = Executors.newCachedThreadPool(threads("compute"));
    private final ExecutorService saving = Executors.newSingleThreadExecutor(threads("save"));
    private final ExecutorService exporting = Executors.newCachedThreadPool(threads("export"));
    private final AtomicInteger unfinished = new AtomicInteger();
    private volatile boolean closed;

    /** @param uiThread {@code Platform::runLater}, except in a test with no window */
    public BackgroundTasks(Executor uiThread, FailureLog log) {
        this.uiThread = uiThread;
        this.log = log;
    }

    /** Runs the work, and then one of the two handlers on the UI thread. */
    public <T> void compute(Callable<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        start(computing, work, done, failed);
    }

    /** For the user's own work and preferences: in order with other saves, and finished before the program ends. */
    public <T> void save(Callable<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        start(saving, work, done, failed);
    }

    /** For results and pictures, which may take long. It is finished before the program ends, unless it is cancelled. */
    public <T> void export(Callable<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        start(exporting, work, done, failed);
    }

    /** Call from any thread. */
    public void onUiThread(Runnable action) {
        uiThread.execute(action);
    }

    /** Runs the action on the UI thread after so long, unless this is closed by then. */
    public void after(Duration delay, Runnable action) {
        CompletableFuture.delayedExecutor(delay.toMillis(), TimeUnit.MILLISECONDS, Runnable::run)
                .execute(() -> {
                    if (!closed) {
                        uiThread.execute(action);
                    }
                });
    }

    public FailureLog log() {
        return log;
    }

    /** True once every task's handler has run, and no {@link Debouncer} is waiting. */
    public boolean isIdle() {
        return unfinished.get() == 0 && pausing.isEmpty();
    }

    /** Ends the first debouncer's pause now, if nothing else is left to wait for. Tests need not sit through it. */
    public void skipPause() {
        if (unfinished.get() == 0) {
            pausing.stream().findFirst().ifPresent(Debouncer::endPause);
        }
    }

    @Override
    public void close() {
        closed = true;
        try {
            for (ExecutorService lane : List.of(saving, exporting)) {
                lane.shutdown();
                lane.awaitTermination(TIME_TO_FINISH_WRITING.toSeconds(), TimeUnit.SECONDS);
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    private <T> void start(Executor lane, Callable<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        unfinished.incrementAndGet();
        lane.execute(() -> {
            Runnable handler = attempt(work, done, failed);
            uiThread.execute(() -> {
                try {
                    handler.run();
                } finally {
                    unfinished.decrementAndGet();
                }
            });
        });
    }

    private <T> Runnable attempt(Callable<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        try {
            T result = work.call();
            return () -> done.accept(result);
        } catch (InputException | CancellationException expected) {
            return () -> failed.accept(expected);
        } catch (Exception | Error failure) {
            log.add(failure);
            return () -> failed.accept(failure);
        }
    }

    private static ThreadFactory threads(String lane) {
        return work -> {
            Thread thread = new Thread(work, "lifeline-" + lane);
            thread.setDaemon(true);
            return thread;
        };
    }
}
