package org.lifeline.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifeline.figure.style.ChartStyles;
import org.lifeline.figure.style.CombinedFigure;
import org.lifeline.figure.style.ExportChoices;
import org.lifeline.format.study.StudyJson;
import org.lifeline.model.alternative.Alternatives;
import org.lifeline.model.calibration.Baseline;
import org.lifeline.model.calibration.Target;
import org.lifeline.model.calibration.TypeObservations;
import org.lifeline.model.calibration.TypeOverlay;
import org.lifeline.model.damage.KnownDamage;
import org.lifeline.model.map.Backdrop;
import org.lifeline.model.map.LineShapes;
import org.lifeline.model.retrofit.RetrofitSetup;
import org.lifeline.model.study.ReportChoices;
import org.lifeline.model.study.ReportDetails;
import org.lifeline.model.study.StudyData;
import org.lifeline.model.study.StudySection;
import org.lifeline.model.topology.Background;
import org.lifeline.study.project.Project;
import org.lifeline.study.project.RecoverySlot;
import org.lifeline.study.project.SavePlan;
import org.lifeline.study.project.Study;
import org.lifeline.study.project.StudyReview;
import org.lifeline.testing.Command;

/**
 * A {@code study.json} with every section must open whole, for good. The files in {@code study-1} were saved by release
 * 0b3867a, and only the model's path in the journal was changed. Never write them again.
 */
class StudyFileVersion1Test {
    private static final Path RELEASED = Path.of("src/test/resources/org/lifeline/compatibility/study-1");
    private static final List<StudySection<?>> SECTIONS = List.of(
            Alternatives.SECTION,
            Backdrop.SECTION,
            Background.SECTION,
            Baseline.SECTION,
            ChartStyles.SECTION,
            CombinedFigure.SECTION,
            ExportChoices.SECTION,
            KnownDamage.SECTION,
            LineShapes.SECTION,
            ReportChoices.SECTION,
            ReportDetails.SECTION,
            RetrofitSetup.SECTION,
            Target.SECTION,
            TypeObservations.SECTION,
            TypeOverlay.SECTION);

    @TempDir
    Path saved;

    @BeforeEach
    void copyFiles() throws IOException {
        PathUtils.copyDirectory(RELEASED, saved);
    }

    @Test
    void everyMemberIsUnderstood() throws Exception {
        Study study = open(saved.resolve("project"));

        assertThat(StudyReview.of(study).problems()).isEmpty();
        assertHoldsTheReleasedStudy(study);
    }

    @Test
    void aCopyInAnotherFormAndFolderLosesNothing() throws Exception {
        new SavePlan(open(saved.resolve("project")), Optional.empty(), saved.resolve("copy/model.json")).carryOut();

        assertHoldsTheReleasedStudy(open(saved.resolve("copy")));
        assertThat(saved.resolve("copy/plan.png")).hasSameBinaryContentAs(RELEASED.resolve("project/plan.png"));
    }

    @Test
    void aRecoveryJournalKeepsTheStudyAndTheActiveAlternative() throws Exception {
        try (RecoverySlot slot =
                RecoverySlot.abandoned(saved.resolve("recovery")).orElseThrow()) {
            Study study = slot.restore();

            assertThat(study.contents().alternativeName()).contains("Anchored");
            assertHoldsTheReleasedStudy(study.base());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Anchored", "Rewired"})
    void anAlternativeGivesTheSameResults(String name) throws IOException {
        Command.run("-d", saved.resolve("project"), "-s", "--alternative", name).succeeded();

        Path output = saved.resolve("project/output/alternative_" + name.toLowerCase(Locale.ROOT));
        assertThat(output.resolve("system_output_vs_hazard_intensity.csv"))
                .hasSameTextualContentAs(RELEASED.resolve("results/" + name + ".csv"));
    }

    private static Study open(Path folder) throws Exception {
        return Study.open(Project.locate(folder, Optional.empty()));
    }

    /** A save would carry unknown members over too. So this writes only the values that were read. */
    private static void assertHoldsTheReleasedStudy(Study study) throws IOException {
        StudyData understood = StudyData.EMPTY;
        for (StudySection<?> section : SECTIONS) {
            understood = with(understood, section, study);
        }
        assertThat(new String(StudyJson.bytes(understood, "model.xlsx"), StandardCharsets.UTF_8))
                .isEqualTo(Files.readString(RELEASED.resolve("project/study.json")));
    }

    private static <T> StudyData with(StudyData data, StudySection<T> section, Study from) {
        return data.with(section, from.contents().get(section));
    }
}
