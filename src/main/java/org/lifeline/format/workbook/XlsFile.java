package org.lifeline.format.workbook;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Set;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;

/** Opens an {@code .xls} workbook without its conditional formats. LibreOffice writes some that POI refuses, and none is used here. */
final class XlsFile {
    private static final String STREAM = "Workbook";
    private static final int RECORD_HEADER = 4;

    /** The BIFF8 records CondFmt, CF, CondFmt12, CF12 and CFEx. */
    private static final Set<Integer> CONDITIONAL_FORMATS = Set.of(0x01b0, 0x01b1, 0x0879, 0x087a, 0x087b);

    /** FilePass: the records are encrypted by their offsets, so none may be taken out. */
    private static final int ENCRYPTED = 0x002f;

    private XlsFile() {}

    static Workbook open(byte[] bytes) throws IOException {
        POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(bytes));
        if (container.getRoot().hasEntryCaseInsensitive(STREAM)) {
            try (InputStream records = container.createDocumentInputStream(STREAM)) {
                container.createOrUpdateDocument(
                        new ByteArrayInputStream(withoutConditionalFormats(records.readAllBytes())), STREAM);
            }
        }
        return WorkbookFactory.create(container);
    }

    private static byte[] withoutConditionalFormats(byte[] records) {
        ByteBuffer in = ByteBuffer.wrap(records).order(ByteOrder.LITTLE_ENDIAN);
        ByteArrayOutputStream kept = new ByteArrayOutputStream(records.length);
        for (int at = 0; at + RECORD_HEADER <= records.length; ) {
            int type = Short.toUnsignedInt(in.getShort(at));
            int length = Math.min(records.length - at, RECORD_HEADER + Short.toUnsignedInt(in.getShort(at + 2)));
            if (type == ENCRYPTED) {
                return records;
            }
            if (!CONDITIONAL_FORMATS.contains(type)) {
                kept.write(records, at, length);
            }
            at += length;
        }
        return kept.toByteArray();
    }
}
