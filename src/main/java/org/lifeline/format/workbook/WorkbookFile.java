package org.lifeline.format.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.openxml4j.util.ZipArchiveFakeEntry;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.util.IOUtils;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.lifeline.format.file.InputFile;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.value.Limits;

/** Opens a workbook by its content, whatever its name says, and names the reason when it cannot. */
final class WorkbookFile {
    static {
        // Our own limits stand in for POI's, which would refuse a large or very repetitive model.
        ZipSecureFile.setMinInflateRatio(0);
        ZipSecureFile.setMaxEntrySize(Limits.UNZIPPED_BYTES);
        ZipArchiveFakeEntry.setMaxEntrySize((int) Limits.UNZIPPED_BYTES);
        IOUtils.setByteArrayMaxOverride((int) Limits.UNZIPPED_BYTES);
    }

    private WorkbookFile() {}

    static Workbook open(InputFile file) throws InputException {
        if (file.bytes().length == 0) {
            throw new InputException(file.name(), "The file is empty.", "Restore it from a backup, or save it again.");
        }
        FileMagic kind = kindOf(file);
        try {
            if (kind == FileMagic.OOXML) {
                WorkbookLimits.enforce(file);
                return new XSSFWorkbook(new ByteArrayInputStream(file.bytes()));
            }
            if (kind == FileMagic.OLE2) {
                return XlsFile.open(file.bytes());
            }
        } catch (EncryptedDocumentException encrypted) {
            throw new InputException(
                    file.name(), "The workbook is protected by a password.", "Save a copy without one.", encrypted);
        } catch (IOException | RuntimeException | StackOverflowError damaged) {
            throw new InputException(
                    file.name(),
                    "The workbook is damaged or truncated, and cannot be read.",
                    "Open it in Excel and save it again as .xlsx, or restore it from a backup.",
                    damaged);
        }
        throw notAWorkbook(file);
    }

    static boolean isZipped(InputFile file) {
        return kindOf(file) == FileMagic.OOXML;
    }

    private static FileMagic kindOf(InputFile file) {
        return FileMagic.valueOf(Arrays.copyOf(file.bytes(), 64));
    }

    static InputException notAWorkbook(InputFile file) {
        return new InputException(
                file.name(),
                "This is not an Excel workbook, whatever its name says.",
                "Save the model as .xlsx or .xls, or choose another file.");
    }
}
