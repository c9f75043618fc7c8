package org.lifeline.benchmark;

import org.lifeline.ui.WindowBenchmark;

/** Runs one benchmark by its class's name. Benchmarks print figures, and are no part of the tests. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        if (arguments[0].equals("WindowBenchmark")) {
            WindowBenchmark.run();
        } else {
            org.openjdk.jmh.Main.main(arguments);
        }
        System.exit(0);
    }
}
