package org.lifeline.format.file;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import org.lifeline.model.problem.InputException;

/** Refuses a place that cannot be written to, before the work for it is done. It tries a small write, and leaves nothing. */
public final class OutputCheck {
    private OutputCheck() {}

    /** For a file whose folder must be there already. */
    public static void file(Path file) throws InputException {
        try {
            Path target = AtomicFileWriter.replaceable(file);
            tryWriting(Objects.requireNonNull(target.getParent()));
            tryName(target);
        } catch (IOException failure) {
            throw FileFailures.writing(file, failure);
        }
    }

    /** For a file whose folder will be created if need be. */
    public static void fileAndFolder(Path file) throws InputException {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            file(file);
        } else {
            folder(file);
        }
    }

    /** For a folder that will be created if need be. */
    public static void folder(Path folder) throws InputException {
        Path existing = FileFailures.nearestExisting(folder);
        try {
            if (!Files.isDirectory(existing)) {
                throw new FileAlreadyExistsException(existing.toString());
            }
            tryWriting(existing);
            Path whole = folder.toAbsolutePath();
            for (int part = existing.getNameCount(); part < whole.getNameCount(); part++) {
                tryName(existing.resolve(whole.getName(part)));
            }
        } catch (IOException failure) {
            throw FileFailures.writing(folder, failure);
        }
    }

    /** For a file that a {@link StagedFolder} will replace, which only a folder of its name prevents. */
    public static void stagedFile(Path file) throws InputException {
        if (Files.isDirectory(file)) {
            throw FileFailures.writing(file, FileFailures.folderInTheWay(file));
        }
    }

    private static void tryWriting(Path folder) throws IOException {
        try (TemporaryPath trial = TemporaryPath.in(folder)) {
            Files.write(trial.path(), new byte[1]);
        }
    }

    /** Looking a name up fails if the file system does not allow it. */
    private static void tryName(Path path) throws IOException {
        try {
            Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        } catch (NoSuchFileException free) {
            // The name is allowed, and not yet taken.
        }
    }
}
