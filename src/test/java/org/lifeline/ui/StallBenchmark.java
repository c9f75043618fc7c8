package org.lifeline.ui;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Labeled;
import org.lifeline.study.project.Project;
import org.lifeline.study.project.Study;
import org.testfx.util.WaitForAsyncUtils;

/** The longest time for which the window does not answer while the Results and Restoration pages fill. It needs a display. */
public final class StallBenchmark {
    private final Scene scene;
    private long longest;

    /** Of the FX thread's own processor time, which other work on the machine does not inflate. */
    private long longestBusy;

    private long busySoFar = -1;

    private StallBenchmark(Scene scene) {
        this.scene = scene;
    }

    public static void run(Path project) throws Exception {
        WindowBenchmark window = WindowBenchmark.start();
        window.open(Study.open(Project.locate(project, Optional.empty())), "#results-page");
        StallBenchmark stalls = new StallBenchmark(window.scene());
        Thread.sleep(2000);
        stalls.measure("#run", "#sampling", "Run 1.*");
        stalls.measure("#focal-scenario-tab", "#occasion-summary", "Mean loss.*");
        stalls.measure("#restoration-page", "#downtime-method", "Downtime is.*");
        stalls.measure("#run", "#sampling", "Run 2.*");
    }

    /** Presses a button, and asks the window again and again until a label has the text that ends the work. */
    private void measure(String button, String label, String done) throws Exception {
        longest = 0;
        longestBusy = 0;
        timed(() -> {
            ((ButtonBase) scene.lookup(button)).fire();
            return true;
        });
        Labeled watched =
                WaitForAsyncUtils.asyncFx(() -> (Labeled) scene.lookup(label)).get();
        // The last frames are drawn after the text has changed.
        for (int after = 0; after < 100; ) {
            after += timed(() -> watched.getText().matches(done)) ? 1 : 0;
            Thread.sleep(5);
        }
        System.out.printf(
                Locale.ROOT,
                "%-20s longest stall %5d ms, processor time %5d ms%n",
                button,
                longest / 1_000_000,
                longestBusy / 1_000_000);
    }

    private boolean timed(Callable<Boolean> question) throws Exception {
        long asked = System.nanoTime();
        boolean answer = WaitForAsyncUtils.asyncFx(question).get();
        long busy = WaitForAsyncUtils.asyncFx(
                        () -> ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime())
                .get();
        longest = Math.max(longest, System.nanoTime() - asked);
        longestBusy = Math.max(longestBusy, busySoFar < 0 ? 0 : busy - busySoFar);
        busySoFar = busy;
        return answer;
    }
}
