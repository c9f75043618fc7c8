package org.lifeline.format.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.SizeLimits;

/** Streams through an {@code .xlsx} before it is loaded, so that one past a limit is refused quickly and in little memory. */
final class WorkbookLimits {
    /** A workbook smaller than this, unzipped, loads quickly whatever it holds. */
    private static final long SMALL = 2_000_000;

    private WorkbookLimits() {}

    static void requireSize(ZipFile zip, String file) throws InputException {
        if (unzippedSize(zip) > SizeLimits.UNZIPPED_BYTES) {
            throw InputException.pastLimit(
                    file, "The workbook's unzipped size", SizeLimits.UNZIPPED_BYTES / 1_000_000_000, "GB");
        }
    }

    static void requireRows(byte[] xlsx, String file)
            throws IOException, OpenXML4JException, XMLStreamException, InputException {
        try (ZipFile zip = ZipFile.builder().setByteArray(xlsx).get()) {
            if (unzippedSize(zip) > SMALL) {
                scanSheets(zip, file);
            }
        }
    }

    private static double unzippedSize(ZipFile zip) {
        return Collections.list(zip.getEntries()).stream()
                .mapToDouble(entry -> (double) entry.getSize())
                .sum();
    }

    private static void scanSheets(ZipFile zip, String file)
            throws IOException, OpenXML4JException, XMLStreamException, InputException {
        OPCPackage parts = OPCPackage.open(new ZipFileZipEntrySource(zip));
        try {
            XSSFReader.SheetIterator sheets = new XSSFReader(parts).getSheetIterator();
            while (sheets.hasNext()) {
                try (InputStream xml = sheets.next()) {
                    scan(xml, sheets.getSheetName(), file);
                }
            }
        } finally {
            parts.revert();
        }
    }

    private static void scan(InputStream sheet, String name, String file) throws XMLStreamException, InputException {
        boolean components = SheetName.named(name).orElse(null) == SheetName.COMPONENT_LIST;
        int limit = components ? SizeLimits.COMPONENTS : SizeLimits.SHEET_ROWS;
        // Title rows get the benefit of the doubt here; the components are counted exactly once they are loaded.
        int allowed = limit + (components ? WorkbookReader.MAX_TITLE_ROWS : 1);
        XMLStreamReader xml = XMLHelper.newXMLInputFactory().createXMLStreamReader(sheet);
        int rows = 0;
        int depth = 0;
        boolean counted = false;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                String element = xml.getLocalName();
                if (++depth > SizeLimits.NESTING) {
                    throw InputException.pastLimit(
                            file, "The nesting of the XML in sheet " + Names.quote(name), SizeLimits.NESTING, "levels");
                }
                counted &= !element.equals("row");
                if (!counted && (element.equals("v") || element.equals("is"))) {
                    counted = true;
                    rows++;
                }
                if (rows > allowed) {
                    throw InputException.pastLimit(
                            file, "The sheet " + Names.quote(name), limit, components ? "components" : "rows");
                }
            }
        }
    }
}
