package org.lifeline.spark;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.spark.Partitioner;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;
import org.lifeline.analysis.Results;
import org.lifeline.analysis.events.EventStatistics;
import org.lifeline.analysis.events.EventSummary;
import org.lifeline.analysis.events.EventTally;
import org.lifeline.engine.Progress;
import org.lifeline.format.file.TemporaryPath;
import org.lifeline.format.hazard.Footprint;
import org.lifeline.format.results.EventTable;
import org.lifeline.model.FileNames;
import org.lifeline.study.run.EventBatches;
import org.lifeline.study.run.EventRows;
import scala.Tuple2;

/** Simulates the events on the executors, which also write the tables by event. Those wait in a hidden folder until all is done. */
final class DistributedTables implements EventRows {
    /** A piece of a table is keyed by the table, and below that by its place. */
    private static final int TABLE_SHIFT = 56;

    private final SharedFile folder;
    private final SharedFile stage;

    /** On a local disk, this lets the next run clear the stage if the driver is killed. */
    private final @Nullable TemporaryPath reserved;

    private final Map<String, SharedFile> written = new LinkedHashMap<>();

    private final List<EventTable> leftToDriver = new ArrayList<>();

    private static final class ByTable extends Partitioner {
        private final int tables;

        ByTable(int tables) {
            this.tables = tables;
        }

        @Override
        public int numPartitions() {
            return tables;
        }

        @Override
        public int getPartition(Object key) {
            return (int) ((Long) key >> TABLE_SHIFT);
        }
    }

    DistributedTables(SharedFile folder) throws IOException {
        this.folder = folder;
        reserved = "file".equals(folder.uri().getScheme())
                ? TemporaryPath.in(Files.createDirectories(java.nio.file.Path.of(folder.uri())))
                : null;
        stage = folder.child(reserved == null ? ".lifeline-" + UUID.randomUUID() : FileNames.nameOf(reserved.path()));
    }

    EventStatistics simulate(JavaSparkContext spark, JavaRDD<Footprint> events, EventBatches work, Results held) {
        List<EventTable> tables = EventTable.of(held);
        // A small set's arrays are stored row by row, so they cannot be joined from batches.
        tables.stream()
                .filter(table -> !held.hazard().isPartial() && table.name().endsWith(".npy"))
                .forEach(leftToDriver::add);
        spark.setCallSite("simulate the events");
        JavaRDD<EventBatches.Batch> batches = events.mapPartitions(own -> CheckedIterators.iterator(() -> {
                    List<Footprint> some = Footprint.take(() -> own.hasNext() ? own.next() : null, work.size());
                    return some.isEmpty() ? null : work.simulate(some, Progress.NONE);
                }))
                .persist(StorageLevel.DISK_ONLY());
        EventTally tally = batches.treeAggregate(
                new EventTally(), (own, batch) -> own.add(batch.summaries(), batch.lossCounts()), EventTally::merge);
        spark.setCallSite("write the tables");
        write(batches, tables);
        spark.setCallSite("find the medians");
        JavaRDD<EventSummary> summaries =
                batches.flatMap(batch -> batch.summaries().iterator()).persist(StorageLevel.DISK_ONLY());
        return EventStatistics.<RuntimeException>of(
                tally,
                search -> summaries
                        .mapPartitions(own -> {
                            long[] counts = search.noCounts();
                            own.forEachRemaining(event -> search.count(event, counts));
                            return List.of(counts).iterator();
                        })
                        .treeReduce((ours, theirs) -> IntStream.range(0, ours.length)
                                .mapToLong(place -> ours[place] + theirs[place])
                                .toArray()));
    }

    private void write(JavaRDD<EventBatches.Batch> batches, List<EventTable> tables) {
        List<byte[]> heads = tables.stream().map(table -> table.head().bytes()).toList();
        SharedFile into = stage;
        List<SharedFile> files = batches.zipWithIndex()
                .flatMapToPair(batch -> IntStream.range(0, heads.size())
                        .mapToObj(table -> new Tuple2<>(
                                ((long) table << TABLE_SHIFT) | batch._2(),
                                batch._1().rows().get(table)))
                        .iterator())
                .repartitionAndSortWithinPartitions(new ByTable(tables.size()))
                .values()
                .mapPartitionsWithIndex(
                        (table, rows) ->
                                List.of(writeOne(into, heads.get(table), rows)).iterator(),
                        false)
                .collect();
        IntStream.range(0, tables.size())
                .filter(table -> !leftToDriver.contains(tables.get(table)))
                .forEach(table -> written.put(tables.get(table).name(), files.get(table)));
    }

    /** Each attempt has its own file, so that one which is lost half-way spoils nothing. */
    private static SharedFile writeOne(SharedFile folder, byte[] head, Iterator<byte[]> rows) throws IOException {
        SharedFile file = folder.child("attempt-" + TaskContext.get().taskAttemptId());
        try (OutputStream out = file.system().create(file.path())) {
            out.write(head);
            while (rows.hasNext()) {
                out.write(rows.next());
            }
        }
        return file;
    }

    @Override
    public List<EventTable> tables(Progress progress) {
        return leftToDriver;
    }

    @Override
    public List<String> placeOthers() throws IOException {
        FileSystem system = folder.system();
        for (Map.Entry<String, SharedFile> table : written.entrySet()) {
            if (!system.exists(table.getValue().path())) {
                throw new IOException(
                        "the executors do not share this folder with the driver; name one that they do in spark.lifeline.tables");
            }
        }
        for (Map.Entry<String, SharedFile> table : written.entrySet()) {
            SharedFile target = folder.child(table.getKey());
            system.mkdirs(target.path().getParent());
            system.delete(target.path(), false);
            if (!system.rename(table.getValue().path(), target.path())) {
                throw new IOException(target.uri() + " could not be replaced");
            }
        }
        return List.copyOf(written.keySet());
    }

    /** Removes whatever was not put in place. */
    void abandon() {
        try (reserved) {
            stage.system().delete(stage.path(), true);
        } catch (IOException kept) {
            System.err.println("note: " + stage.uri() + " could not be removed: " + kept.getMessage());
        }
    }
}
