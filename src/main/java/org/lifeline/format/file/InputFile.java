package org.lifeline.format.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.lifeline.model.FileNames;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.value.SizeLimits;

/** A model or config file, read whole, so that what is hashed is what was parsed. */
public record InputFile(Path path, byte[] bytes) {
    public static InputFile read(Path path) throws InputException {
        try {
            if (!Files.isRegularFile(path)) {
                throw new InputException(
                        path.toString(),
                        Files.exists(path) ? "This is not a file." : "There is no such file.",
                        "Check the path.");
            }
            if (Files.size(path) > SizeLimits.FILE_BYTES) {
                throw InputException.pastLimit(
                        FileNames.nameOf(path), "The file's size", SizeLimits.FILE_BYTES / 1_000_000, "MB");
            }
            return new InputFile(path, Files.readAllBytes(path));
        } catch (IOException failure) {
            throw FileFailures.reading(path, failure);
        }
    }

    /** Text that comes from no file, under a name for messages. */
    public static InputFile ofText(String name, String text) {
        return new InputFile(Path.of(name), text.getBytes(StandardCharsets.UTF_8));
    }

    public String name() {
        return FileNames.nameOf(path);
    }

    public String sha256() {
        return HexFormat.of().formatHex(newDigest().digest(bytes));
    }

    /** Reads a stream of any length to its end, and closes it. */
    public static String sha256(InputStream bytes) throws IOException {
        try (DigestInputStream in = new DigestInputStream(bytes, newDigest())) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        }
    }

    public static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java platform has SHA-256", impossible);
        }
    }
}
