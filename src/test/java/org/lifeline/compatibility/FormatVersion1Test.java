package org.lifeline.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.file.PathUtils;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifeline.engine.DamageDraws;
import org.lifeline.model.config.Setting;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.value.Numbers;
import org.lifeline.study.project.Job;
import org.lifeline.study.project.Project;
import org.lifeline.study.project.RecoverySlot;
import org.lifeline.study.project.SavePlan;
import org.lifeline.study.project.Study;
import org.lifeline.study.project.StudyReview;
import org.lifeline.testing.Command;
import org.lifeline.ui.service.Preferences;

/**
 * What release 9d60eeb saved must open, and give that release's results, for good. The files in {@code format-1} were
 * written by it, from the Riverside sample with one formula and one extra sheet added. Never write them again.
 */
class FormatVersion1Test {
    @TempDir
    Path saved;

    @BeforeEach
    void copyFiles() throws IOException {
        PathUtils.copyDirectory(Path.of("src/test/resources/org/lifeline/compatibility/format-1"), saved);
    }

    @ParameterizedTest
    @ValueSource(strings = {"workbook", "json"})
    void aSavedModelAndConfigGiveTheSameResults(String form) throws IOException {
        Path out = saved.resolve("out");
        Command.run("run", saved.resolve(form), "--no-figures", "--out", out).succeeded();

        for (String name : List.of(
                "system_response.csv",
                "system_exceedance.csv",
                "system_output_vs_hazard_intensity.csv",
                "comptype_response.csv",
                "scenario_analysis/line_restoration_prognosis.csv")) {
            assertSameColumns(saved.resolve("results").resolve(Path.of(name).getFileName()), out.resolve(name));
        }
    }

    @Test
    void anEventSetGivesTheSameResults() throws IOException {
        Path out = saved.resolve("out");
        Command.run(
                        "run",
                        saved.resolve("workbook/model.xlsx"),
                        "--config",
                        saved.resolve("events/config.json"),
                        "--no-figures",
                        "--out",
                        out)
                .succeeded();

        assertSameColumns(saved.resolve("events/system_response.csv"), out.resolve("system_response.csv"));
    }

    @Test
    void theDrawsAreTheSame() throws Exception {
        Job job = StudyReview.of(Study.open(Project.locate(saved.resolve("workbook"), Optional.empty())))
                .job()
                .orElseThrow();
        DamageDraws atHalfG = new DamageDraws(job.facility(), job.hazard(), 2, 1);
        List<CSVRecord> released = Command.table(saved.resolve("results/draws.csv"));

        assertThat(job.facility().components()).hasSameSizeAs(released);
        for (int index = 0; index < released.size(); index++) {
            int component = index;
            CSVRecord row = released.get(index);
            assertThat(job.facility().components().get(index).id()).isEqualTo(row.get("component_id"));
            assertThat(IntStream.range(0, 40)
                            .mapToObj(sample -> Integer.toString(atHalfG.state(sample, component)))
                            .collect(Collectors.joining()))
                    .isEqualTo(row.get("states"));
            assertThat(atHalfG.repairDraw(0, index)).isEqualTo(Command.number(row, "repair_draw"));
        }
    }

    /** The unsaved edits are a median of 0.31, which the next row's formula doubles, and a seed of 7. */
    @Test
    void aRecoveryJournalIsRestoredAndCanBeSaved() throws Exception {
        Study study;
        try (RecoverySlot slot =
                RecoverySlot.abandoned(saved.resolve("recovery")).orElseThrow()) {
            study = slot.restore();
        }

        assertThat(study.project().modelName()).isEqualTo("model.xlsx");
        assertThat(study.config().texts(Setting.RANDOM_SEED)).containsExactly("7");
        assertThat(study.sheets().table(SheetName.COMP_TYPE_DMG_ALGO).entries().subList(0, 2))
                .extracting(row -> row.typed(Column.MEDIAN))
                .containsExactly("0.31", "0.62");
        assertThat(StudyReview.of(study).job().orElseThrow().facility().components())
                .hasSize(41);

        Path copy = saved.resolve("model_recovered.xlsx");
        new SavePlan(study, Optional.empty(), copy).carryOut();
        try (XSSFWorkbook workbook = new XSSFWorkbook(Files.newInputStream(copy))) {
            var doubled = workbook.getSheet("comp_type_dmg_algo").getRow(2).getCell(5);
            assertThat(doubled.getCellFormula()).isEqualTo("2*F2");
            assertThat(doubled.getNumericCellValue()).isEqualTo(0.62);
            assertThat(workbook.getSheet("notes").getRow(0).getCell(0).getStringCellValue())
                    .isEqualTo("Kept beside the model");
        }
    }

    @Test
    void preferencesAreKept() {
        Preferences preferences = Preferences.load(saved.resolve("home"));

        assertThat(preferences.darkProperty().get()).isTrue();
        assertThat(preferences.zoomProperty().get()).isEqualTo(1.2);
        assertThat(preferences.windowProperty().get()).isEqualTo(new Preferences.WindowSize(1300, 820, true));
        assertThat(preferences.recent()).containsExactly(Path.of("/projects/riverside/model.xlsx"));
    }

    /** A later release may add columns. The last digits of a solved time may differ between machines. */
    private static void assertSameColumns(Path released, Path now) throws IOException {
        List<List<String>> before = rows(released);
        List<List<String>> after = rows(now);
        assertThat(after).as(now.toString()).hasSameSizeAs(before);
        for (int row = 0; row < before.size(); row++) {
            for (int column = 0; column < before.get(row).size(); column++) {
                String expected = before.get(row).get(column);
                String actual = after.get(row).get(column);
                String place = now.getFileName() + ", line " + (row + 1) + ", column " + (column + 1);
                if (Numbers.parse(expected).isPresent()) {
                    assertThat(Double.parseDouble(actual))
                            .as(place)
                            .isCloseTo(Double.parseDouble(expected), within(1e-9));
                } else {
                    assertThat(actual).as(place).isEqualTo(expected);
                }
            }
        }
    }

    private static List<List<String>> rows(Path csv) throws IOException {
        return Files.readAllLines(csv).stream()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
    }
}
