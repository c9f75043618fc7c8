package org.lifeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.testing.Command;
import org.lifeline.testing.Plant;
import org.lifeline.testing.Workbooks;

class MissingGlyphsTest {
    /** Unicode has no letter at U+0378, so no font has one. */
    private static final String NAME = "tank \u0378";

    @TempDir
    Path root;

    @BeforeEach
    void project() throws IOException {
        Workbooks.project(
                root,
                Plant.add(
                        Plant.waterworks(),
                        SheetName.COMPONENT_LIST,
                        NAME + "|Tank|Storage|0|transshipment|hill|1|150.3|-35.1|2"),
                "{\"NUM_SAMPLES\": 20, \"INTENSITY_MEASURE_STEP\": 0.5}");
    }

    @ParameterizedTest
    @CsvSource({"png, true", "pdf, true", "svg, false", "dot, false"})
    void aDiagramNamesWhatItCannotDraw(String kind, boolean warned) {
        String said = Command.run("convert", root, root.resolve("diagram." + kind))
                .succeeded()
                .err();
        assertThat(said.contains("warning: No installed font has all the letters of \"" + NAME + "\", so"))
                .as(said)
                .isEqualTo(warned);
    }

    @Test
    void aReportWarnsItsWriterAndItsReader() throws IOException {
        Path report = root.resolve("report.html");
        assertThat(Command.run("report", root, "--out", report).succeeded().err())
                .containsOnlyOnce("No installed font");
        assertThat(Files.readString(report)).contains("No installed font");
    }

    @Test
    void aRunsChartsAreCheckedAndCommonLettersPass() throws IOException {
        Workbooks.project(
                root,
                Plant.waterworks(),
                "{\"NUM_SAMPLES\": 20, \"FOCAL_HAZARD_SCENARIOS\": [0.5], \"FOCAL_HAZARD_SCENARIO_NAMES\": [\"" + NAME
                        + "\"]}");
        assertThat(Command.run("-d", root, "-t").succeeded().err()).doesNotContain("font");
        assertThat(Command.run("-d", root, "-l").succeeded().err()).contains("No installed font", NAME);
    }
}
