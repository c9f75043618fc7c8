package org.lifeline.study.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lifeline.format.sira.JsonModelWriter;
import org.lifeline.model.calibration.Baseline;
import org.lifeline.model.calibration.TypeEdits;
import org.lifeline.model.calibration.TypeObservations;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.edit.RenameEdits;
import org.lifeline.model.edit.UndoHistory;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.testing.Plant;
import org.lifeline.testing.Workbooks;

class StudyFileTest {
    private static final TypeObservations SURVEY =
            new TypeObservations("Pump", "survey.csv", List.of("pga,trials,failures", "0.3,10,2"), Map.of());

    @TempDir
    Path input;

    private Path model;
    private Path file;

    @BeforeEach
    void writeAModel() throws Exception {
        model = Files.write(
                input.resolve("model_a.json"),
                JsonModelWriter.of(Plant.waterworks()).bytes());
        Files.writeString(input.resolve("config_a.json"), "{\"NUM_SAMPLES\": 20}");
        file = input.resolve("study.json");
    }

    private static Study open(Path path) throws InputException {
        return Study.open(Project.locate(path, Optional.empty()));
    }

    private static Study edited(Study study, Edit edit) {
        return study.with(UndoHistory.of(study.contents()).apply(edit).present());
    }

    private SavePlan plan(Edit edit, Path target) throws InputException {
        Study study = open(model);
        return new SavePlan(edited(study, edit), Optional.of(study.contents()), target);
    }

    private static List<TypeObservations> observations(Study study) {
        return study.contents().get(TypeObservations.SECTION);
    }

    @Test
    void aDamagedFileIsReportedOnceThoughTheModelHasATwinThatDisagrees() throws Exception {
        Workbooks.save(Workbooks.fill(new XSSFWorkbook(), Plant.waterworks()), input.resolve("model_a.xlsx"));
        Files.write(model, JsonModelWriter.of(Worksheets.blank()).bytes());
        Files.writeString(file, "{");
        Study study = open(input);
        assertThat(study.fileProblems()).anyMatch(problem -> problem.message().contains("disagree"));
        assertThat(study.studyFileWarnings()).hasSize(1);
    }

    @Test
    void theFileIsThereOnlyWhileSomethingIsKept() throws Exception {
        plan(Edit.ofSetting(Setting.RANDOM_SEED, List.of("4")), model).carryOut();
        assertThat(file).doesNotExist();

        assertThat(plan(SURVEY.keep(), model).carryOut().changesOnDisk()).isEmpty();
        assertThat(file).hasContent("""
                {
                  "format": 1,
                  "model": "model_a.json",
                  "observations": [
                    {
                      "component_type": "Pump",
                      "source": "survey.csv",
                      "table": ["pga,trials,failures", "0.3,10,2"]
                    }
                  ]
                }
                """);
        assertThat(observations(open(input))).containsExactly(SURVEY);
        assertThat(open(file).project().model()).isEqualTo(model);

        assertThat(plan(TypeObservations.clear("Pump"), model).carryOut().changesOnDisk())
                .isEmpty();
        assertThat(file).doesNotExist();
    }

