package org.lifeline.format.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lifeline.model.FileNames;
import org.lifeline.model.problem.InputException;
import org.lifeline.testing.ChildProcess;

class TemporaryPathTest {
    @TempDir
    Path folder;

    /** Stops in the middle of a run's files and of a save, until it is killed. */
    static final class StuckWriter {
        private StuckWriter() {}

        public static void main(String[] arguments) throws Exception {
            Path folder = Path.of(arguments[0]);
            try (StagedFolder staged = new StagedFolder(folder)) {
                staged.write("table.csv", out -> out.write('1'));
                AtomicFileWriter.write(folder.resolve("model.json"), out -> {
                    System.out.println("writing");
                    System.in.read();
                });
            }
        }
    }

    private List<String> names() throws IOException {
        try (Stream<Path> all = Files.list(folder)) {
            return all.map(FileNames::nameOf).sorted().toList();
        }
    }

    private void save() throws InputException {
        AtomicFileWriter.write(folder.resolve("saved"), out -> out.write('2'));
    }

    @Test
    void anotherProcessKeepsItsFilesWhileItLivesAndNoLonger() throws Exception {
        Process writer = ChildProcess.java(StuckWriter.class, folder.toString()).start();
        try {
            assertThat(writer.inputReader().readLine()).isEqualTo("writing");
            List<String> inUse = names();
            assertThat(inUse).hasSize(4);
            save();
            assertThat(names()).containsAll(inUse);
        } finally {
            writer.destroyForcibly().waitFor();
        }
        save();
        assertThat(names()).containsExactly("saved");
    }

    @Test
    void aSaveLeavesThisProcessesOtherWorkAlone() throws Exception {
        try (StagedFolder staged = new StagedFolder(folder)) {
            staged.write("table.csv", out -> out.write('1'));
            save();
            staged.commit();
        }
        assertThat(names()).containsExactly("saved", "table.csv");
    }

    @Test
    void leftoversWithNoLockGoOnceTheyAreOldAndTheUsersFilesStay() throws Exception {
        Files.writeString(Files.createDirectory(folder.resolve(".lifeline-123")).resolve("new-0"), "1");
        Files.createDirectory(folder.resolve(".lifeline-backup"));
        Files.createFile(folder.resolve(".lifeline-old.tmp"));
        for (String name : names()) {
            Files.setLastModifiedTime(folder.resolve(name), FileTime.fromMillis(1_000_000));
        }
        Files.createFile(folder.resolve(".lifeline-new.tmp"));
        save();
        assertThat(names()).containsExactly(".lifeline-backup", ".lifeline-new.tmp", "saved");
    }

    @Test
    void aCommitThatWasKilledHalfwayIsUndoneButLaterEditsStay() throws Exception {
        Files.writeString(folder.resolve("replaced"), "earlier");
        Files.createDirectory(folder.resolve("unreached"));
        try (StagedFolder staged = new StagedFolder(folder)) {
            Path stage = folder.resolve(names().get(1));
            for (String name : List.of("replaced", "added", "edited", "unreached")) {
                staged.write(name, out -> out.write('1'));
            }
            assertThatThrownBy(staged::commit).hasMessageContaining("in the way");
            assertThat(folder.resolve("replaced")).hasContent("1");
            // As a killed process leaves it, under a lock that no one holds.
            Files.move(stage, folder.resolve(".lifeline-1.tmp"));
            Files.createFile(folder.resolve(".lifeline-1.lock"));
        }
        Files.writeString(folder.resolve("edited"), "mine");
        save();
        assertThat(names()).containsExactly("edited", "replaced", "saved", "unreached");
        assertThat(folder.resolve("replaced")).hasContent("earlier");
        assertThat(folder.resolve("edited")).hasContent("mine");
    }
}
