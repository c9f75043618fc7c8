package org.lifeline.study;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lifeline.format.config.ConfigReader;
import org.lifeline.format.file.FileFailures;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.file.SafeFile;
import org.lifeline.format.recovery.Journal;
import org.lifeline.format.workbook.SourceWorkbook;
import org.lifeline.format.workbook.WorkbookReader;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;

/**
 * A folder in which one window keeps its unsaved work. The window holds a lock on it, which the system releases if the
 * program dies; a slot with work in it and no lock is what a crash left behind.
 */
public final class RecoverySlot implements AutoCloseable {
    private static final String JOURNAL = "journal.json";
    private static final String WORKBOOK = "workbook";
    private static final String LOCK = "lock";

    private final Path folder;
    private @Nullable FileChannel lock;

    private RecoverySlot(Path folder) {
        this.folder = folder;
    }

    /** A slot of one's own. Nothing is made on disk until there is something to keep. */
    public static RecoverySlot fresh(Path parent) {
        return new RecoverySlot(parent.resolve(UUID.randomUUID().toString()));
    }

    /** Takes over a slot that a crash left behind, if there is one. */
    public static Optional<RecoverySlot> abandoned(Path parent) throws InputException {
        if (!Files.isDirectory(parent)) {
            return Optional.empty();
        }
        try (Stream<Path> folders = Files.list(parent)) {
            for (Path folder : folders.filter(each -> Files.exists(each.resolve(JOURNAL)))
                    .sorted()
                    .toList()) {
                RecoverySlot slot = new RecoverySlot(folder);
                if (slot.tryLock()) {
                    return Optional.of(slot);
                }
            }
            return Optional.empty();
        } catch (IOException failure) {
            throw FileFailures.reading(parent, failure);
        }
    }

    /** Replaces what the slot holds with this study. */
    public void keep(Study study) throws InputException {
        try {
            Files.createDirectories(folder);
            if (lock == null && !tryLock()) {
                throw new FileSystemException(folder.toString(), null, "another window is using it");
            }
        } catch (IOException failure) {
            throw FileFailures.writing(folder, failure);
        }
        // The rows' origins refer to the workbook as it was opened, whatever has become of its file since.
        if (study.workbook().isPresent() && !Files.exists(folder.resolve(WORKBOOK))) {
            SafeFile.write(
                    folder.resolve(WORKBOOK),
                    out -> out.write(study.workbook().get().file().bytes()));
        }
        Project project = study.project();
        SafeFile.write(
                folder.resolve(JOURNAL),
                new Journal(
                                project.model(),
                                project.config().map(Path::toAbsolutePath),
                                study.hashes(),
                                study.contents(),
                                Instant.now())
                        .json());
    }

    public Journal journal() throws InputException {
        return Journal.read(InputFile.read(folder.resolve(JOURNAL)));
    }

    /** The study as it was last kept. */
    public Study restore() throws InputException {
        Journal journal = journal();
        Optional<SourceWorkbook> workbook = Optional.empty();
        if (Files.exists(folder.resolve(WORKBOOK))) {
            InputFile file = new InputFile(
                    journal.model(), InputFile.read(folder.resolve(WORKBOOK)).bytes());
            workbook = Optional.of(new SourceWorkbook(file, WorkbookReader.read(file, new ArrayList<>())));
        }
        List<Problem> problems = new ArrayList<>();
        if (journal.config().filter(Files::exists).isPresent()) {
            try {
                ConfigReader.read(InputFile.read(journal.config().get()), problems);
            } catch (InputException unreadable) {
                problems.addAll(unreadable.problems());
            }
        }
        return new Study(
                Project.ofModel(journal.model(), journal.config()),
                journal.contents(),
                workbook,
                problems,
                journal.hashes());
    }

    /** Deletes the work that the slot holds. The slot can be used again. */
    public void discard() throws IOException {
        if (lock == null) {
            return;
        }
        Files.deleteIfExists(folder.resolve(JOURNAL));
        close();
        try (Stream<Path> leftovers = Files.list(folder)) {
            for (Path leftover : leftovers.toList()) {
                Files.delete(leftover);
            }
        }
        Files.delete(folder);
    }

    /** Lets go of the slot and leaves its work, to be offered again. */
    @Override
    public void close() throws IOException {
        if (lock != null) {
            lock.close();
            lock = null;
        }
    }

    private boolean tryLock() throws IOException {
        FileChannel channel =
                FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            lock = channel.tryLock() == null ? null : channel;
        } catch (OverlappingFileLockException heldByThisProgram) {
            lock = null;
        }
        if (lock == null) {
            channel.close();
        }
        return lock != null;
    }
}
