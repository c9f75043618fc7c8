package org.lifeline.ui.service;

import java.time.Duration;

/** Runs an action once things have been quiet for a while. Use it on the UI thread. */
public final class Debouncer {
    private final BackgroundTasks background;
    private final Duration pause;
    private final Runnable action;
    private long latest;

    public Debouncer(BackgroundTasks background, Duration pause, Runnable action) {
        this.background = background;
        this.pause = pause;
        this.action = action;
    }

    /** Starts the pause afresh. */
    public void restart() {
        long own = ++latest;
        background.pausing.add(this);
        background.after(pause, () -> {
            if (own == latest) {
                endPause();
            }
        });
    }

    public void cancel() {
        latest++;
        background.pausing.remove(this);
    }

    void endPause() {
        cancel();
        action.run();
    }
}
