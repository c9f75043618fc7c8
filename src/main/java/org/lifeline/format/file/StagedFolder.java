package org.lifeline.format.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A set of files that replaces its predecessors in a folder all together or not at all. The files are written to a
 * hidden subfolder and moved into place at the end. Nothing else in the folder is touched.
 */
public final class StagedFolder implements AutoCloseable {
    private final Path folder;
    private final Path stage;
    private final List<String> names = new ArrayList<>();

    public StagedFolder(Path folder) throws IOException {
        this.folder = Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
        this.stage = Files.createTempDirectory(folder, ".lifeline-");
    }

    /** @param name relative to the folder, with {@code /} between its parts */
    public void write(String name, Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(fresh(names.size())), 1 << 16)) {
            content.writeTo(out);
        }
        names.add(name);
    }

    public List<String> names() {
        return List.copyOf(names);
    }

    /** Moves the files into place; if one cannot be, puts all the earlier ones back. */
    public void commit() throws IOException {
        int placed = 0;
        try {
            for (; placed < names.size(); placed++) {
                Path target = folder.resolve(names.get(placed));
                Path parent = Objects.requireNonNull(target.getParent());
                if (Files.isDirectory(target)) {
                    throw new FileSystemException(
                            target.toString(), null, "a folder named " + names.get(placed) + " is in the way");
                }
                if (!Files.isDirectory(parent)) {
                    Files.createDirectories(parent);
                }
                if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
                    Files.move(target, previous(placed));
                }
                Files.move(fresh(placed), target);
            }
        } catch (IOException failure) {
            rollBack(placed);
            throw failure;
        }
    }

    private void rollBack(int failed) throws IOException {
        for (int index = failed; index >= 0; index--) {
            Path target = folder.resolve(names.get(index));
            if (Files.exists(previous(index), LinkOption.NOFOLLOW_LINKS)) {
                Files.move(previous(index), target, StandardCopyOption.REPLACE_EXISTING);
            } else if (index < failed) {
                Files.delete(target);
            }
        }
    }

    private Path fresh(int index) {
        return stage.resolve("new-" + index);
    }

    private Path previous(int index) {
        return stage.resolve("previous-" + index);
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> leftovers = Files.list(stage)) {
            for (Path leftover : leftovers.toList()) {
                Files.delete(leftover);
            }
        }
        Files.delete(stage);
    }
}
