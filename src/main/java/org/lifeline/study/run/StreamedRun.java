package org.lifeline.study.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lifeline.analysis.Results;
import org.lifeline.analysis.events.EventStatistics;
import org.lifeline.analysis.events.EventTally;
import org.lifeline.engine.Progress;
import org.lifeline.format.file.FileFailures;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.hazard.EventCatalogue;
import org.lifeline.format.hazard.Footprint;
import org.lifeline.format.results.EventTable;
import org.lifeline.format.results.UnfinishedRun;
import org.lifeline.model.config.Setting;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.sheet.SheetRow;
import org.lifeline.model.value.Names;
import org.lifeline.study.project.Job;
import org.lifeline.study.project.Version;

/** Runs every event of a large set in bounded memory. Rows go to the disk in order, and an interrupted run resumes. */
final class StreamedRun implements EventRows {
    private static final Duration BETWEEN_CHECKPOINTS = Duration.ofSeconds(3);

    /** What one batch may take, with its rows, while it is simulated or waits for its turn. */
    private static final long BATCH_BYTES = 24 << 20;

    private final EventCatalogue catalogue;
    private final EventBatches batches;
    private final Results held;
    private final int threads;
    private final Path output;
    private final Path folder;
    private final List<EventTable> tables;
    private long resumedAfter;

    /** @param held the results of the events that are in memory */
    StreamedRun(Job job, EventCatalogue catalogue, Results held, int threads, Path output) {
        this.catalogue = catalogue;
        this.held = held;
        this.output = output;
        this.threads = (int) Math.max(1, Math.min(threads, Runtime.getRuntime().maxMemory() / 2 / BATCH_BYTES));
        batches = new EventBatches(job, catalogue.events());
        tables = EventTable.of(held);
        folder = UnfinishedRun.folderIn(output, keyOf(job, catalogue));
    }

    /** Any change to what was typed, to the hazard or to the program makes another run. */
    private static String keyOf(Job job, EventCatalogue catalogue) {
        MessageDigest digest = InputFile.newDigest();
        Stream<Object> cells = job.contents().sheets().tables().stream()
                .flatMap(table -> Stream.concat(
                        Stream.of(table.headers()), table.rows().stream().map(SheetRow::cells)));
        Stream<Object> settings = Arrays.stream(Setting.values()).map(job.scenario()::texts);
        Stream.concat(Stream.concat(cells, settings), Stream.of(Version.current(), new TreeMap<>(catalogue.hashes())))
                .forEach(part -> digest.update((part + "\n").getBytes(StandardCharsets.UTF_8)));
        return HexFormat.of().formatHex(digest.digest(), 0, 10);
    }

    Results run(Progress progress, Optional<Consumer<Results>> soFar) throws InputException {
        try (UnfinishedRun run = UnfinishedRun.open(folder, tables.size())) {
            resumedAfter = run.events();
            EventTally tally = new EventTally().add(List.of(), run.lossCounts());
            run.visitSummaries(event -> {
                tally.add(event);
                progress.report(0);
            });
            simulateRest(
                    run,
                    progress,
                    batch -> tally.add(batch.summaries(), batch.lossCounts()),
                    () -> soFar.ifPresent(look -> look.accept(held.standingFor(EventStatistics.soFar(tally)))));
            UnfinishedRun.discardIn(output, folder);
            return held.standingFor(EventStatistics.of(tally, search -> {
                progress.report(1);
                long[] counts = search.noCounts();
                run.visitSummaries(event -> search.count(event, counts));
                return counts;
            }));
        } catch (IOException failure) {
            throw FileFailures.writing(folder, failure);
        }
    }

    @Override
    public List<EventTable> tables(Progress progress) throws InputException {
        try (UnfinishedRun run = UnfinishedRun.open(folder, tables.size())) {
            simulateRest(run, progress, batch -> {}, () -> {});
            List<EventTable> whole = new ArrayList<>();
            for (EventTable table : tables) {
                whole.add(table.withRows(run.rows(whole.size())));
            }
            return whole;
        } catch (IOException failure) {
            throw FileFailures.writing(folder, failure);
        }
    }

    @Override
    public List<String> notes() {
        return resumedAfter == 0
                ? List.of()
                : List.of("The run took up " + Names.count(resumedAfter, "event") + " that an earlier one had done.");
    }

    @Override
    public void discard() throws InputException {
        try {
            if (Files.exists(folder)) {
                UnfinishedRun.discard(folder);
            }
        } catch (IOException failure) {
            throw FileFailures.writing(folder, failure);
        }
    }

    private void simulateRest(UnfinishedRun run, Progress progress, Consumer<EventBatches.Batch> done, Runnable look)
            throws IOException, InputException {
        double all = (double) catalogue.events().count();
        Footprint.Cursor events = catalogue.after(run.events());
        try (OrderedParallelWork<EventBatches.Batch> pipeline = new OrderedParallelWork<>(threads)) {
            long due = System.nanoTime() + BETWEEN_CHECKPOINTS.toNanos();
            while (run.events() < all) {
                fill(pipeline, events);
                EventBatches.Batch batch = pipeline.take(() -> progress.report(run.events() / all));
                run.append(batch.rows(), batch.summaries(), batch.lossCounts());
                done.accept(batch);
                if (System.nanoTime() - due > 0) {
                    run.checkpoint();
                    look.run();
                    due = System.nanoTime() + BETWEEN_CHECKPOINTS.toNanos();
                }
            }
        } catch (CancellationException cancelled) {
            run.checkpoint();
            throw cancelled;
        }
        run.checkpoint();
    }

    private void fill(OrderedParallelWork<EventBatches.Batch> pipeline, Footprint.Cursor events)
            throws IOException, InputException {
        while (pipeline.hasRoom()) {
            List<Footprint> some = Footprint.take(events, batches.size());
            if (some.isEmpty()) {
                return;
            }
            pipeline.add(stop -> batches.simulate(some, stop));
        }
    }
}
