package org.lifeline.format.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lifeline.model.FileNames;

/**
 * A hidden file or folder that is removed on closing or, if its process is killed, by the next one that writes beside it.
 * The owner holds a lock on a file of the same name. The system frees that lock when a process ends, however it ends.
 */
public final class TemporaryPath implements AutoCloseable {
    private static final String PREFIX = ".lifeline-";
    private static final String LOCK = ".lock";
    private static final String TEMPORARY = ".tmp";
    private static final Pattern OURS = Pattern.compile("\\.lifeline-([0-9]+|[0-9a-z]+\\.(tmp|lock))");

    /** This process's own locks are never tried, since on POSIX closing any channel to a file frees its lock. */
    private static final Set<String> OPEN = ConcurrentHashMap.newKeySet();

    private final Path lockFile;
    private final FileChannel lock;

    private TemporaryPath(Path lockFile, FileChannel lock) {
        this.lockFile = lockFile;
        this.lock = lock;
    }

    /** Reserves a name in the folder, and clears what ended processes have left there. */
    public static TemporaryPath in(Path folder) throws IOException {
        while (true) {
            String name =
                    PREFIX + Long.toUnsignedString(ThreadLocalRandom.current().nextLong()) + LOCK;
            Path lockFile = folder.resolve(name);
            OPEN.add(name);
            TemporaryPath reserved = new TemporaryPath(
                    lockFile, FileChannel.open(lockFile, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE));
            if (reserved.takeLock()) {
                reserved.clearAbandoned();
                return reserved;
            }
            reserved.close();
        }
    }

    /** Nothing is there until the caller creates it. */
    public Path path() {
        return guardedBy(lockFile);
    }

    /** Creates it as a folder that only this user can look into. */
    public Path createFolder() throws IOException {
        return lockFile.getFileSystem().supportedFileAttributeViews().contains("posix")
                ? Files.createDirectory(
                        path(), PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")))
                : Files.createDirectory(path());
    }

    /** False if another process took the new file for an abandoned one, in the moment before it was locked. */
    private boolean takeLock() {
        try {
            return lock.tryLock() != null && Files.exists(lockFile);
        } catch (IOException unsupported) {
            // Some network shares have no locks. Then no other process can take this one either, so none clears it.
            return true;
        }
    }

    /** Clears this user's abandoned paths beside this one. What cannot be cleared stays, and stops no work. */
    void clearAbandoned() {
        synchronized (OPEN) {
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(
                    Objects.requireNonNull(lockFile.toAbsolutePath().getParent()),
                    entry -> OURS.matcher(FileNames.nameOf(entry)).matches())) {
                entries.forEach(this::clearIfAbandoned);
            } catch (IOException | DirectoryIteratorException unlisted) {
                // A folder may allow writing but not listing.
            }
        }
    }

    private void clearIfAbandoned(Path entry) {
        String name = FileNames.nameOf(entry);
        try {
            if (OPEN.contains(name)
                    || !Files.getOwner(entry, LinkOption.NOFOLLOW_LINKS).equals(Files.getOwner(lockFile))) {
                return;
            }
            if (name.endsWith(LOCK)) {
                try (FileChannel other = FileChannel.open(entry, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
                    if (other.tryLock() != null) {
                        remove(guardedBy(entry));
                        Files.delete(entry);
                    }
                }
            } else if (!Files.exists(entry.resolveSibling(name.replace(TEMPORARY, "") + LOCK))
                    && Files.getLastModifiedTime(entry, LinkOption.NOFOLLOW_LINKS)
                                    .toMillis()
                            < ManagementFactory.getRuntimeMXBean().getStartTime()) {
                // Earlier releases took no lock, so only the time tells whether one of them is still writing.
                remove(entry);
            }
        } catch (IOException | UncheckedIOException | InvalidPathException kept) {
            // The next write tries again.
        }
    }

    private static Path guardedBy(Path lockFile) {
        return lockFile.resolveSibling(FileNames.stemOf(lockFile) + TEMPORARY);
    }

    private static void remove(Path path) throws IOException {
        if (!Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            Files.deleteIfExists(path);
            return;
        }
        StagedFolder.undoUnfinishedCommit(path);
        try (Stream<Path> inside = Files.walk(path)) {
            for (Path each : inside.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(each);
            }
        }
    }

    @Override
    public void close() throws IOException {
        try {
            try (lock) {
                remove(path());
            }
            Files.deleteIfExists(lockFile);
        } finally {
            OPEN.remove(FileNames.nameOf(lockFile));
        }
    }
}
