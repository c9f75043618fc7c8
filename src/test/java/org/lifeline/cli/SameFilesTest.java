package org.lifeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.lifeline.testing.Command;
import org.lifeline.testing.Plant;
import org.lifeline.testing.Workbooks;

@Isolated("It changes the default locale")
class SameFilesTest {
    @Test
    void noFileDependsOnTheLocaleOrTheThreads(@TempDir Path root) throws IOException {
        Workbooks.project(root, Plant.waterworks(), RunCommandTest.CONFIG);
        Command.run("run", root, "--threads", 1, "--no-figures", "--out", root.resolve("one"))
                .succeeded();
        Locale usual = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            Command.run("run", root, "--threads", 3, "--no-figures", "--out", root.resolve("three"))
                    .succeeded();
        } finally {
            Locale.setDefault(usual);
        }
        assertThat(RunCommandTest.contents(root.resolve("three")))
                .isEqualTo(RunCommandTest.contents(root.resolve("one")));
    }
}
