package org.lifeline.format.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A set of files that replaces its predecessors in a folder all together or not at all. The files are written to a
 * hidden subfolder and moved into place at the end. Nothing else in the folder is touched.
 */
public final class StagedFolder implements AutoCloseable {
    /** Lists the files while they are being moved, so that a commit that is killed halfway can be undone. */
    private static final String MOVING = "moving";

    private final Path folder;
    private final TemporaryPath temporary;
    private final Path stage;
    private final List<String> names = new ArrayList<>();

    public StagedFolder(Path folder) throws IOException {
        this.folder = Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
        temporary = TemporaryPath.in(folder);
        try {
            stage = temporary.createFolder();
        } catch (IOException failure) {
            temporary.close();
            throw failure;
        }
    }

    /** @param name relative to the folder, with {@code /} between its parts */
    public void write(String name, FileContent content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(fresh(stage, names.size())), 1 << 16)) {
            content.writeTo(out);
        }
        names.add(name);
    }

    public List<String> names() {
        return List.copyOf(names);
    }

    /** Moves the files into place; if one cannot be, closing puts all the earlier ones back. */
    public void commit() throws IOException {
        temporary.clearAbandoned();
        List<String> entries = new ArrayList<>();
        for (int index = 0; index < names.size(); index++) {
            entries.add(stamp(fresh(stage, index)) + " " + names.get(index));
        }
        Files.move(Files.writeString(stage.resolve("list"), String.join("\0", entries)), stage.resolve(MOVING));
        for (int index = 0; index < names.size(); index++) {
            Path target = folder.resolve(names.get(index));
            Path parent = Objects.requireNonNull(target.getParent());
            if (Files.isDirectory(target)) {
                throw FileFailures.folderInTheWay(target);
            }
            if (!Files.isDirectory(parent)) {
                Files.createDirectories(parent);
            }
            if (exists(target)) {
                Files.move(target, previous(stage, index));
            }
            Files.move(fresh(stage, index), target);
        }
        Files.delete(stage.resolve(MOVING));
    }

    /** Makes each move in reverse, so it can itself be interrupted and done again. A file that was edited since stays. */
    static void undoUnfinishedCommit(Path stage) throws IOException {
        if (!exists(stage.resolve(MOVING))) {
            return;
        }
        String[] entries = Files.readString(stage.resolve(MOVING)).split("\0", -1);
        Path parent = stage.toAbsolutePath().resolveSibling(".").normalize();
        for (int index = 0; index < entries.length; index++) {
            String name = entries[index].substring(entries[index].indexOf(' ') + 1);
            if (!parent.resolve(name).normalize().startsWith(parent)) {
                throw new FileSystemException(stage.toString(), name, "it names a file outside its folder");
            }
            Path target = stage.resolveSibling(name);
            if (!exists(fresh(stage, index))
                    && Files.isRegularFile(target)
                    && entries[index].startsWith(stamp(target) + " ")) {
                Files.move(target, fresh(stage, index));
            }
            if (exists(previous(stage, index)) && !exists(target)) {
                Files.move(previous(stage, index), target);
            }
        }
        Files.delete(stage.resolve(MOVING));
    }

    private static String stamp(Path file) throws IOException {
        return Files.size(file) + "@" + Files.getLastModifiedTime(file).toMillis();
    }

    private static boolean exists(Path path) {
        return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
    }

    private static Path fresh(Path stage, int index) {
        return stage.resolve("new-" + index);
    }

    private static Path previous(Path stage, int index) {
        return stage.resolve("previous-" + index);
    }

    @Override
    public void close() throws IOException {
        temporary.close();
    }
}
