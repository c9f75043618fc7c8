package org.lifeline.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.lifeline.analysis.Results;
import org.lifeline.analysis.events.EventStatistics;
import org.lifeline.engine.Progress;
import org.lifeline.engine.SweepPart;
import org.lifeline.format.results.EventTable;
import org.lifeline.format.shakemap.ShakeMapFile;
import org.lifeline.model.Facility;
import org.lifeline.model.Scenario;
import org.lifeline.model.config.Setting;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.value.Names;
import org.lifeline.study.project.EventSource;
import org.lifeline.study.project.HazardFiles;
import org.lifeline.study.project.Job;
import org.lifeline.study.run.EventBatches;
import org.lifeline.study.run.JobRunner;
import org.lifeline.study.run.Run;
import org.lifeline.study.run.SimulationBackend;

/** Reads and simulates on Spark's executors. The driver sees tallies, and the few events that a large set holds in memory. */
final class SparkBackend implements SimulationBackend, AutoCloseable {
    /** A Hadoop URI in place of the config's hazard file. */
    private static final String HAZARD = "spark.lifeline.hazard";

    /** A Hadoop URI for the tables by event, in place of the output folder. */
    private static final String TABLES = "spark.lifeline.tables";

    private @Nullable JavaSparkContext context;
    private @Nullable DistributedEvents events;
    private @Nullable DistributedTables tables;

    @FunctionalInterface
    private interface Work<T> {
        T on(JavaSparkContext spark) throws IOException, InputException, SparkException;
    }

    @Override
    public EventSource events(Progress progress) {
        return (project, scenario, facility, problems) -> attempt(spark -> {
            Optional<Path> local = spark.getConf().contains(HAZARD)
                    ? Optional.empty()
                    : Optional.of(HazardFiles.find(project, scenario));
            // A ShakeMap is too little work to spread.
            if (local.isPresent() && ShakeMapFile.isShakeMap(local.get())) {
                return LOCAL.events(progress).read(project, scenario, facility, problems);
            }
            SharedFile file = local.map(path -> SharedFile.of(path, spark))
                    .orElseGet(() -> SharedFile.of(spark.getConf().get(HAZARD), spark));
            events = DistributedEvents.read(
                    spark, file, HazardFiles.findMesh(project, scenario, local), facility, scenario, problems);
            return Optional.of(new EventSource.Events(events.held(), events.hashes(), Optional.empty()));
        });
    }

    @Override
    public Run run(Job job, Path output, Progress progress) throws InputException {
        if (job.earthquake().isPresent()) {
            return LOCAL.run(job, output, progress);
        }
        long start = System.nanoTime();
        return attempt(spark -> {
            DistributedEvents read = events;
            if (read == null) {
                Results results = sweep(spark, job);
                return new Run(
                        job, results, any -> EventTable.of(results), Duration.ofNanos(System.nanoTime() - start));
            }
            Results held = new JobRunner(job).simulateHeld(job.threads(), progress, Optional.empty());
            DistributedTables spread = new DistributedTables(
                    spark.getConf().contains(TABLES)
                            ? SharedFile.of(spark.getConf().get(TABLES), spark)
                            : SharedFile.of(output, spark));
            tables = spread;
            EventStatistics all = spread.simulate(spark, read.inOrder(), new EventBatches(job, read.held()), held);
            return new Run(
                    job,
                    held.hazard().isPartial() ? held.standingFor(all) : held,
                    spread,
                    Duration.ofNanos(System.nanoTime() - start));
        });
    }

    private static Results sweep(JavaSparkContext spark, Job job) throws InputException {
        Facility facility = job.facility();
        Scenario scenario = job.scenario();
        if (scenario.isOn(Setting.SWITCH_SAVE_VARS_NPY)) {
            throw new InputException(
                    job.project().configName(),
                    "A sweep on Spark keeps only tallies, and not every sample.",
                    "Turn SAVE_VARS_NPY off, or use lifeline run.");
        }
        long samples = scenario.samples();
        int parts = (int) Math.min(samples, DistributedEvents.partitions(spark));
        return new JobRunner(job)
                .resultsOf(spark.parallelize(IntStream.range(0, parts).boxed().toList(), parts)
                        .map(part -> SweepPart.of(facility, scenario, (int) (samples * part / parts), (int)
                                (samples * (part + 1) / parts)))
                        .treeReduce(SweepPart::merge)
                        .result(facility, scenario));
    }

    /** A fault in the input that an executor met is reported as if it had been met here. */
    private <T> T attempt(Work<T> work) throws InputException {
        try {
            if (context == null) {
                // Kryo cannot serialise records.
                context = new JavaSparkContext(new SparkConf()
                        .setIfMissing("spark.app.name", "Lifeline Workbench")
                        .set("spark.serializer", "org.apache.spark.serializer.JavaSerializer"));
            }
            return work.on(context);
        } catch (IOException | UncheckedIOException | SparkException failure) {
            Throwable root = failure;
            while (!(root instanceof InputException) && root.getCause() != null) {
                root = root.getCause();
            }
            throw root instanceof InputException input
                    ? input
                    : new InputException(
                            "Spark",
                            "The job failed: "
                                    + Names.oneLine(
                                            root.toString().lines().findFirst().orElse("")) + ".",
                            "Check that every executor can reach the hazard file and the output folder, and see Spark's log.",
                            failure);
        }
    }

    @Override
    public void close() {
        if (tables != null) {
            tables.abandon();
        }
        if (context != null) {
            context.close();
        }
    }
}
