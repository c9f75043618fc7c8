package org.lifeline.study.project;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lifeline.format.config.ConfigReader;
import org.lifeline.format.file.AtomicFileWriter;
import org.lifeline.format.file.FileFailures;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.recovery.RecoveryJournal;
import org.lifeline.format.workbook.SourceWorkbook;
import org.lifeline.format.workbook.WorkbookReader;
import org.lifeline.model.FileNames;
import org.lifeline.model.alternative.Alternatives;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.SheetCell;
import org.lifeline.model.sheet.SheetRow;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.model.study.StudyData;
import org.lifeline.model.study.StudyValue;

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

    /** Takes over a slot that a crash left behind, if there is one. While it is held, the next call gives another. */
    public static Optional<RecoverySlot> abandoned(Path parent) throws InputException {
        if (!Files.isDirectory(parent)) {
            return Optional.empty();
        }
        IOException unusable = null;
        try (Stream<Path> folders = Files.list(parent)) {
            for (Path folder : folders.filter(each -> Files.exists(each.resolve(JOURNAL)))
                    .sorted()
                    .toList()) {
                RecoverySlot slot = new RecoverySlot(folder);
                try {
                    if (slot.tryLock()) {
                        return Optional.of(slot);
                    }
                } catch (IOException failure) {
                    // It is reported once the others have been offered.
                    unusable = failure;
                }
            }
        } catch (IOException failure) {
            unusable = failure;
        }
        if (unusable != null) {
            throw FileFailures.reading(parent, unusable);
        }
        return Optional.empty();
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
            AtomicFileWriter.write(
                    folder.resolve(WORKBOOK),
                    out -> out.write(study.workbook().get().file().bytes()));
        }
        Project project = study.project();
        AtomicFileWriter.write(
                folder.resolve(JOURNAL),
                new RecoveryJournal(
                                project.model(),
                                project.config().map(Path::toAbsolutePath),
                                study.hashes(),
                                study.contents().base(),
                                Optional.of(study.contents().studyData().json()),
                                study.contents().alternativeName().orElse(""),
                                Instant.now())
                        .json());
    }

    public Path folder() {
        return folder;
    }

    /** Which model's edits a slot holds, and when they were last kept. */
    public record Summary(String modelName, Instant time) {}

    public Summary summary() throws InputException {
        RecoveryJournal journal = journal();
        return new Summary(FileNames.nameOf(journal.model()), journal.time());
    }

    private RecoveryJournal journal() throws InputException {
        return RecoveryJournal.read(InputFile.read(folder.resolve(JOURNAL)));
    }

    /** The study as it was last kept. */
    public Study restore() throws InputException {
        RecoveryJournal journal = journal();
        List<Problem> problems = new ArrayList<>();
        StudyFile onDisk = StudyFile.of(journal.model());
        problems.addAll(onDisk.warnings());
        DocumentContents contents =
                journal.contents().withStudyData(studyDataOf(journal).orElse(onDisk.data()));
        Optional<SourceWorkbook> workbook = Optional.empty();
        Map<String, String> hashes = new HashMap<>(journal.hashes());
        if (journal.studyData().isEmpty()) {
            hashes.putAll(onDisk.hashes());
        }
        if (Files.exists(folder.resolve(WORKBOOK)) || hasRowsOfAWorkbook(contents.sheets())) {
            try {
                InputFile file = new InputFile(
                        journal.model(),
                        InputFile.read(folder.resolve(WORKBOOK)).bytes());
                workbook = Optional.of(WorkbookReader.open(file, problems));
                contents = contents.withSheets(workbook.get().leftOut().removedFrom(contents.sheets()));
            } catch (InputException damaged) {
                contents = contents.withSheets(valuesOnly(contents.sheets()));
                // With no hash it counts as never saved, so that Save asks before it replaces the user's workbook.
                hashes.remove(FileNames.nameOf(journal.model()));
                problems.add(Problem.inFile(
                                FileNames.nameOf(journal.model()),
                                "The copy of the workbook that was kept for recovery cannot be read. The model's values"
                                        + " are recovered, but not its formulas, formats or other sheets.",
                                "Check the values that came from formulas, and save the model under another name.")
                        .asWarning());
            }
        }
        if (journal.config().filter(Files::exists).isPresent()) {
            try {
                ConfigReader.read(InputFile.read(journal.config().get()), problems);
            } catch (InputException unreadable) {
                problems.addAll(unreadable.problems());
            }
        }
        Study study = new Study(
                Project.ofModel(journal.model(), journal.config()),
                contents,
                workbook,
                problems,
                List.of(),
                Map.copyOf(hashes));
        try {
            return study.with(Alternatives.showing(contents, journal.alternative()))
                    .recalculated();
        } catch (InputException uncalculated) {
            // The work must open all the same. The window's own check meets this fault again, and lists it.
            return study;
        }
    }

    private Optional<StudyData> studyDataOf(RecoveryJournal journal) throws InputException {
        try {
            return journal.studyData().map(json -> StudyData.read(json, StudyFile.SECTIONS));
        } catch (StudyValue.Unreadable damaged) {
            throw new InputException(
                    folder.resolve(JOURNAL).toString(),
                    "This record of unsaved work is damaged: " + damaged.getMessage(),
                    "Open the model as it was last saved.",
                    damaged);
        }
    }

    private static boolean hasRowsOfAWorkbook(Worksheets sheets) {
        return sheets.tables().stream()
                .anyMatch(table -> table.rows().stream().anyMatch(row -> row.origin() != SheetRow.NEW));
    }

    private static Worksheets valuesOnly(Worksheets sheets) {
        return new Worksheets(sheets.tables().stream()
                .map(table -> table.withRows(table.rows().stream()
                        .map(row -> SheetRow.of(
                                row.cells().stream().map(SheetCell::text).toList()))
                        .toList()))
                .toList());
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
