package org.lifeline.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lifeline.model.config.Setting;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.testing.Command;

/** The commands, flags, settings and columns that release 0b3867a offered are offered for good. */
class ReleasedNamesTest {
    @Test
    void everySettingIsKnown() throws IOException {
        assertThat(released("setting"))
                .isNotEmpty()
                .allSatisfy(words -> assertThat(Setting.named(words.get(0))).isPresent());
    }

    @Test
    void everyColumnIsKnown() throws IOException {
        assertThat(released("column"))
                .isNotEmpty()
                .allSatisfy(words -> assertThat(SheetName.named(words.get(0)).flatMap(own -> own.column(words.get(1))))
                        .isPresent());
    }

    @Test
    void everyCommandOffersItsFlags() throws IOException {
        assertThat(released("command")).isNotEmpty().allSatisfy(words -> {
            boolean ofTheProgram = words.get(0).startsWith("-");
            Command help = ofTheProgram ? Command.run("--help") : Command.run(words.get(0), "--help");

            assertThat(help.succeeded().out().split("[^\\w-]+")).containsAll(words);
        });
    }

    /** The other words of each line that begins with this one. */
    private static List<List<String>> released(String kind) throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/org/lifeline/compatibility/offered-1.txt")).stream()
                .map(line -> List.of(line.split(" ", -1)))
                .filter(words -> words.get(0).equals(kind))
                .map(words -> words.subList(1, words.size()))
                .toList();
    }
}
