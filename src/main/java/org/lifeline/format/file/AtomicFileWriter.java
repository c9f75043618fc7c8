package org.lifeline.format.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import org.lifeline.model.problem.InputException;

/** Replaces a file so that a crash, a full disk or a lock leaves either the old one or the new one, whole. */
public final class AtomicFileWriter {
    private AtomicFileWriter() {}

    /** Writes to a sibling file, syncs it to the disk, and moves it into place. Returns the path. */
    public static Path write(Path path, FileContent content) throws InputException {
        try {
            Path target = replaceable(path);
            try (TemporaryPath temporary = TemporaryPath.in(Objects.requireNonNull(target.getParent()))) {
                Path sibling = temporary.path();
                fill(sibling, content);
                keepPermissions(target, sibling);
                Files.move(sibling, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            }
            return path;
        } catch (IOException failure) {
            throw FileFailures.writing(path, failure);
        }
    }

    /** The file that a write would replace. A link keeps pointing at the file that it named. */
    static Path replaceable(Path path) throws IOException {
        if (!Files.exists(path)) {
            return path.toAbsolutePath();
        }
        if (!Files.isRegularFile(path)) {
            throw new FileSystemException(
                    path.toString(), null, Files.isDirectory(path) ? FileFailures.FOLDER : FileFailures.DEVICE);
        }
        if (!Files.isWritable(path)) {
            throw new FileSystemException(path.toString(), null, FileFailures.READ_ONLY);
        }
        return path.toRealPath();
    }

    private static void fill(Path file, FileContent content) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
            content.writeTo(out);
            out.flush();
            channel.force(true);
        }
    }

    private static void keepPermissions(Path from, Path to) throws IOException {
        if (Files.exists(from) && Files.getFileAttributeView(from, PosixFileAttributeView.class) != null) {
            try {
                Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
            } catch (FileSystemException notKept) {
                // Memory sticks and some network shares have no permissions to keep, which is no reason to lose the
                // save.
            }
        }
    }
}
