package org.lifeline.ui.restoration;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lifeline.model.FocalScenario;
import org.lifeline.model.problem.InputException;
import org.lifeline.study.project.Job;
import org.lifeline.testing.Command;
import org.lifeline.testing.ControllerTest;
import org.lifeline.testing.GeneratedPlants;
import org.lifeline.testing.Workbooks;

/** How soon the Restoration page's controller has its answers, and how long a run of a large mesh takes. It needs no display. */
public final class RestorationBenchmark extends ControllerTest {
    private static final int MESH_SIDE = 100;

    private RestorationBenchmark() {}

    /** @param arguments a project for the page or, with none, the mesh */
    public static void run(List<String> arguments) throws Exception {
        Path scratch = Files.createTempDirectory("lifeline-benchmark");
        if (arguments.isEmpty()) {
            Workbooks.project(scratch, GeneratedPlants.squareMesh(MESH_SIDE), "{}");
            System.out.println("The mesh is in " + scratch);
            time("-s", () -> Command.run("-d", scratch, "-s").succeeded());
            time(
                    "run --no-figures",
                    () -> Command.run("run", scratch, "--no-figures").succeeded());
        } else {
            RestorationBenchmark page = new RestorationBenchmark();
            page.home = scratch;
            page.startServices();
            page.measure(Path.of(arguments.get(0)));
        }
    }

    private void measure(Path project) throws InputException {
        RestorationController controller = new RestorationController(document, services);
        RestorationModel model = controller.model();
        open(project);
        Job job = document.job().orElseThrow();
        model.focal.set(
                Optional.of(FocalScenario.usual(job.hazard(), job.scenario()).get(0)));
        for (String start : List.of("First visit", "One more stream", "And another")) {
            time(start + ": headline figures and schedules", () -> {
                if (model.showing.get()) {
                    controller.setStreams(model.streams.get() + 1);
                }
                model.showing.set(true);
                await(() -> model.sampled.value.get().isPresent() && !model.sampled.stale.get());
            });
            time(
                    "  then the first charts",
                    () -> await(() -> model.sweepFigures.value.get().isPresent() && !model.sweepFigures.stale.get()));
            time("  then the full ones", this::settle);
        }
    }

    /** Processor time is that of all threads, the compiler's included. */
    private static void time(String what, Runnable work) {
        Duration before = ProcessHandle.current().info().totalCpuDuration().orElseThrow();
        long start = System.nanoTime();
        work.run();
        System.out.printf(
                Locale.ROOT,
                "%-50s %6.2f s, processor time %6.2f s%n",
                what,
                (System.nanoTime() - start) / 1e9,
                ProcessHandle.current()
                                .info()
                                .totalCpuDuration()
                                .orElseThrow()
                                .minus(before)
                                .toMillis()
                        / 1e3);
    }
}
