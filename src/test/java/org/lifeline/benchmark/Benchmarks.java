package org.lifeline.benchmark;

import java.nio.file.Path;
import java.util.List;
import org.lifeline.analysis.restoration.OrderSearchBenchmark;
import org.lifeline.ui.CalibrationBenchmark;
import org.lifeline.ui.StallBenchmark;
import org.lifeline.ui.WindowBenchmark;
import org.lifeline.ui.restoration.RestorationBenchmark;

/** Runs one benchmark by its class's name. Benchmarks print figures, and are no part of the tests. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        if (arguments[0].equals("WindowBenchmark")) {
            WindowBenchmark.run();
        } else if (arguments[0].equals("CalibrationBenchmark")) {
            CalibrationBenchmark.run(
                    Path.of(arguments.length > 1 ? arguments[1] : "sample-models/riverside-substation"));
        } else if (arguments[0].equals("StallBenchmark")) {
            StallBenchmark.run(Path.of(arguments[1]));
        } else if (arguments[0].equals("EventSetBenchmark")) {
            EventSetBenchmark.run(List.of(arguments).subList(1, arguments.length));
        } else if (arguments[0].equals("RestorationBenchmark")) {
            RestorationBenchmark.run(List.of(arguments).subList(1, arguments.length));
        } else if (arguments[0].equals("RetrofitBenchmark")) {
            RetrofitBenchmark.run(List.of(arguments).subList(1, arguments.length));
        } else if (arguments[0].equals("GrowthBenchmark")) {
            GrowthBenchmark.run(List.of(arguments).subList(1, arguments.length));
        } else if (arguments[0].equals("LaunchBenchmark")) {
            LaunchBenchmark.run(List.of(arguments).subList(1, arguments.length));
        } else if (arguments[0].equals("ShakeMapBenchmark")) {
            ShakeMapBenchmark.run();
        } else if (arguments[0].equals("OrderSearchBenchmark")) {
            OrderSearchBenchmark.run();
        } else {
            org.openjdk.jmh.Main.main(arguments);
        }
        System.exit(0);
    }
}
