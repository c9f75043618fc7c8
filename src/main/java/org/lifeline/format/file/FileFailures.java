package org.lifeline.format.file;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import org.lifeline.model.problem.InputException;

/** Turns I/O exceptions into messages with a cause and a remedy. */
public final class FileFailures {
    static final String FOLDER = "it is a folder";
    static final String DEVICE = "it is a device or a pipe, and not a file";
    static final String READ_ONLY = "it is read-only";

    /** Words in the reason, as we, POSIX or Windows give it, and the advice for them. The first that fits is used. */
    private static final List<Map.Entry<String, String>> REMEDIES = List.of(
            Map.entry("is in the way$", "Move or rename it, or choose another place."),
            Map.entry("^there is no folder", "Create the folder, or correct the path."),
            Map.entry(FOLDER + "|" + DEVICE, "Give the name of a file."),
            Map.entry(READ_ONLY, "Allow writing to it, or choose another name."),
            Map.entry("no space|not enough space|quota", "Free some disk space, or choose another disk."),
            Map.entry("file too large", "Raise the limit on a file's size, or choose another disk."),
            Map.entry("too long", "Choose a shorter name."),
            Map.entry("read-only file system|write protected", "Choose a disk that can be written to."),
            Map.entry("denied|not permitted", "Choose a place where you may write, or change its permissions."),
            Map.entry("another process|busy", "Close it in other programs, such as Excel."),
            Map.entry("another run", "Wait for that run to end, or choose another place."));

    private FileFailures() {}

    public static InputException reading(Path path, IOException failure) {
        if (failure instanceof EOFException || failure instanceof ZipException) {
            return new InputException(
                    path.toString(), "The file is cut short or damaged.", "Copy or export it again.", failure);
        }
        return new InputException(
                path.toString(),
                "It cannot be read: " + reason(failure) + ".",
                "Check the path and its permissions.",
                failure);
    }

    public static InputException writing(Path path, IOException failure) {
        String reason = obstacle(path, failure).orElseGet(() -> reason(failure));
        return new InputException(
                path.toString(),
                "It cannot be written: " + reason + ". What was there is unchanged.",
                REMEDIES.stream()
                        .filter(remedy -> Pattern.compile(remedy.getKey(), Pattern.CASE_INSENSITIVE)
                                .matcher(reason)
                                .find())
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse("Choose another place."),
                failure);
    }

    static IOException folderInTheWay(Path folder) {
        return new FileSystemException(folder.toString(), null, "a folder named " + folder + " is in the way");
    }

    /** The path itself or, if it is not there, the nearest thing above it that is. */
    static Path nearestExisting(Path path) {
        Path existing = path.toAbsolutePath();
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        return existing;
    }

    /** What is wrong with the folders above a path. The system's own words do not say which of them it is. */
    private static Optional<String> obstacle(Path path, IOException failure) {
        Path parent = path.toAbsolutePath().getParent();
        if (parent == null || Files.isDirectory(parent)) {
            return Optional.empty();
        }
        Path existing = nearestExisting(parent);
        return Files.isDirectory(existing)
                ? Optional.of("there is no folder " + parent).filter(any -> failure instanceof NoSuchFileException)
                : Optional.of(inTheWay(existing.toString()));
    }

    private static String inTheWay(String file) {
        return "a file named " + file + " is in the way";
    }

    private static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "access is denied";
        }
        if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (failure instanceof FileAlreadyExistsException exists) {
            return inTheWay(String.valueOf(exists.getFile()));
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? failure.getClass().getSimpleName() : reason;
    }
}
