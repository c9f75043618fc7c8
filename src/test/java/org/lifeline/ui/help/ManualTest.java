package org.lifeline.ui.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ManualTest {
    @Test
    void helpListsThePagesInTheReadmesOrder() throws IOException {
        assertThat(Pattern.compile("(?m)^\\| \\[[^]]*]\\(docs/([^)]*)\\)")
                        .matcher(Files.readString(Path.of("README.md")))
                        .results()
                        .map(row -> ManualPage.ofFile(row.group(1)).orElseThrow()))
                .containsExactly(ManualPage.values());
    }

    @Test
    void helpHasEveryPageAndEveryLinkLeadsSomewhere() throws IOException {
        List<String> files = Arrays.stream(new File("docs").list())
                .filter(name -> name.endsWith(".md"))
                .toList();
        assertThat(files)
                .hasSameSizeAs(ManualPage.values())
                .allMatch(name -> ManualPage.ofFile(name).isPresent());
        for (ManualPage page : ManualPage.values()) {
            Matcher link = Pattern.compile("]\\(([^):#]*)(?:#([^)]+))?\\)").matcher(page.markdown());
            while (link.find()) {
                assertThat(Path.of("docs", link.group(1)))
                        .as(page + ": " + link.group())
                        .exists();
                if (link.group(2) != null) {
                    assertThat(ManualPage.ofFile(link.group(1))
                                    .orElse(page)
                                    .markdown()
                                    .lines()
                                    .filter(line -> line.startsWith("#"))
                                    .map(line -> line.toLowerCase(Locale.ROOT)
                                            .replaceAll("[^\\w -]", "")
                                            .strip()
                                            .replace(' ', '-')))
                            .as(page + ": " + link.group())
                            .contains(link.group(2));
                }
            }
        }
    }
}
