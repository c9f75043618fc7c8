package org.lifeline.format.file;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.ZipException;
import org.lifeline.model.problem.InputException;

/** Words the file system's refusals for the user. */
public final class FileFailures {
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
        return new InputException(
                path.toString(),
                "It cannot be written: " + reason(failure) + ". What was there is unchanged.",
                failure instanceof FileAlreadyExistsException
                        ? "Choose another place."
                        : "Close it in other programs such as Excel, free some disk space, or choose another place.",
                failure);
    }

    private static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "access is denied";
        }
        if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (failure instanceof FileAlreadyExistsException exists) {
            return "a file named " + exists.getFile() + " is in the way";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? failure.getClass().getSimpleName() : reason;
    }
}
