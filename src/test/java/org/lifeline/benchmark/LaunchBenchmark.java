package org.lifeline.benchmark;

import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * The time from a command's start until its window shows a model. It watches a strip across the middle of the screen, so it
 * serves any version. A first launch, which is given ample time, shows what the strip is to look like.
 */
final class LaunchBenchmark {
    private static final Duration AMPLE = Duration.ofSeconds(15);
    private static final int LAUNCHES = 3;

    private LaunchBenchmark() {}

    static void run(List<String> command) throws Exception {
        Robot robot = new Robot();
        int[] desktop = strip(robot);
        Process first = start(command);
        Thread.sleep(AMPLE.toMillis());
        int[] model = strip(robot);
        stop(first);
        if (Arrays.equals(model, desktop)) {
            throw new IllegalStateException("No window opened.");
        }
        for (int launch = 0; launch < LAUNCHES; launch++) {
            Thread.sleep(500);
            long start = System.nanoTime();
            Process window = start(command);
            try {
                while (!Arrays.equals(strip(robot), model)) {
                    if (System.nanoTime() - start > AMPLE.toNanos()) {
                        throw new IllegalStateException("The window does not look as it did at the first launch.");
                    }
                    Thread.sleep(25);
                }
                System.out.printf(Locale.ROOT, "%.2f s%n", (System.nanoTime() - start) / 1e9);
            } finally {
                stop(window);
            }
        }
    }

    private static int[] strip(Robot robot) {
        Rectangle screen = new Rectangle(Toolkit.getDefaultToolkit().getScreenSize());
        Rectangle strip = new Rectangle(screen.width / 2 - 200, screen.height / 2 - 20, 400, 40);
        return robot.createScreenCapture(strip).getRGB(0, 0, strip.width, strip.height, null, 0, strip.width);
    }

    private static Process start(List<String> command) throws IOException {
        return new ProcessBuilder(command).inheritIO().start();
    }

    private static void stop(Process window) throws InterruptedException {
        window.destroyForcibly().waitFor();
    }
}
