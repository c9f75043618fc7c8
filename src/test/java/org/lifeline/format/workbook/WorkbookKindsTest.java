package org.lifeline.format.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lifeline.format.workbook.TestWorkbook.save;
import static org.lifeline.format.workbook.TestWorkbook.text;
import static org.lifeline.format.workbook.TestWorkbook.typed;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifeline.model.Facility;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetCell;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.testing.Plant;

/** Strict Open XML, OpenDocument, and sheets that are formatted far beyond their data. */
class WorkbookKindsTest {
    private static final Facility CLEAN = Plant.facility(Plant.waterworks());

    private static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                out.putNextEntry(new ZipEntry(part.getKey()));
                out.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static SourceWorkbook rewritten(UnaryOperator<String> change) throws Exception {
        Map<String, String> parts = new HashMap<>();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(new TestWorkbook().bytes()))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                parts.put(entry.getName(), change.apply(new String(in.readAllBytes(), StandardCharsets.UTF_8)));
            }
        }
        return TestWorkbook.open(zip(parts));
    }

    private static SourceWorkbook ods(String body) throws Exception {
        return TestWorkbook.open(zip(Map.of(
                "mimetype",
                "application/vnd.oasis.opendocument.spreadsheet",
                "content.xml",
                """
                <o:document-content xmlns:o="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
                  xmlns:t="urn:oasis:names:tc:opendocument:xmlns:table:1.0"
                  xmlns:x="urn:oasis:names:tc:opendocument:xmlns:text:1.0"><o:body><o:spreadsheet>
                """ + body + "</o:spreadsheet></o:body></o:document-content>")));
    }

    @Test
    void aStrictWorkbookIsReadAndSavedAsAnOrdinaryOne() throws Exception {
        SourceWorkbook source = rewritten(xml -> xml.replaceAll(
                        "http://schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006/",
                        "http://purl.oclc.org/ooxml/$1/")
                .replace("/extended-properties", "/extendedProperties")
                .replace("<workbook ", "<workbook conformance=\"strict\" ")
                .replaceAll("t=\"n\"([^>]*)><v>150.5<", "t=\"d\"$1><v>2024-05-01<"));
        assertThat(text(source.asRead(), Column.POS_X, 7)).isEqualTo("45413");
        WorkbookWriter.Written written = save(typed(source, Column.POS_X, 7, "150.5"), source);
        assertThat(written.notes()).singleElement().asString().contains("Strict");
        assertThat(Plant.facility(TestWorkbook.open(written.bytes()).asRead())).isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void formattedEmptyCellsAreNotLoadedAndWhatFollowsThemKeepsItsPlace(boolean addressed) throws Exception {
        StringBuilder rows = new StringBuilder();
        for (int row = 8; row < 12_000; row++) {
            rows.append("<row r=\"").append(row).append("\">");
            for (char column = 'A'; column <= 'J'; column++) {
                rows.append("<c r=\"").append(column).append(row).append("\" s=\"0\"/>");
            }
            rows.append("</row>");
        }
        rows.append(
                "<row r=\"12000\"><c r=\"A12000\"/><c r=\"B12000\" t=\"inlineStr\"><is><t>Note: R&amp;D</t></is></c></row>");
        SourceWorkbook source = rewritten(xml -> xml.contains("150.4")
                ? xml.replace("</sheetData>", rows + "</sheetData>").replaceAll(addressed ? "^$" : " r=\"\\w+\"", "")
                : xml);
        assertThat(Plant.facility(source.asRead())).isEqualTo(CLEAN);

        WorkbookWriter.Written written = save(typed(source, Column.POS_X, 2, "149"), source);
        assertThat(written.notes()).singleElement().asString().contains("empty cells");
        XSSFWorkbook saved = new XSSFWorkbook(new ByteArrayInputStream(written.bytes()));
        assertThat(saved.getSheet("component_list").getRow(1).getCell(7).getNumericCellValue())
                .isEqualTo(149);
        assertThat(saved.getSheet("component_list").getRow(11_999).getCell(1).getStringCellValue())
                .isEqualTo("Note: R&D");
    }

    @Test
    void anOdsFileGivesItsValuesNotTheirLooksAndItsFormulasFollowEdits() throws Exception {
        SourceWorkbook source = ods("""
                <t:table t:name="comp_type_dmg_algo">
                 <t:table-header-rows><t:table-row>
                  <t:table-cell><x:p>median</x:p></t:table-cell><t:table-cell><x:p>beta</x:p></t:table-cell>
                  <t:table-cell><x:p>location</x:p></t:table-cell><t:table-cell><x:p>damage_state</x:p></t:table-cell>
                 </t:table-row></t:table-header-rows>
                 <t:table-row>
                  <t:table-cell o:value-type="percentage" o:value="0.125" t:number-columns-repeated="2"><x:p>13 %</x:p></t:table-cell>
                  <t:table-cell t:formula="of:=SUM([.A2:.B2];extra)" o:value-type="float" o:value="1.25"><x:p>1,3</x:p></t:table-cell>
                  <t:table-cell t:number-rows-spanned="2" o:value-type="string">
                   <o:annotation><x:p>Ask Jo</x:p></o:annotation><x:p>DS1<x:s x:c="2"/><x:span>Slight</x:span></x:p>
                  </t:table-cell>
                 </t:table-row>
                 <t:table-row>
                  <t:table-cell o:value-type="date" o:date-value="2024-05-01"><x:p>1.5.</x:p></t:table-cell>
                  <t:table-cell t:number-columns-repeated="2"/><t:covered-table-cell/>
                 </t:table-row>
                 <t:table-row t:number-rows-repeated="1048573"><t:table-cell t:number-columns-repeated="16384"/></t:table-row>
                </t:table>
                <t:table t:name="my data"><t:table-row><t:table-cell o:value-type="float" o:value="1"/></t:table-row></t:table>
                <t:named-expressions><t:named-range t:name="extra" t:cell-range-address="$'my data'.$A$1"/></t:named-expressions>
                """);
        assertThat(source.asRead().table(SheetName.COMP_TYPE_DMG_ALGO).rows())
                .extracting(row -> String.join(
                        "|", row.cells().stream().map(SheetCell::text).toList()))
                .containsExactly("0.125|0.125|1.25|DS1  Slight", "2024-05-01|||DS1  Slight");
        assertThat(source.unedited().warnings()).isEmpty();
        WorkbookWriter.Written written = save(typed(source, Column.MEDIAN, 2, "0.5"), source);
        assertThat(written.notes()).singleElement().asString().contains(".ods");
        assertThat(text(TestWorkbook.open(written.bytes()).asRead(), Column.LOCATION, 2))
                .isEqualTo("1.625");
    }

    @Test
    void anOdsFileThatRepeatsACellWithoutEndIsRefused() {
        assertThatThrownBy(() -> ods("""
                        <t:table t:name="component_list"><t:table-row t:number-rows-repeated="900000">
                        <t:table-cell t:number-columns-repeated="900" o:value-type="float" o:value="1"/></t:table-row></t:table>
                        """)).hasMessageContaining("past the limit");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            value = {
                "of:=IF([.A1]=\"a;[b]\";[$'Jo''s.x'.$B$2:.C3];{1;2|3;4})@IF(A1=\"a;[b]\",'Jo''s.x'!$B$2:C3,{1,2;3,4})",
                "of:=SUM([$a.A1:$c.A1];[.B:.B])@SUM('a:c'!A1:A1,B:B)",
                "of:=COM.MICROSOFT.MAXIFS([.A1];[.#REF!];#DIV/0!)@_xlfn.MAXIFS(A1,#REF!,#DIV/0!)",
                "of:=['file:///costs.ods'#$a.A1]@"
            })
    void openFormulaIsTranslated(String formula, String excel) {
        assertThat(OdsFormula.toExcel(formula).orElse(null)).isEqualTo(excel);
    }
}
