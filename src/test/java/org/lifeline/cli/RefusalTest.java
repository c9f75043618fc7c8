package org.lifeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.testing.Command;
import org.lifeline.testing.Plant;
import org.lifeline.testing.Workbooks;

class RefusalTest {
    @TempDir
    Path root;

    private void refused(Path model, String... words) {
        Command.run("run", model).refusedWith(words);
        Command.run("check", model).refusedWith(words);
        assertThat(root.resolve("output")).doesNotExist();
    }

    private Path workbook(Worksheets sheets) throws IOException {
        return Workbooks.project(root, sheets, "{}").resolve("input/model.xlsx");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aTruncatedWorkbook(boolean xlsx) throws IOException {
        Path model = Workbooks.save(
                Workbooks.fill(WorkbookFactory.create(xlsx), Plant.waterworks()),
                root.resolve(xlsx ? "model.xlsx" : "model.xls"));
        byte[] whole = Files.readAllBytes(model);
        refused(Files.write(model, Arrays.copyOf(whole, whole.length / 2)), "model.xls", "truncated");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "model.xlsx|component_id,cost|not an Excel workbook",
                "model.xlsx|''|empty",
                "model.json|{\"component_list\": {\"a\": {|truncated",
                "model.json|{\"NUM_SAMPLES\": 5}|not a SIRA model",
                "model.json|{\"component_list\": {\"a\": 5}}|not an object",
                "model.json|<html>|not valid JSON",
                "model.pdf|%PDF|not a model"
            })
    void aFileOfTheWrongKind(String name, String content, String words) throws IOException {
        refused(Files.writeString(root.resolve(name), content), name, words);
    }

    @Test
    void aWorkbookThatIsNoModelOrLacksASheet() throws IOException {
        Workbook budget = new XSSFWorkbook();
        budget.createSheet("budget");
        refused(Workbooks.save(budget, root.resolve("model.xlsx")), "none of the seven sheets");
        refused(workbook(Plant.waterworks().with(Table.missing(SheetName.OUTPUT_SETUP))), "output_setup", "missing");
    }

    @Test
    void aFolderOrAConfigThatIsNotThere() throws IOException {
        refused(root.resolve("nowhere"), "no such file");
        refused(root, "no model here");
        Command.run("run", workbook(Plant.waterworks()), "--config", root.resolve("gone.json"))
                .refusedWith("gone.json", "no such file");
    }

    @Test
    void aFilePastTheSizeLimit() throws IOException {
        try (RandomAccessFile sparse =
                new RandomAccessFile(root.resolve("model.json").toFile(), "rw")) {
            sparse.setLength(200_000_001);
        }
        refused(root.resolve("model.json"), "limit of 200 MB");
    }

    @Test
    void aWorkbookThatUnzipsPastTheLimit() throws IOException {
        Path model = workbook(Plant.waterworks());
        ByteBuffer zip = ByteBuffer.wrap(Files.readAllBytes(model)).order(ByteOrder.LITTLE_ENDIAN);
        // The last entry of the central directory is made to declare 2 GB.
        zip.putInt(
                new String(zip.array(), StandardCharsets.ISO_8859_1).lastIndexOf("PK\u0001\u0002") + 24, 2_000_000_000);
        refused(Files.write(model, zip.array()), "limit of 1 GB");
    }

    @Test
    void tooManyComponents() throws IOException {
        String components = IntStream.rangeClosed(0, 100_000)
                .mapToObj(i -> "\"c" + i + "\": {}")
                .collect(Collectors.joining(","));
        refused(
                Files.writeString(root.resolve("model.json"), "{\"component_list\": {" + components + "}}"),
                "limit of 100,000 components");
        Workbook large = new SXSSFWorkbook();
        Sheet sheet = large.createSheet("component_list");
        IntStream.range(0, 100_200)
                .forEach(row -> sheet.createRow(row).createCell(0).setCellValue(row));
        refused(Workbooks.save(large, root.resolve("model.xlsx")), "limit of 100,000 components");
    }

    @Test
    void checkListsTheModelsAndTheConfigsProblemsTogetherAsJson() throws IOException {
        Workbooks.project(
                root,
                Plant.set(Plant.waterworks(), Column.BETA, 3, "0"),
                "{\"NUM_SAMPLES\": \"many\",\n\"COLOUR\": 1}");
        Command command = Command.run("check", root, "--json");
        assertThat(command.status()).isEqualTo(1);
        assertThat(new ObjectMapper().readTree(command.out()).get("problems"))
                .extracting(problem -> Stream.of("severity", "sheet", "row", "column")
                        .map(key -> problem.get(key).asText())
                        .collect(Collectors.joining(" ")))
                .containsExactly(
                        "error comp_type_dmg_algo 3 beta", "error null 1 NUM_SAMPLES", "warning null 2 COLOUR");
    }

    @Test
    void theStackTraceIsThereOnRequest() {
        assertThat(Command.run("run", root.resolve("nowhere"), "-v", "DEBUG").err())
                .contains("\tat org.lifeline");
    }
}
