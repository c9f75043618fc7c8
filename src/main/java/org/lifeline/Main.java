package org.lifeline;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.logging.LogManager;
import org.lifeline.cli.LifelineCommand;
import org.lifeline.cli.Terminal;
import org.lifeline.cli.Utf8Restart;
import org.lifeline.ui.DesktopLauncher;

/** The entry point. It does not extend JavaFX's {@code Application}, so that commands run with no display. */
public final class Main {
    private static final Duration TIME_TO_TIDY_UP = Duration.ofSeconds(3);

    private Main() {}

    public static void main(String[] arguments) {
        Utf8Restart.runIfNeeded(arguments).ifPresent(System::exit);
        // Charts are drawn to images or onto JavaFX, so AWT never needs a display of its own.
        System.setProperty("java.awt.headless", "true");
        // The libraries' logs are not for users: whatever matters is reported as a problem.
        LogManager.getLogManager().reset();
        Terminal terminal = Terminal.standard(isInteractive());
        CountDownLatch finished = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> letFinish(terminal, finished)));
        int status = LifelineCommand.execute(arguments, terminal, DesktopLauncher::show);
        finished.countDown();
        System.exit(status);
    }

    /** On Ctrl+C, a run gets the time to remove its half-written files. */
    private static void letFinish(Terminal terminal, CountDownLatch finished) {
        terminal.interrupt();
        try {
            finished.await(TIME_TO_TIDY_UP.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    @SuppressWarnings("SystemConsoleNull") // It is null without a terminal on every long-term release of Java.
    private static boolean isInteractive() {
        return System.console() != null;
    }
}
