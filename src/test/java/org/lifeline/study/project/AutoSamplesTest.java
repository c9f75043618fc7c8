package org.lifeline.study.project;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lifeline.analysis.Results;
import org.lifeline.engine.Estimate;
import org.lifeline.engine.Progress;
import org.lifeline.format.config.ConfigReader;
import org.lifeline.format.config.ConfigWriter;
import org.lifeline.format.file.InputFile;
import org.lifeline.model.FragilityBasis;
import org.lifeline.model.config.Config;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.study.run.JobRunner;
import org.lifeline.study.run.Run;
import org.lifeline.testing.Plant;

class AutoSamplesTest {
    @TempDir
    Path folder;

    private Job job(Worksheets sheets, String... settings) {
        return StudyReview.of(Study.untitled(folder).with(new DocumentContents(sheets, Plant.config(settings))))
                .job()
                .orElseThrow();
    }

    @Test
    void theNumberFollowsTheWidestQuantity() {
        // (0.5 / 0.002)^2 is 62,500. The tank's damage ratio of 1.1 makes it 75,625.
        assertThat(job(Plant.set(Plant.waterworks(), Column.DAMAGE_RATIO, 5, "1"), "NUM_SAMPLES", "Auto")
                        .scenario()
                        .samples())
                .isEqualTo(63_000);
        assertThat(job(Plant.waterworks(), "NUM_SAMPLES", "auto").scenario().samples())
                .isEqualTo(76_000);
        assertThat(job(Plant.waterworks(), "NUM_SAMPLES", "auto").scenario().typedSamplesOr(7))
                .isEqualTo(7);
        assertThat(job(Plant.waterworks()).scenario().samples()).isEqualTo(500);
    }

    @Test
    void noErrorIsAboveTheTargetWhereATypeIsHalfLost() throws InputException {
        Job job = job(Plant.waterworks(), "NUM_SAMPLES", "auto", "PGA_MIN", "0.3", "PGA_MAX", "0.9", "PGA_STEP", "0.3");

        Results results = new JobRunner(job).simulateHeld(2, Progress.NONE, Optional.empty());

        assertThat(results.samplingLabel()).contains("76,000 samples each (auto)");
        assertThat(results.events().stream()
                        .flatMap(event -> Stream.of(
                                event.loss(),
                                event.output(),
                                event.exceedance(FragilityBasis.LOSS, 1),
                                event.exceedance(FragilityBasis.LOSS, 3)))
                        .mapToDouble(Estimate::standardError)
                        .max()
                        .orElseThrow())
                .isBetween(0.0015, 0.002);
    }

    @Test
    void roughResultsCarryTheirCaution() throws InputException {
        Job job = job(Plant.waterworks(), "NUM_SAMPLES", "10", "PGA_STEP", "0.5");

        Run run = new JobRunner(job).run(1, folder, Progress.NONE, Optional.empty());

        assertThat(run.cautions()).anyMatch(caution -> caution.fault().contains("only 10 samples"));
    }

    @Test
    void siraFindsAWholeNumberWhereWeReadAutoBack() throws IOException, InputException {
        byte[] saved = ConfigWriter.of(Study.untitled(folder).contents()).bytes();

        JsonNode forSira = new ObjectMapper().readTree(saved).get("HAZARD_NUM_SAMPLES");
        List<Problem> problems = new ArrayList<>();
        Config read = ConfigReader.read(new InputFile(Path.of("config.json"), saved), problems);

        assertThat(forSira.isInt()).isTrue();
        assertThat(read.texts(Setting.HAZARD_NUM_SAMPLES)).containsExactly("auto");
        assertThat(read.unknownEntries()).isEmpty();
        assertThat(problems).isEmpty();
    }

    @Test
    void aNumberThatWasChangedInTheFileWins() throws InputException {
        String edited = new String(
                        ConfigWriter.of(Study.untitled(folder).contents()).bytes(), StandardCharsets.UTF_8)
                .replaceFirst("(\"HAZARD_NUM_SAMPLES\" ?: ?)500", "$12000");
        List<Problem> problems = new ArrayList<>();

        Config read = ConfigReader.read(
                new InputFile(Path.of("config.json"), edited.getBytes(StandardCharsets.UTF_8)), problems);

        assertThat(read.texts(Setting.HAZARD_NUM_SAMPLES)).containsExactly("2000");
        assertThat(problems).singleElement().matches(Problem::isNote);
    }
}
