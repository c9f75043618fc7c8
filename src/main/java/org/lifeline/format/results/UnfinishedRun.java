package org.lifeline.format.results;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.lifeline.analysis.events.EventSummary;
import org.lifeline.engine.LossCounts;
import org.lifeline.format.file.AtomicFileWriter;
import org.lifeline.format.file.FileContent;
import org.lifeline.model.problem.InputException;

/**
 * The folder in which a large set's rows gather. A checkpoint says how much of each file is sound, so that after any interruption the
 * run goes on from there. Only one process can have it open.
 */
public final class UnfinishedRun implements Closeable {
    private static final String PREFIX = "unfinished-run-";
    private static final String CHECKPOINT = "checkpoint";
    private static final String LOCK = "lock";
    private static final String ROWS = "rows-";

    private final Path folder;
    private final FileChannel lock;

    /** One for each table, and last the events' summaries. */
    private final List<FileChannel> files = new ArrayList<>();

    private long events;
    private LossCounts lossCounts = new LossCounts();

    private UnfinishedRun(Path folder) throws IOException {
        this.folder = folder;
        lock = locked(folder)
                .orElseThrow(() ->
                        new FileSystemException(folder.toString(), null, "another run of the same study is using it"));
    }

    /** @param key tells this run's inputs from all others */
    public static Path folderIn(Path output, String key) {
        return output.resolve(PREFIX + key);
    }

    public static UnfinishedRun open(Path folder, int tables) throws IOException {
        UnfinishedRun run = new UnfinishedRun(Files.createDirectories(folder));
        try {
            for (int index = 0; index <= tables; index++) {
                run.files.add(FileChannel.open(
                        folder.resolve(ROWS + index), StandardOpenOption.CREATE, StandardOpenOption.WRITE));
            }
            run.restore();
            return run;
        } catch (IOException failure) {
            run.close();
            throw failure;
        }
    }

    /** A checkpoint that is damaged, or promises more than the files hold, is worth nothing, and the run starts again. */
    private void restore() throws IOException {
        long[] saved = new long[1 + files.size() + LossCounts.SIZE];
        Path checkpoint = folder.resolve(CHECKPOINT);
        if (Files.exists(checkpoint) && Files.size(checkpoint) == (long) saved.length * Long.BYTES) {
            ByteBuffer.wrap(Files.readAllBytes(checkpoint)).asLongBuffer().get(saved);
        }
        for (int index = 0; index < files.size(); index++) {
            if (files.get(index).size() < saved[1 + index]) {
                Arrays.fill(saved, 0);
                Files.delete(checkpoint);
            }
        }
        events = saved[0];
        lossCounts = new LossCounts(Arrays.copyOfRange(saved, 1 + files.size(), saved.length));
        for (int index = 0; index < files.size(); index++) {
            files.get(index).truncate(saved[1 + index]).position(saved[1 + index]);
        }
    }

    /** How many are done. */
    public long events() {
        return events;
    }

    public LossCounts lossCounts() {
        return lossCounts;
    }

    /** @param rows by table */
    public void append(List<byte[]> rows, List<EventSummary> summaries, LossCounts sampled) throws IOException {
        for (int table = 0; table < rows.size(); table++) {
            Channels.newOutputStream(files.get(table)).write(rows.get(table));
        }
        DataOutputStream out = new DataOutputStream(
                new BufferedOutputStream(Channels.newOutputStream(files.get(rows.size())), 1 << 16));
        for (EventSummary summary : summaries) {
            summary.write(out);
        }
        out.flush();
        events += summaries.size();
        lossCounts.merge(sampled);
    }

    /** Makes all that has been appended outlast a crash. */
    public void checkpoint() throws IOException, InputException {
        ByteBuffer bytes = ByteBuffer.allocate((1 + files.size() + LossCounts.SIZE) * Long.BYTES)
                .putLong(events);
        for (FileChannel file : files) {
            file.force(false);
            bytes.putLong(file.position());
        }
        bytes.asLongBuffer().put(lossCounts.counts());
        AtomicFileWriter.write(folder.resolve(CHECKPOINT), out -> out.write(bytes.array()));
    }

    public void visitSummaries(Consumer<EventSummary> visitor) throws IOException {
        try (DataInputStream in = new DataInputStream(
                new BufferedInputStream(Files.newInputStream(folder.resolve(ROWS + (files.size() - 1))), 1 << 16))) {
            for (long place = 0; place < events; place++) {
                visitor.accept(EventSummary.read(in));
            }
        }
    }

    /** A table's rows so far, which can be read after this is closed. */
    public FileContent rows(int table) throws IOException {
        long size = files.get(table).position();
        return out -> {
            if (Files.copy(folder.resolve(ROWS + table), out) != size) {
                throw new IOException("another run has changed " + folder);
            }
        };
    }

    /** Removes the unfinished runs in a folder that no process is using, but for one. Files that are not ours stay. */
    public static void discardIn(Path output, Path kept) throws IOException {
        try (DirectoryStream<Path> runs = Files.newDirectoryStream(output, PREFIX + "[0-9a-f]*")) {
            for (Path run : runs) {
                if (!kept.equals(run) && Files.exists(run.resolve(LOCK))) {
                    discard(run);
                }
            }
        }
    }

    public static void discard(Path run) throws IOException {
        Optional<FileChannel> lock = locked(run);
        if (lock.isEmpty()) {
            return;
        }
        try (DirectoryStream<Path> ours = Files.newDirectoryStream(
                run, "{" + CHECKPOINT + "," + ROWS + "[0-9]*,.lifeline-*.tmp,.lifeline-*.lock}")) {
            Files.deleteIfExists(run.resolve(CHECKPOINT));
            for (Path file : ours) {
                Files.deleteIfExists(file);
            }
        } finally {
            lock.get().close();
        }
        Files.delete(run.resolve(LOCK));
        try {
            Files.delete(run);
        } catch (DirectoryNotEmptyException theirs) {
            // Someone has put files of their own there.
        }
    }

    private static Optional<FileChannel> locked(Path folder) throws IOException {
        FileChannel channel =
                FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            if (channel.tryLock() != null) {
                return Optional.of(channel);
            }
        } catch (OverlappingFileLockException ours) {
            // Held in this process, which counts the same.
        }
        channel.close();
        return Optional.empty();
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            for (FileChannel file : files) {
                file.close();
            }
        }
    }
}
