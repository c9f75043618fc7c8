package org.lifeline.cli;

import java.time.Duration;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.lifeline.engine.Progress;

/** A progress bar on a terminal. It appears only once a run has taken long enough to need one. */
final class ProgressDisplay implements Progress, AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMillis(400);
    private static final int STEPS = 100;

    private final Terminal terminal;
    private final long start = System.nanoTime();
    private @Nullable ProgressBar bar;

    ProgressDisplay(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void report(double share) {
        terminal.stopIfInterrupted();
        if (bar == null && terminal.showsProgress() && System.nanoTime() - start > PATIENCE.toNanos()) {
            bar = new ProgressBarBuilder()
                    .setTaskName("Working")
                    .setInitialMax(STEPS)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(200)
                    .setConsumer(new ConsoleProgressBarConsumer(terminal.err(), 78))
                    .build();
        }
        if (bar != null) {
            bar.stepTo((long) (share * STEPS));
        }
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
        }
    }
}
