package org.lifeline.format.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.util.ZipArchiveFakeEntry;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.util.IOUtils;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.lifeline.format.file.FileContent;
import org.lifeline.format.file.InputFile;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.SizeLimits;

/** A workbook of any kind, known by its content whatever its name says, which loads as an ordinary {@code .xlsx}. */
final class WorkbookFile {
    static {
        // Our own limits stand in for POI's, which would refuse a large or very repetitive model.
        ZipSecureFile.setMinInflateRatio(0);
        ZipSecureFile.setMaxEntrySize(SizeLimits.UNZIPPED_BYTES);
        ZipArchiveFakeEntry.setMaxEntrySize((int) SizeLimits.UNZIPPED_BYTES);
        IOUtils.setByteArrayMaxOverride((int) SizeLimits.UNZIPPED_BYTES);
    }

    private interface Step<T> {
        T run() throws IOException, XMLStreamException, OpenXML4JException, InputException;
    }

    private final InputFile original;
    private final boolean xls;
    private final List<String> conversionLosses = new ArrayList<>();
    private final byte[] bytes;

    /** Whatever conversion the file needs is done here, once, since it is loaded again for each edit. */
    WorkbookFile(InputFile file, List<Problem> warnings) throws InputException {
        original = file;
        if (file.bytes().length == 0) {
            throw new InputException(file.name(), "The file is empty.", "Restore it from a backup, or save it again.");
        }
        FileMagic kind = FileMagic.valueOf(Arrays.copyOf(file.bytes(), 64));
        xls = kind == FileMagic.OLE2;
        if (!xls && kind != FileMagic.OOXML) {
            throw notAWorkbook(file);
        }
        bytes = xls ? file.bytes() : explainingFailure(() -> ordinaryXlsx(warnings));
    }

    InputFile original() {
        return original;
    }

    XSSFWorkbook loadCells() throws InputException {
        return load(new ArrayList<>(), XlsUpgrade::cells);
    }

    /** @param losses takes what a saved copy will lack */
    XSSFWorkbook loadForSaving(List<String> losses) throws InputException {
        losses.addAll(conversionLosses);
        return load(losses, XlsUpgrade::everything);
    }

    private XSSFWorkbook load(List<String> losses, Function<XlsUpgrade, XSSFWorkbook> upgrade) throws InputException {
        return explainingFailure(() -> {
            // An .xlsx that is encrypted with Excel's default password comes in an .xls file's container.
            Workbook loaded = xls ? XlsFile.open(bytes) : new XSSFWorkbook(new ByteArrayInputStream(bytes));
            return loaded instanceof HSSFWorkbook old
                    ? upgrade.apply(new XlsUpgrade(old, losses))
                    : (XSSFWorkbook) loaded;
        });
    }

    private byte[] ordinaryXlsx(List<Problem> warnings)
            throws IOException, XMLStreamException, OpenXML4JException, InputException {
        try (ZipFile zip = ZipFile.builder().setByteArray(original.bytes()).get()) {
            WorkbookLimits.requireSize(zip, original.name());
            if (OdsReader.isSpreadsheet(zip)) {
                conversionLosses.add(
                        "The formats, comments, drop-downs, charts and macros of the .ods file are not carried over.");
                try (XSSFWorkbook converted = OdsReader.read(zip, original.name(), warnings)) {
                    return ((FileContent) converted::write).bytes();
                }
            }
            if (Collections.list(zip.getEntries()).stream()
                    .noneMatch(entry -> entry.getName().matches("(?i).*workbook.*\\.xml"))) {
                throw notAWorkbook(original);
            }
            byte[] ordinary = XlsxNormaliser.normalise(zip, conversionLosses).orElse(original.bytes());
            WorkbookLimits.requireRows(ordinary, original.name());
            return ordinary;
        }
    }

    private <T> T explainingFailure(Step<T> step) throws InputException {
        try {
            return step.run();
        } catch (EncryptedDocumentException encrypted) {
            throw new InputException(
                    original.name(), "The workbook is protected by a password.", "Save a copy without one.", encrypted);
        } catch (IOException
                | XMLStreamException
                | OpenXML4JException
                | RuntimeException
                | StackOverflowError damaged) {
            throw new InputException(
                    original.name(),
                    "The workbook is damaged or truncated, and cannot be read.",
                    "Open it in Excel and save it again as .xlsx, or restore it from a backup.",
                    damaged);
        }
    }

    private static InputException notAWorkbook(InputFile file) {
        return new InputException(
                file.name(),
                "This is not an Excel workbook, whatever its name says.",
                "Save the model as .xlsx, .xls or .ods, or choose another file.");
    }
}