    @Test
    void unknownMembersStayWhereTheyWereThroughAnEdit() throws Exception {
        Files.writeString(file, """
                {"format": 1, "zoo": {"é": [1.50, null]}, "observations": [
                  {"component_type": "Tank", "source": "s", "table": [], "checked_by": "QA"}]}""");
        plan(SURVEY.keep().then(new RenameEdits.Name(RenameEdits.TYPE, "Source", "").renameTo("Well")), model)
                .carryOut();
        JsonNode saved = new ObjectMapper().readTree(file.toFile());
        assertThat(saved.at("/observations/1/checked_by").asText()).isEqualTo("QA");
        assertThat(saved.at("/observations/0").has("checked_by")).isFalse();
        assertThat(file).content(StandardCharsets.UTF_8).contains("\"é\": [1.50, null]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"format": 1, "observations": [                       | truncated
            {"format": 2}                                         | newer version
            {"observations": []}                                  | has no "format"
            {"format": 1, "observations": [{"component_type": 1}]} | observations[1] has no "source"
            """)
    void aFileThatCannotBeReadIsLeftAloneAndNewWorkIsKeptBesideIt(String text, String message) throws Exception {
        Files.writeString(file, text);
        StudyReview review = StudyReview.of(open(input));
        assertThat(review.job()).isPresent();
        assertThat(review.problems())
                .anyMatch(problem -> problem.message().startsWith("study.json")
                        && problem.message().contains(message));

        SavePlan plan = plan(SURVEY.keep(), model);
        assertThat(plan.losses()).singleElement().asString().contains("study.new.json");
        plan.carryOut();
        assertThat(file).hasContent(text);
        assertThat(observations(open(input))).containsExactly(SURVEY);

        Files.writeString(file, "{\"format\": 1}");
        assertThat(open(input).fileProblems())
                .anyMatch(problem -> problem.message().matches("study.new.json.*not in use.*"));
    }

    @ParameterizedTest
    @CsvSource({"model_b.json, study_b.json", "model.json, study_model_study.json", "b_model.json, b_study.json"})
    void aCopyBesideTheModelHasItsOwnFileAndTheFolderStillOpens(String copy, String own) throws Exception {
        plan(SURVEY.keep(), input.resolve(copy)).carryOut();
        assertThat(input.resolve(own)).exists();
        assertThat(observations(open(input.resolve(copy)))).containsExactly(SURVEY);
        assertThat(open(input).project().model()).isEqualTo(model);
        assertThat(observations(open(input))).isEmpty();
    }

    @Test
    void anothersChangeIsNamedBeforeItIsReplaced() throws Exception {
        Study saved = plan(SURVEY.keep(), model).carryOut();
        Files.writeString(file, "{\"format\": 1}");
        assertThat(saved.changesOnDisk()).containsOnlyKeys("study.json");
        assertThat(new SavePlan(edited(saved, SURVEY.withType("Tank").keep()), Optional.of(saved.contents()), model)
                        .conflicts())
                .singleElement()
                .asString()
                .contains("Another program has changed study.json");
    }

    @Test
    void ifOneFileCannotBeWrittenNoneIs() throws Exception {
        byte[] before = Files.readAllBytes(model);
        SavePlan plan =
                plan(SURVEY.keep().then(new RenameEdits.Name(RenameEdits.TYPE, "Tank", "").renameTo("Vat")), model);
        Files.createDirectory(file);
        assertThatThrownBy(plan::carryOut).hasMessageContaining("study.json");
        assertThat(model).hasBinaryContent(before);
        assertThat(input.toFile().list()).hasSize(3);
    }

    @Test
    void aModelIsNeverSavedOverItAndAModelOfSuchANameStillOpens() throws Exception {
        assertThatThrownBy(() -> plan(SURVEY.keep(), file)).hasMessageContaining("study's own file");
        Path named = Files.copy(model, input.resolve("study_area.json"));
        assertThat(open(named).project().model()).isEqualTo(named);
    }

    @Test
    void theBaselineOutlastsAChangeOfTheModelAndAllFollowARename() throws Exception {
        Study before = open(model);
        plan(Baseline.pin(before.contents()).then(SURVEY.keep()), model).carryOut();
        Files.write(
                model,
                JsonModelWriter.of(Plant.set(Plant.waterworks(), Column.MEDIAN, 2, "0.2"))
                        .bytes());
        DocumentContents pinned = open(model).contents().get(Baseline.SECTION).orElseThrow();
        assertThat(Plant.facility(pinned.sheets())).isEqualTo(Plant.facility(before.sheets()));
        assertThat(pinned.texts(Setting.HAZARD_NUM_SAMPLES)).containsExactly("20");

        Study reverted = edited(open(model), TypeEdits.revert("Pump", pinned.sheets()));
        assertThat(Plant.facility(reverted.sheets())).isEqualTo(Plant.facility(before.sheets()));
        Study renamed = edited(reverted, new RenameEdits.Name(RenameEdits.TYPE, "Pump", "").renameTo("Booster"));
        assertThat(observations(renamed)).containsExactly(SURVEY.withType("Booster"));
        assertThat(Plant.facility(
                        renamed.contents().get(Baseline.SECTION).orElseThrow().sheets()))
                .isEqualTo(Plant.facility(renamed.sheets()));
    }

    @Test
    void itIsRecoveredWithTheRest(@TempDir Path recovery) throws Exception {
        try (RecoverySlot slot = RecoverySlot.fresh(recovery)) {
            slot.keep(edited(open(model), SURVEY.keep()));
        }
        try (RecoverySlot left = RecoverySlot.abandoned(recovery).orElseThrow()) {
            new SavePlan(left.restore(), Optional.empty(), model).carryOut();
        }
        assertThat(observations(open(input))).containsExactly(SURVEY);
    }
}
