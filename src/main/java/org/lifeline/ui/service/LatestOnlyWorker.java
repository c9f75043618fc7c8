package org.lifeline.ui.service;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Works on one input at a time in the background. Inputs that arrive meanwhile are skipped, but for the newest. */
public final class LatestOnlyWorker<I, O> {
    private final BackgroundTasks background;
    private final Function<I, O> work;
    private final BiConsumer<I, O> done;
    private final Consumer<Throwable> failed;
    private @Nullable I waiting;
    private boolean busy;

    public LatestOnlyWorker(
            BackgroundTasks background, Function<I, O> work, BiConsumer<I, O> done, Consumer<Throwable> failed) {
        this.background = background;
        this.work = work;
        this.done = done;
        this.failed = failed;
    }

    /** Call on the FX thread. */
    public void submit(I input) {
        if (busy) {
            waiting = input;
            return;
        }
        busy = true;
        background.compute(
                () -> work.apply(input),
                output -> finish(() -> done.accept(input, output)),
                failure -> finish(() -> failed.accept(failure)));
    }

    private void finish(Runnable report) {
        I next = waiting;
        waiting = null;
        busy = false;
        if (next != null) {
            submit(next);
        }
        report.run();
    }
}
