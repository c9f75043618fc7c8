package org.lifeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.lifeline.Main;
import org.lifeline.format.sira.JsonModelWriter;
import org.lifeline.testing.ChildProcess;
import org.lifeline.testing.Plant;

/** The files are named by a shell, so that these tests do not depend on their own locale. */
@EnabledOnOs(OS.LINUX)
class LocaleTest {
    @TempDir
    Path root;

    private String inTheCLocale(int status, String script) throws Exception {
        List<String> command =
                new ArrayList<>(List.of("/bin/sh", "-c", "u=$(printf 'Z\\303\\274rich'); " + script, "sh"));
        command.addAll(ChildProcess.java(Main.class).command());
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(root.toFile()).redirectErrorStream(true);
        builder.environment().put("LC_ALL", "C");
        Process process = builder.start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(printed).isEqualTo(status);
        return printed;
    }

    /** In JSON, which a new process reads seconds sooner than a workbook. */
    private static void project(Path folder, String config) throws IOException {
        Path input = Files.createDirectories(folder.resolve("input"));
        Files.write(
                input.resolve("model.json"),
                JsonModelWriter.of(Plant.waterworks()).bytes());
        Files.writeString(input.resolve("config.json"), config);
    }

    @Test
    void argumentsAndTheWorkingFolderKeepEveryCharacter() throws Exception {
        project(root.resolve("plant"), "{}");
        assertThat(inTheCLocale(0, "mv plant $u; cd $u; \"$@\" convert . \"$u 'a' \\$(b) \\\\n%s.dot\" && ls"))
                .contains("\nZ\u00fcrich 'a' $(b) \\n%s.dot\n");
    }

    @Test
    void aPathInAConfigIsFollowed() throws Exception {
        project(root, "{\"OUTPUT_DIR\": \"Z\\u00fcrich\"}");
        assertThat(inTheCLocale(0, "\"$@\" -d . -s && ls $u")).contains("system_response.csv");
    }

    @Test
    void whereRestartingDoesNotHelpTheLocaleIsNamed() throws Exception {
        assertThat(inTheCLocale(1, "mkdir $u; cd $u; LIFELINE_RESTARTED_BY=$$ \"$@\" check model.json; exit $?"))
                .contains("cannot hold the letters", "LC_ALL=C.UTF-8");
    }
}
