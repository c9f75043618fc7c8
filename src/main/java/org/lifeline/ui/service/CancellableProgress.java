package org.lifeline.ui.service;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.beans.property.DoubleProperty;
import org.lifeline.engine.Progress;

/** Passes a background task's progress to the UI thread, and stops the task at its next report once it is cancelled. */
public final class CancellableProgress implements Progress {
    private final BackgroundTasks background;
    private final DoubleProperty shown;
    private final AtomicInteger perMille = new AtomicInteger();
    private volatile boolean cancelled;

    /** Call on the FX thread. */
    public CancellableProgress(BackgroundTasks background, DoubleProperty shown) {
        this.background = background;
        this.shown = shown;
        shown.set(0);
    }

    public void cancel() {
        cancelled = true;
    }

    public boolean isCancelled() {
        return cancelled;
    }

    @Override
    public void report(double share) {
        if (cancelled) {
            throw new CancellationException();
        }
        if (perMille.getAndSet((int) (1000 * share)) != (int) (1000 * share)) {
            background.onUiThread(() -> shown.set(cancelled ? shown.get() : share));
        }
    }
}
