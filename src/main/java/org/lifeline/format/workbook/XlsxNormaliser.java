package org.lifeline.format.workbook;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.util.XMLHelper;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.SizeLimits;

/**
 * Rewrites an {@code .xlsx} that POI cannot load as it is: one in Strict Open XML, with dates in ISO form, with cells that
 * lack their address, or with so many formatted empty cells that they would fill the memory.
 */
final class XlsxNormaliser {
    /** POI needs about a kilobyte for each cell or row, however empty. */
    private static final int EMPTY_CELLS_LOADED = 100_000;

    /** What each sheet keeps of them, in a workbook that has more. */
    static final int EMPTY_CELLS_KEPT = 20_000;

    private boolean irregular;
    private long empty;

    private XlsxNormaliser() {}

    /** Empty if the file can be loaded as it is. */
    static Optional<byte[]> normalise(ZipFile zip, List<String> losses) throws IOException, XMLStreamException {
        List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
        boolean strict = isStrict(zip);
        XlsxNormaliser found = new XlsxNormaliser();
        for (ZipArchiveEntry entry : entries) {
            if (isSheet(entry)) {
                try (InputStream xml = zip.getInputStream(entry)) {
                    found.scan(XMLHelper.newXMLInputFactory().createXMLStreamReader(xml));
                }
            }
        }
        boolean bloated = found.empty > EMPTY_CELLS_LOADED;
        if (!strict && !bloated && !found.irregular) {
            return Optional.empty();
        }
        long dropped = 0;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipArchiveEntry entry : entries) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                try (InputStream in = zip.getInputStream(entry)) {
                    if (isSheet(entry) || (strict && entry.getName().matches("(?i).*\\.(xml|rels)"))) {
                        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
                        dropped += XlsxPartCopier.copy(in, text, bloated ? EMPTY_CELLS_KEPT : Integer.MAX_VALUE);
                        text.flush();
                    } else {
                        in.transferTo(out);
                    }
                }
            }
        }
        if (strict) {
            losses.add("The Strict Open XML workbook is saved as an ordinary Excel workbook.");
        }
        if (dropped > 0) {
            losses.add(emptyCellsLoss(dropped));
        }
        return Optional.of(bytes.toByteArray());
    }

    static String emptyCellsLoss(long dropped) {
        return "The formats of " + Names.count(dropped, "empty cell") + " and rows are not carried over.";
    }

    private static boolean isSheet(ZipArchiveEntry entry) {
        return entry.getName().matches("(?i)(.*/)?(worksheets/[^/]*|sheet[0-9]*)\\.xml");
    }

    private static boolean isStrict(ZipFile zip) throws IOException {
        ZipArchiveEntry relations = zip.getEntry("_rels/.rels");
        if (relations == null) {
            return false;
        }
        try (InputStream in = zip.getInputStream(relations)) {
            return new String(in.readNBytes(1 << 16), StandardCharsets.UTF_8).contains(XlsxPartCopier.STRICT);
        }
    }

    private void scan(XMLStreamReader xml) throws XMLStreamException {
        boolean rowIsEmpty = false;
        int depth = 0;
        // Deeper nesting is refused by the limits.
        while (xml.hasNext() && depth <= SizeLimits.NESTING) {
            xml.next();
            depth -= xml.isEndElement() ? 1 : 0;
            if (!xml.isStartElement()) {
                continue;
            }
            depth++;
            String name = xml.getLocalName();
            if ((name.equals("row") && depth == 3) || (name.equals("c") && depth == 4)) {
                irregular |= xml.getAttributeValue(null, "r") == null || "d".equals(xml.getAttributeValue(null, "t"));
                rowIsEmpty |= depth == 3;
                empty++;
            } else if (depth == 5 && (name.equals("v") || name.equals("is"))) {
                empty -= rowIsEmpty ? 2 : 1;
                rowIsEmpty = false;
            }
        }
    }
}
