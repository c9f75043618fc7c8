package org.lifeline.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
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
        BAYS(1),
        MESH(1),
        SAMPLES(10),
        EVENTS(50);

        /** How many there are at first, for each component of a case's plants. */
        final int perComponent;

        Growing(int perComponent) {
            this.perComponent = perComponent;
        }
    }

    /**
     * @param line a command line, in which {@code @} is the project's folder
     * @param components of the smaller plants
     */
    private record Case(String line, int components, Set<Growing> growing) {}

    private static final Set<Growing> PLANTS = EnumSet.range(Growing.BAYS, Growing.MESH);
    private static final Set<Growing> SAMPLED = EnumSet.range(Growing.BAYS, Growing.SAMPLES);
    private static final Set<Growing> ALL = EnumSet.allOf(Growing.class);

    private static final List<Case> CASES = List.of(
            new Case("check @", 1000, PLANTS),
            new Case("convert @ @/copy.json", 1000, PLANTS),
            new Case("convert @ @/copy.xlsx", 1000, PLANTS),
            new Case("convert @ @/diagram.svg", 1000, PLANTS),
            new Case("-s -d @", 1000, ALL),
            new Case("compare @ @", 200, ALL),
            new Case("calibrate @ --type Pump --curve 0.1:0.5", 200, SAMPLED),
            new Case("cutsets @", 200, PLANTS),
            new Case("rare @ --intensity 0.05", 200, PLANTS),
            new Case("restore @ --intensity 0.2", 200, SAMPLED),
            new Case("risk @", 200, ALL),
            new Case("retrofit @ --options @/options.csv --budget 50k", 200, SAMPLED),
            new Case("run @", 200, ALL),
            new Case("report @ --out @/report.docx", 200, ALL));

    private GrowthBenchmark() {}

    /** @param words patterns; only the cases whose names hold them all are run, such as {@code cutsets mesh} */
    static void run(List<String> words) throws IOException {
        Path root = Files.createTempDirectory("lifeline-benchmark");
        try {
            System.out.printf("%-58s  %6s  %7s  %9s  %5s%n", "", "size", "seconds", "ten times", "ratio");
            for (Case each : CASES) {
                for (Growing growing : each.growing()) {
                    String name = growing.name().toLowerCase(Locale.ROOT) + ": " + each.line();
                    if (words.stream()
                            .allMatch(
                                    word -> Pattern.compile(word).matcher(name).find())) {
                        int size = growing.perComponent * each.components();
                        seconds(each, project(root, growing, size));
                        double small = seconds(each, project(root, growing, size));
                        double large = seconds(each, project(root, growing, 10 * size));
                        System.out.printf(
                                Locale.ROOT,
                                "%-58s  %6d  %7.2f  %9.2f  %5.1f%n",
                                name,
                                size,
                                small,
                                large,
                                large / small);
                    }
                }
            }
        } finally {
            PathUtils.deleteDirectory(root);
        }
    }

    private static double seconds(Case each, Path project) {
        Object[] arguments = Stream.of((each.line() + " --threads 1").split(" "))
                .map(word -> word.replace("@", project.toString()))
                .toArray();
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        Command.run(arguments).succeeded();
        return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
    }

    /** Each is written once, for all the commands. */
    private static Path project(Path root, Growing growing, int size) throws IOException {
        Path project = root.resolve(growing.name() + size);
        if (Files.exists(project)) {
            return project;
        }
        String settings = SETTINGS.formatted(growing == Growing.SAMPLES ? size : 200);
        String sweep =
                "{\"FOCAL_HAZARD_SCENARIOS\": [0.2], \"RISK_RETURN_PERIODS\": \"10:0.02; 475:0.25; 2475:0.45; 100000:1.1\""
                        + settings + "}";
        switch (growing) {
            case BAYS -> Workbooks.project(project, GeneratedPlants.bays(size / 10), sweep);
            case MESH -> Workbooks.project(project, GeneratedPlants.network(size), sweep);
            case SAMPLES -> Workbooks.project(project, GeneratedPlants.bays(4), sweep);
            case EVENTS ->
                GeneratedEvents.write(
                        GeneratedEvents.project(project, "events.csv", settings).resolve("input/events.csv"),
                        size,
                        2,
                        true);
        }
        Files.writeString(
                project.resolve("options.csv"),
                "option,target,cost,median_factor\nPumps,Pump,30k,1.5\nTanks,Tank,40k,1.5\n");
        return project;
    }
}
