package org.lifeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.edit.RowEdits;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetCell;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Table;
import org.lifeline.study.project.ModelFile;
import org.lifeline.study.project.Project;
import org.lifeline.study.project.Study;
import org.lifeline.study.project.StudyReview;
import org.lifeline.testing.Command;
import org.lifeline.testing.Plant;
import org.lifeline.testing.Reference;

/** Opens, edits and saves SIRA's own workbooks. */
@Reference.Needed
class ReferenceSavingTest {
    @TempDir
    Path folder;

    static Stream<String> workbooks() {
        return Stream.of(
                "sound/substation-66kv",
                "sound/substation-230kv",
                "sound/water-treatment-400ml",
                "sound/coal-600mw",
                "sound/rail-network",
                "sound/rail-network-2020",
                "faulty/coal-600mw-swapped",
                "faulty/pumping-station-shifted",
                "faulty/piecewise-limits");
    }

    private static Study open(Path model) throws InputException {
        return Study.open(Project.locate(model, Optional.empty()));
    }

    /** Each cell's format, formula or value, and comment, and each sheet's drop-downs, by address. */
    private static Map<String, String> everything(Path file) throws IOException {
        Map<String, String> found = new TreeMap<>();
        try (XSSFWorkbook workbook = new XSSFWorkbook(Files.newInputStream(file))) {
            for (Sheet sheet : workbook) {
                sheet.forEach(row -> row.forEach(cell -> found.put(
                        new CellReference(cell).formatAsString(),
                        cell.getCellStyle().getIndex() + " " + cell.getCellType() + " " + cell)));
                sheet.getCellComments()
                        .forEach((address, comment) -> found.put(
                                sheet.getSheetName() + " comment " + address,
                                comment.getString().getString()));
                found.put(
                        sheet.getSheetName() + " rules",
                        sheet.getDataValidations().stream()
                                        .map(rule -> List.of(rule.getRegions().getCellRangeAddresses()))
                                        .toList()
                                + " " + sheet.getMergedRegions());
            }
        }
        return found;
    }

    @ParameterizedTest
    @MethodSource("workbooks")
    void anEditChangesItsCellAndNoOther(String project) throws Exception {
        Path original = Reference.model(project, "xlsx");
        Study study = open(original);
        ModelFile.of(
                        study.with(study.contents()
                                .withSheets(Plant.set(study.sheets(), Column.COMPONENT_CLASS, 3, "Edited"))),
                        folder.resolve("model.xlsx"))
                .write();
        Map<String, String> expected = everything(original);
        expected.compute("component_list!C3", (address, old) -> old.replaceFirst("STRING .*", "STRING Edited"));
        assertThat(everything(folder.resolve("model.xlsx"))).isEqualTo(expected);
    }

    @ParameterizedTest
    @MethodSource("workbooks")
    void movingEveryRowKeepsEveryFormulaAndItsValue(String project) throws Exception {
        Study study = open(Reference.model(project, "xlsx"));
        DocumentContents contents = study.contents();
        for (SheetName sheet : SheetName.values()) {
            int rows = study.sheets().table(sheet).rows().size();
            contents = RowEdits.reorder(
                            sheet,
                            IntStream.range(0, rows)
                                    .mapToObj(index -> rows - 1 - index)
                                    .toList())
                    .change()
                    .apply(contents);
            contents = RowEdits.insert(sheet, 0, 1).change().apply(contents);
        }
        ModelFile.of(study.with(contents), folder.resolve("model.xlsx")).write();
        for (Table table : open(folder.resolve("model.xlsx")).sheets().tables()) {
            Table shown = contents.sheets().table(table.name());
            for (int index = 0; index < shown.rows().size(); index++) {
                // The first column of the curves is =ROW()-1.
                for (int position = table.name() == SheetName.COMP_TYPE_DMG_ALGO ? 1 : 0;
                        position < shown.headers().size();
                        position++) {
                    SheetCell before = shown.cell(index, position);
                    SheetCell after = table.cell(index, position);
                    assertThat(after.formula() != null).isEqualTo(before.formula() != null);
                    if (!after.text().equals(before.text())) {
                        assertThat(Double.parseDouble(after.text()))
                                .isCloseTo(Double.parseDouble(before.text()), withinPercentage(1e-10));
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("workbooks")
    void theJsonThatIsWrittenDescribesTheMendedWorkbooksFacility(String project) throws Exception {
        Command.run("check", Reference.model(project, "xlsx"), "--fix", folder.resolve("model.xlsx"))
                .succeeded();
        Command.run("convert", folder.resolve("model.xlsx"), folder.resolve("model.json"))
                .succeeded();
        assertThat(StudyReview.of(open(folder.resolve("model.json"))).facility().orElseThrow())
                .isEqualTo(StudyReview.of(open(folder.resolve("model.xlsx")))
                        .facility()
                        .orElseThrow());
    }
}
