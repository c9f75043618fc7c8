package org.lifeline.cli;

import java.time.Duration;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.lifeline.engine.Progress;
import org.lifeline.study.run.RemainingTimeEstimator;

/** Shows how far a long job is, and the time left: as a bar on a terminal, and as a line now and then in a log. */
final class ProgressDisplay implements Progress, AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMillis(400);
    private static final Duration BETWEEN_LINES = Duration.ofSeconds(10);
    private static final int STEPS = 100;

    private final Terminal terminal;
    private String task;
    private RemainingTimeEstimator timeLeft = new RemainingTimeEstimator(System::nanoTime);
    private final long start = System.nanoTime();
    private long due;
    private @Nullable ProgressBar bar;

    ProgressDisplay(Terminal terminal) {
        this(terminal, "Working");
    }

    ProgressDisplay(Terminal terminal, String task) {
        this.terminal = terminal;
        this.task = task;
        due = start + (terminal.showsProgress() ? PATIENCE : BETWEEN_LINES).toNanos();
    }

    @Override
    public void begin(String stage) {
        close();
        task = stage;
        timeLeft = new RemainingTimeEstimator(System::nanoTime);
        if (terminal.showsProgress()) {
            due = System.nanoTime() + PATIENCE.toNanos();
        }
    }

    @Override
    public void report(double share) {
        terminal.stopIfInterrupted();
        String left = timeLeft.after(share);
        long now = System.nanoTime();
        if (now - due < 0) {
            return;
        }
        if (!terminal.showsProgress()) {
            terminal.note(task + ": " + (int) (share * STEPS) + "%" + (left.isEmpty() ? "" : ", " + left));
            due = now + Math.max(BETWEEN_LINES.toNanos(), (now - start) / 10);
            return;
        }
        if (bar == null) {
            bar = new ProgressBarBuilder()
                    .setTaskName(task)
                    .setInitialMax(STEPS)
                    .setStyle(ProgressBarStyle.ASCII)
                    .hideEta()
                    .setUpdateIntervalMillis(200)
                    .setConsumer(new ConsoleProgressBarConsumer(terminal.err(), 78))
                    .build();
        }
        bar.stepTo((long) (share * STEPS)).setExtraMessage(left);
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            bar = null;
        }
    }
}
