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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
                fill(temporary.path(), content);
                moveIntoPlace(temporary.path(), target);
            }
            return path;
        } catch (IOException failure) {
            throw FileFailures.writing(path, failure);
        }
    }

    /**
     * Replaces several files together. All are written and synced before the first is moved into place, so a full disk or
     * a read-only file leaves every one as it was.
     */
    public static void writeAll(List<InputFile> files) throws InputException {
        stage(files, new LinkedHashMap<>());
    }

    /** Each call holds one temporary file open, and the last moves them all. */
    private static void stage(List<InputFile> files, Map<Path, Path> siblings) throws InputException {
        if (files.isEmpty()) {
            for (Map.Entry<Path, Path> staged : siblings.entrySet()) {
                try {
                    moveIntoPlace(staged.getValue(), staged.getKey());
                } catch (IOException failure) {
                    throw FileFailures.writing(staged.getKey(), failure);
                }
            }
            return;
        }
        InputFile file = files.get(0);
        try {
            Path target = replaceable(file.path());
            try (TemporaryPath temporary = TemporaryPath.in(Objects.requireNonNull(target.getParent()))) {
                fill(temporary.path(), out -> out.write(file.bytes()));
                siblings.put(target, temporary.path());
                stage(files.subList(1, files.size()), siblings);
            }
        } catch (IOException failure) {
            throw FileFailures.writing(file.path(), failure);
        }
    }

    private static void moveIntoPlace(Path sibling, Path target) throws IOException {
        keepPermissions(target, sibling);
        Files.move(sibling, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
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
