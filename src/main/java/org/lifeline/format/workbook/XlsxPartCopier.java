package org.lifeline.format.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.jspecify.annotations.Nullable;

/** Streams one XML part of a workbook into the form that {@link XlsxNormaliser} asks for. */
final class XlsxPartCopier {
    static final String STRICT = "http://purl.oclc.org/ooxml/";

    private static final int ROW_DEPTH = 3;
    private static final int CELL_DEPTH = 4;
    private static final double SECONDS_A_DAY = 86_400;

    private final XMLStreamReader xml;
    private final Writer out;

    /** The start tags of a row and a cell in which nothing has been found yet. */
    private final Deque<String> heldBack = new ArrayDeque<>();

    private int allowance;
    private long dropped;
    private int depth;
    private int row;
    private int column;
    private boolean inCells;
    private boolean isoDate;

    private XlsxPartCopier(XMLStreamReader xml, Writer out, int allowance) {
        this.xml = xml;
        this.out = out;
        this.allowance = allowance;
    }

    /** Keeps the first so many empty cells and rows, and returns how many it dropped. */
    static long copy(InputStream part, Writer out, int emptyKept) throws XMLStreamException, IOException {
        XlsxPartCopier copier =
                new XlsxPartCopier(XMLHelper.newXMLInputFactory().createXMLStreamReader(part), out, emptyKept);
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n");
        while (copier.xml.hasNext()) {
            copier.next();
        }
        return copier.dropped;
    }

    private void next() throws XMLStreamException, IOException {
        xml.next();
        if (xml.isStartElement()) {
            start();
        } else if (xml.isEndElement()) {
            end();
        } else if (xml.isCharacters() && !(inCells && depth <= CELL_DEPTH)) {
            out.write(escaped(xml.getText()));
        }
    }

    private void start() throws XMLStreamException, IOException {
        String name = xml.getLocalName();
        depth++;
        inCells |= depth == 2 && name.equals("sheetData");
        String address = xml.getAttributeValue(null, "r");
        if (inCells && depth == ROW_DEPTH) {
            row = address == null ? row + 1 : Integer.parseInt(address);
            column = -1;
            heldBack.add(startTag(Integer.toString(row)));
        } else if (inCells && depth == CELL_DEPTH && name.equals("c")) {
            column = address == null ? column + 1 : new CellReference(address).getCol();
            isoDate = "d".equals(xml.getAttributeValue(null, "t"));
            heldBack.add(startTag(CellReference.convertNumToColString(column) + row));
        } else {
            release();
            out.write(startTag(null));
            if (inCells && isoDate && name.equals("v")) {
                out.write(serialDate(xml.getElementText().strip()));
                end();
            }
        }
    }

    private void end() throws IOException {
        inCells &= depth > 2;
        depth--;
        if (!heldBack.isEmpty() && allowance-- <= 0) {
            heldBack.removeLast();
            dropped++;
        } else {
            release();
            out.write("</" + qualified(xml.getPrefix(), xml.getLocalName()) + ">");
        }
    }

    private void release() throws IOException {
        while (!heldBack.isEmpty()) {
            out.write(heldBack.remove());
        }
    }

    private String startTag(@Nullable String address) {
        StringBuilder tag = new StringBuilder("<").append(qualified(xml.getPrefix(), xml.getLocalName()));
        for (int index = 0; index < xml.getNamespaceCount(); index++) {
            String prefix = Objects.requireNonNullElse(xml.getNamespacePrefix(index), "");
            attribute(
                    tag,
                    prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix,
                    Objects.requireNonNullElse(xml.getNamespaceURI(index), ""));
        }
        if (address != null) {
            attribute(tag, "r", address);
        }
        for (int index = 0; index < xml.getAttributeCount(); index++) {
            String name = qualified(xml.getAttributePrefix(index), xml.getAttributeLocalName(index));
            String value = xml.getAttributeValue(index);
            boolean replaced = address != null && (name.equals("r") || (name.equals("t") && value.equals("d")));
            if (!replaced && !name.equals("conformance")) {
                attribute(tag, name, value);
            }
        }
        return tag.append('>').toString();
    }

    private static void attribute(StringBuilder tag, String name, String value) {
        String ordinary = value.startsWith(STRICT)
                ? "http://schemas.openxmlformats.org/"
                        + value.substring(STRICT.length())
                                .replaceFirst("/", "/2006/")
                                .replaceFirst("(extended|custom)Properties$", "$1-properties")
                : value;
        tag.append(' ').append(name).append("=\"").append(escaped(ordinary)).append('"');
    }

    private static String qualified(@Nullable String prefix, String name) {
        return prefix == null || prefix.isEmpty() ? name : prefix + ":" + name;
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("\t", "&#9;")
                .replace("\n", "&#10;")
                .replace("\r", "&#13;");
    }

    /** An ISO 8601 date, time, or both, as Excel's count of days. */
    static String serialDate(String iso) {
        String local = iso.replaceFirst("^T", "").replaceFirst("Z$", "");
        if (local.isEmpty()) {
            return "";
        }
        if (!local.contains("-")) {
            return Double.toString(LocalTime.parse(local).toSecondOfDay() / SECONDS_A_DAY);
        }
        return Double.toString(DateUtil.getExcelDate(
                local.contains("T")
                        ? LocalDateTime.parse(local)
                        : LocalDate.parse(local).atStartOfDay()));
    }
}
