package org.lifeline.format.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.SizeLimits;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;

/** Copies an OpenDocument spreadsheet into an Excel workbook: values, formulas, names, merged cells and hidden rows. */
final class OdsReader {
    /** A few bytes can repeat a cell a billion times. */
    private static final int MOST_CELLS = 5_000_000;

    private record DefinedName(String name, int sheet, Optional<String> formula) {}

    private final XSSFWorkbook workbook = new XSSFWorkbook();
    private final String file;
    private final Map<String, XSSFCellStyle> styles = new HashMap<>();
    private final List<DefinedName> names = new ArrayList<>();
    private final List<String> untranslated = new ArrayList<>();
    private int sheet = -1;
    private int row;
    private long cells;

    private OdsReader(String file) {
        this.file = file;
    }

    static boolean isSpreadsheet(ZipFile zip) throws IOException {
        return start(zip, "mimetype").startsWith("application/vnd.oasis.opendocument.spreadsheet");
    }

    static XSSFWorkbook read(ZipFile zip, String file, List<Problem> warnings)
            throws IOException, XMLStreamException, InputException {
        if (start(zip, "META-INF/manifest.xml").contains("encryption-data")) {
            throw new EncryptedDocumentException(file);
        }
        OdsReader reader = new OdsReader(file);
        try (InputStream content = zip.getInputStream(Objects.requireNonNull(zip.getEntry("content.xml")))) {
            reader.readContent(XMLHelper.newXMLInputFactory().createXMLStreamReader(content));
        }
        reader.names.forEach(reader::define);
        SavedValues.declareCalculated(reader.workbook);
        if (!reader.untranslated.isEmpty()) {
            warnings.add(Problem.inFile(
                            file,
                            Names.count(reader.untranslated.size(), "formula")
                                    + " cannot be carried over from the .ods file, starting with "
                                    + reader.untranslated.get(0)
                                    + ". Only the saved values are used, which will not follow edits.",
                            "To keep the formulas, save the file as .xlsx in LibreOffice.")
                    .asWarning());
        }
        return reader.workbook;
    }

    private static String start(ZipFile zip, String name) throws IOException {
        ZipArchiveEntry entry = zip.getEntry(name);
        if (entry == null) {
            return "";
        }
        try (InputStream in = zip.getInputStream(entry)) {
            return new String(in.readNBytes(1 << 16), StandardCharsets.UTF_8);
        }
    }

    private void readContent(XMLStreamReader xml) throws XMLStreamException, InputException {
        while (xml.hasNext()) {
            xml.next();
            if (!xml.hasName() || !OdsCell.TABLE.equals(xml.getNamespaceURI())) {
                continue;
            }
            String element = xml.getLocalName();
            if (xml.isEndElement()) {
                sheet = element.equals("table") ? -1 : sheet;
                continue;
            }
            String name = xml.getAttributeValue(OdsCell.TABLE, "name");
            if (element.equals("table") && name != null && !name.contains("'#")) {
                // A name with '# is that of a cached copy of another file's sheet.
                sheet = workbook.getSheetIndex(workbook.createSheet(WorkbookUtil.createSafeSheetName(name)));
                row = 0;
            } else if (element.equals("table-row") && sheet >= 0) {
                readRow(xml, workbook.getSheetAt(sheet));
            } else if (element.equals("named-range")) {
                names.add(new DefinedName(
                        name, sheet, OdsFormula.range(xml.getAttributeValue(OdsCell.TABLE, "cell-range-address"))));
            } else if (element.equals("named-expression")) {
                names.add(new DefinedName(
                        name, sheet, OdsFormula.toExcel(xml.getAttributeValue(OdsCell.TABLE, "expression"))));
            }
        }
    }

    private void readRow(XMLStreamReader xml, XSSFSheet target) throws XMLStreamException, InputException {
        int repeats = OdsCell.count(xml, "number-rows-repeated", 1);
        String visibility = Objects.requireNonNullElse(xml.getAttributeValue(OdsCell.TABLE, "visibility"), "visible");
        Map<Integer, OdsCell> filled = new LinkedHashMap<>();
        int column = 0;
        while (xml.nextTag() == XMLStreamReader.START_ELEMENT) {
            OdsCell cell = OdsCell.read(xml);
            if (!cell.isEmpty()) {
                filled.put(column, cell);
                cells += (long) cell.repeats() * repeats;
            }
            column += cell.repeats();
            if (cells > MOST_CELLS) {
                throw InputException.pastLimit(file, "The .ods file", MOST_CELLS, "filled cells");
            }
        }
        if (!filled.isEmpty() && (long) row + repeats > SizeLimits.SHEET_ROWS + 1) {
            throw InputException.pastLimit(
                    file, "The sheet " + Names.quote(target.getSheetName()), SizeLimits.SHEET_ROWS, "rows");
        }
        for (int at = row; at < row + repeats && !filled.isEmpty(); at++) {
            for (Map.Entry<Integer, OdsCell> entry : filled.entrySet()) {
                for (int copy = 0; copy < entry.getValue().repeats(); copy++) {
                    put(entry.getValue(), CellWriter.at(target, at, entry.getKey() + copy));
                }
            }
            if (!visibility.equals("visible")) {
                target.getRow(at).setZeroHeight(true);
            }
        }
        row += repeats;
    }

    private void put(OdsCell from, XSSFCell to) {
        Optional<String> formula = Optional.ofNullable(from.formula()).flatMap(OdsFormula::toExcel);
        if (formula.isPresent()) {
            CTCellFormula xml = to.getCTCell().addNewF();
            xml.setStringValue(formula.get());
            if (from.array().rows() > 0) {
                xml.setT(STCellFormulaType.ARRAY);
                xml.setRef(range(to, from.array()).formatAsString());
            }
        } else if (from.formula() != null) {
            untranslated.add(new CellReference(to).formatAsString());
        }
        if (formula.isEmpty() && from.value() instanceof StringEval text) {
            to.setCellValue(CellWriter.escaped(text.getStringValue()));
        } else {
            SavedValues.store(to, from.value(), false);
        }
        if (!from.format().isEmpty()) {
            to.setCellStyle(styles.computeIfAbsent(from.format(), format -> {
                XSSFCellStyle style = workbook.createCellStyle();
                style.setDataFormat(workbook.createDataFormat().getFormat(format));
                return style;
            }));
        }
        if (from.merged().rows() > 1 || from.merged().columns() > 1) {
            to.getSheet().addMergedRegionUnsafe(range(to, from.merged()));
        }
    }

    private static CellRangeAddress range(XSSFCell first, OdsCell.Size size) {
        return new CellRangeAddress(
                first.getRowIndex(),
                first.getRowIndex() + size.rows() - 1,
                first.getColumnIndex(),
                first.getColumnIndex() + Math.max(1, size.columns()) - 1);
    }

    private void define(DefinedName defined) {
        if (defined.formula().isEmpty()
                || !DefinedNames.add(
                        workbook,
                        defined.name(),
                        defined.sheet(),
                        defined.formula().get())) {
            untranslated.add("the name " + Names.quote(defined.name()));
        }
    }
}
