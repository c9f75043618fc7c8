package org.lifeline.study.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.lifeline.format.file.AtomicFileWriter;
import org.lifeline.format.file.FileFailures;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.sira.JsonExportWarnings;
import org.lifeline.format.sira.JsonModelWriter;
import org.lifeline.format.workbook.CalculatedSheets;
import org.lifeline.format.workbook.WorkbookWriter;
import org.lifeline.model.FileNames;
import org.lifeline.model.problem.InputException;

/**
 * A model's file, ready to be written.
 *
 * @param notes what the file cannot hold, or what else the user should know before it is written
 */
public record ModelFile(InputFile file, List<String> notes) {
    private static final Set<String> WRITABLE = Set.of("xlsx", "xlsm", "json");

    public static boolean canBeWritten(Path path) {
        return WRITABLE.contains(FileNames.extensionOf(path));
    }

    /** Makes the workbook or the JSON that the path's extension asks for. Nothing is written yet. */
    public static ModelFile of(Study study, Path path) throws InputException {
        String name = FileNames.nameOf(path);
        if (!canBeWritten(path)) {
            throw new InputException(
                    name, "A model cannot be written as this kind of file.", "End the name with .xlsx or .json.");
        }
        if (StudyFile.isReserved(path)) {
            throw new InputException(
                    name,
                    "This name is that of a study's own file, which a model must not replace.",
                    "Give another name.");
        }
        if (Project.isJson(path)) {
            CalculatedSheets calculated = study.workbook().isPresent()
                    ? WorkbookWriter.recalculate(
                            study.sheets(), study.workbook().get())
                    : new CalculatedSheets(study.sheets(), List.of(), List.of());
            List<String> notes = new ArrayList<>(calculated.saveNotes());
            notes.addAll(
                    JsonExportWarnings.of(calculated.sheets(), study.workbook().isPresent()));
            if (study.workbook()
                    .filter(source -> !source.leftOut().notes().isEmpty())
                    .isPresent()) {
                notes.add("JSON cannot hold the totals rows and notes that were left out of the model.");
            }
            return new ModelFile(
                    new InputFile(path, JsonModelWriter.of(calculated.sheets()).bytes()), notes);
        }
        WorkbookWriter.Written written = WorkbookWriter.write(study.sheets(), study.workbook(), name);
        return new ModelFile(new InputFile(path, written.bytes()), written.notes());
    }

    public void write() throws InputException {
        write(file);
    }

    /** Writes a file safely, and its folder if need be. */
    public static Path write(InputFile file) throws InputException {
        createFolderOf(file);
        return AtomicFileWriter.write(file.path(), out -> out.write(file.bytes()));
    }

    static void createFolderOf(InputFile file) throws InputException {
        try {
            Path folder = Objects.requireNonNull(file.path().toAbsolutePath().getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException failure) {
            throw FileFailures.writing(file.path(), failure);
        }
    }
}
