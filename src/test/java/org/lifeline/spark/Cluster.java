package org.lifeline.spark;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A real standalone master and one worker with two cores, on loopback. */
final class Cluster implements AutoCloseable {
    private static final Path HOME = Path.of(System.getProperty("lifeline.spark.home"));

    private final Path folder;
    private final List<Process> started = new ArrayList<>();
    private final Process worker;
    private final String url;

    Cluster(Path folder) throws Exception {
        this.folder = folder;
        // This marks the folder as an installed Spark.
        Files.writeString(HOME.resolve("RELEASE"), "");
        start(
                "master",
                "org.apache.spark.deploy.master.Master",
                "--host",
                "127.0.0.1",
                "--port",
                "0",
                "--webui-port",
                "0");
        url = await("master", "Starting Spark master at (spark://\\S+)").group(1);
        worker = start(
                "worker",
                "org.apache.spark.deploy.worker.Worker",
                "--host",
                "127.0.0.1",
                "--webui-port",
                "0",
                "--cores",
                "2",
                "--memory",
                "2g",
                "--work-dir",
                folder.resolve("work").toString(),
                url);
        await("worker", "Successfully registered");
    }

    /** Submits the built jar to two executors. */
    Process submit(String log, Object... arguments) throws IOException {
        List<String> line = new ArrayList<>(List.of(
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                url,
                "--executor-cores",
                "1",
                "--executor-memory",
                "512m",
                "--conf",
                "spark.ui.enabled=false",
                "--conf",
                "spark.driver.host=127.0.0.1",
                System.getProperty("lifeline.jar")));
        Arrays.stream(arguments).map(String::valueOf).forEach(line::add);
        return start(log, line.toArray(String[]::new));
    }

    void killAnExecutor() {
        worker.children().findFirst().orElseThrow().destroyForcibly();
    }

    String log(String name) throws IOException {
        return new String(Files.readAllBytes(folder.resolve(name + ".log")), StandardCharsets.ISO_8859_1);
    }

    Matcher await(String log, String pattern) throws Exception {
        for (int look = 0; look < 6000; look++) {
            Matcher found = Pattern.compile(pattern).matcher(log(log));
            if (found.find()) {
                return found;
            }
            Thread.sleep(30);
        }
        throw new AssertionError("no " + pattern + " in " + log(log));
    }

    private Process start(String log, String... arguments) throws IOException {
        List<String> line = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx600m",
                "-XX:TieredStopAtLevel=1",
                "-Dspark.master.rest.enabled=false",
                "-cp",
                HOME.resolve("jars") + File.separator + "*"));
        line.addAll(List.of(org.apache.spark.launcher.JavaModuleOptions.defaultModuleOptionArray()));
        line.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(line)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(log + ".log").toFile());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME",
                        HOME.toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_IP",
                        "127.0.0.1",
                        "SPARK_LOCAL_DIRS",
                        folder.toString(),
                        "JAVA_HOME",
                        System.getProperty("java.home")));
        Process process = builder.start();
        started.add(process);
        return process;
    }

    @Override
    public void close() {
        for (Process process : started) {
            List<ProcessHandle> all = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                    .toList();
            all.forEach(ProcessHandle::destroyForcibly);
            process.onExit().join();
        }
    }
}
