package org.lifeline.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifeline.Main;
import org.lifeline.model.sheet.SheetCell;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.SheetRow;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.testing.GeneratedEvents;
import org.lifeline.testing.GeneratedPlants;
import org.lifeline.testing.Workbooks;

/** Whole runs of large event sets, each in its own process with a 256 MB heap. Peak memory is read from Linux's /proc. */
final class EventSetBenchmark {
    private static final int SITES = 10;

    private EventSetBenchmark() {}

    /** @param cases each as components x events, such as {@code 43x20000} */
    static void run(List<String> cases) throws Exception {
        System.out.println("components  events  seconds  events/s  peak MB resident");
        for (String size : cases.isEmpty() ? List.of("43x20000", "43x200000", "43x2000000", "10000x500") : cases) {
            Path root = Files.createTempDirectory("lifeline-benchmark");
            try {
                measure(root, Integer.parseInt(size.split("x")[0]), Long.parseLong(size.split("x")[1]));
            } finally {
                org.apache.commons.io.file.PathUtils.deleteDirectory(root);
            }
        }
    }

    private static void measure(Path root, int components, long events) throws Exception {
        Worksheets plain =
                components < 1000 ? GeneratedPlants.bays(components / 10) : GeneratedPlants.network(components);
        int rows = plain.table(SheetName.COMPONENT_LIST).rows().size();
        Worksheets sited = plain.change(
                SheetName.COMPONENT_LIST,
                table -> new Table(
                        table.name(),
                        1,
                        Stream.concat(Stream.of("site_id"), table.headers().stream())
                                .toList(),
                        IntStream.range(0, rows)
                                .mapToObj(row -> SheetRow.of(Stream.concat(
                                                Stream.of(Integer.toString(1 + row * SITES / rows)),
                                                table.rows().get(row).cells().stream()
                                                        .map(SheetCell::text))
                                        .toList()))
                                .toList()));
        Workbooks.project(root, sited, GeneratedEvents.config("events.csv", ", \"COMPONENT_TABLES\": \"no\""));
        GeneratedEvents.write(root.resolve("input/events.csv"), events, SITES, true);
        long start = System.nanoTime();
        Process run = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:Flags=packaging/java.flags",
                        "-Xmx256m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "-d",
                        root.toString(),
                        "-sf")
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        long peak = 0;
        while (!run.waitFor(50, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, peakKilobytes(run));
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        System.out.println(
                run.exitValue() != 0
                        ? "failed"
                        : String.format(
                                Locale.ROOT,
                                "%,d  %,d  %.1f  %,.1f  %d",
                                rows,
                                events,
                                seconds,
                                events / seconds,
                                peak / 1000));
    }

    private static long peakKilobytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException ended) {
            return 0;
        }
    }
}
