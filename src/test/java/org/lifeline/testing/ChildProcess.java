package org.lifeline.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Another Java process on the tests' class path. */
public final class ChildProcess {
    private ChildProcess() {}

    public static ProcessBuilder java(Class<?> main, String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                // It lives too briefly for the optimising compiler to pay.
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path")));
        Stream.of("glass.platform", "monocle.platform", "prism.order", "java.awt.headless", "testfx.headless")
                .forEach(name -> command.add("-D" + name + "=" + System.getProperty(name)));
        command.add(main.getName());
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command);
    }

    /** Starts the class, waits until it has printed this line so many times, and kills it with no warning. */
    public static void killAfter(String line, int times, Class<?> main, String... arguments)
            throws IOException, InterruptedException {
        Process process = java(main, arguments).redirectErrorStream(true).start();
        CompletableFuture.delayedExecutor(2, TimeUnit.MINUTES).execute(process::destroyForcibly);
        List<String> printed = new ArrayList<>();
        try (BufferedReader output = process.inputReader()) {
            long seen = output.lines()
                    .peek(printed::add)
                    .filter(line::equals)
                    .limit(times)
                    .count();
            process.destroyForcibly().waitFor();
            assertThat(seen).as(String.join("\n", printed)).isEqualTo(times);
        }
    }
}
