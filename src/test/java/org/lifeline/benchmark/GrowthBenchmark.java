package org.lifeline.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.lifeline.testing.Command;
import org.lifeline.testing.GeneratedEvents;
import org.lifeline.testing.GeneratedPlants;
import org.lifeline.testing.Workbooks;

/**
 * Times each command that takes a model, and again with ten times the components, samples or events. A time is the
 * processor time of the one thread that works, after a run to warm up, so that start-up does not hide the growth.
 */
final class GrowthBenchmark {
    private static final String SETTINGS =
            ", \"SYSTEM_VALUE\": \"20m\", \"OUTAGE_COST\": \"250k\", \"HAZARD_NUM_SAMPLES\": %d";

    /** What is multiplied by ten. */
    private enum Growing {
        BAYS,
        MESH,
        SAMPLES,
        EVENTS
    }

    /** @param line a command line, in which {@code @} is the project's folder */
    private record Case(String line, List<Growing> growing) {
        Case(String line, Growing... more) {
            this(
                    line,
                    Stream.concat(Stream.of(Growing.BAYS, Growing.MESH), Stream.of(more))
                            .toList());
        }
    }

    private static final List<Case> CASES = List.of(
            new Case("check @", Growing.EVENTS),
            new Case("convert @ @/model.json"),
            new Case("convert @ @/model.xlsx"),
            new Case("convert @ @/diagram.svg"),
            new Case("-s -d @", Growing.SAMPLES, Growing.EVENTS),
            new Case("run @", Growing.SAMPLES, Growing.EVENTS),
            new Case("report @ --out @/report.docx", Growing.SAMPLES, Growing.EVENTS),
            new Case("compare @ @", Growing.SAMPLES, Growing.EVENTS),
            new Case("calibrate @ --type Pump --curve 0.1:0.5", Growing.SAMPLES),
            new Case("restore @ --intensity 0.2", Growing.SAMPLES),
            new Case("risk @", Growing.SAMPLES, Growing.EVENTS),
            new Case("retrofit @ --options @/options.csv --budget 50k", Growing.SAMPLES),
            new Case("cutsets @"),
            new Case("rare @ --intensity 0.05"));

    private GrowthBenchmark() {}

    /** @param words only the cases whose names hold them all are run, such as {@code cutsets mesh} */
    static void run(List<String> words) throws IOException {
        System.out.printf("%-58s  %7s  %9s  %5s%n", "", "seconds", "ten times", "ratio");
        for (Case each : CASES) {
            for (Growing growing : each.growing()) {
                String name = growing.name().toLowerCase(Locale.ROOT) + ": " + each.line();
                if (words.stream().allMatch(name::contains)) {
                    seconds(each, growing, 1);
                    double small = seconds(each, growing, 1);
                    double large = seconds(each, growing, 10);
                    System.out.printf(Locale.ROOT, "%-58s  %7.2f  %9.2f  %5.1f%n", name, small, large, large / small);
                }
            }
        }
    }

    private static double seconds(Case each, Growing growing, int times) throws IOException {
        Path root = Files.createTempDirectory("lifeline-benchmark");
        try {
            write(root, growing, times);
            Object[] arguments = Stream.of((each.line() + " --threads 1").split(" "))
                    .map(word -> word.replace("@", root.toString()))
                    .toArray();
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            Command.run(arguments).succeeded();
            return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
        } finally {
            PathUtils.deleteDirectory(root);
        }
    }

    /** At the smaller size: 200 components, 5,000 samples or 2,000 events. */
    private static void write(Path root, Growing growing, int times) throws IOException {
        String settings = SETTINGS.formatted(growing == Growing.SAMPLES ? 5000 * times : 200);
        String sweep =
                "{\"FOCAL_HAZARD_SCENARIOS\": [0.2], \"RISK_RETURN_PERIODS\": \"10:0.02; 475:0.25; 2475:0.45; 100000:1.1\""
                        + settings + "}";
        switch (growing) {
            case BAYS -> Workbooks.project(root, GeneratedPlants.bays(20 * times), sweep);
            case MESH -> Workbooks.project(root, GeneratedPlants.network(200 * times), sweep);
            case SAMPLES -> Workbooks.project(root, GeneratedPlants.bays(4), sweep);
            case EVENTS ->
                GeneratedEvents.write(
                        GeneratedEvents.project(root, "events.csv", settings).resolve("input/events.csv"),
                        2000L * times,
                        2,
                        true);
        }
        Files.writeString(
                root.resolve("options.csv"),
                "option,target,cost,median_factor\nPumps,Pump,30k,1.5\nTanks,Tank,40k,1.5\n");
    }
}
