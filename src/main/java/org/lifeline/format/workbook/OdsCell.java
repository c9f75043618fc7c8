package org.lifeline.format.workbook;

import java.time.Duration;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.FormulaError;
import org.jspecify.annotations.Nullable;

/**
 * A cell of an OpenDocument spreadsheet.
 *
 * @param format an Excel number format that shows the value as the same kind of thing, or empty
 * @param repeats how many columns hold this cell
 * @param merged the cells that it covers
 * @param array the cells that its array formula fills; 0 by 0 for any other cell
 */
record OdsCell(
        @Nullable ValueEval value, @Nullable String formula, String format, int repeats, Size merged, Size array) {
    static final String TABLE = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";

    private static final String OFFICE = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private static final String TEXT = "urn:oasis:names:tc:opendocument:xmlns:text:1.0";
    private static final String LIBREOFFICE = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0";
    private static final double SECONDS_A_DAY = 86_400;

    record Size(int rows, int columns) {}

    boolean isEmpty() {
        return value == null && formula == null;
    }

    /** Reads from a cell's start tag to its end tag. */
    static OdsCell read(XMLStreamReader xml) throws XMLStreamException {
        String type = "error".equals(xml.getAttributeValue(LIBREOFFICE, "value-type"))
                ? "error"
                : Objects.requireNonNullElse(xml.getAttributeValue(OFFICE, "value-type"), "");
        String stated =
                xml.getAttributeValue(OFFICE, type.matches("float|percentage|currency") ? "value" : type + "-value");
        String formula = xml.getAttributeValue(TABLE, "formula");
        int repeats = count(xml, "number-columns-repeated", 1);
        Size merged = new Size(count(xml, "number-rows-spanned", 1), count(xml, "number-columns-spanned", 1));
        Size array =
                new Size(count(xml, "number-matrix-rows-spanned", 0), count(xml, "number-matrix-columns-spanned", 0));
        String shown = shownText(xml);
        String format = switch (type) {
            case "date" -> "yyyy-mm-dd";
            case "time" -> "[h]:mm:ss";
            case "percentage" -> "0.00%";
            case "float" -> shown.matches("0[0-9]{1,20}") ? "0".repeat(shown.length()) : "";
            default -> "";
        };
        return new OdsCell(value(type, stated, shown), formula, format, repeats, merged, array);
    }

    private static @Nullable ValueEval value(String type, @Nullable String stated, String shown) {
        if (type.equals("error")) {
            return shown.matches("#(N/A|DIV/0!|NAME\\?|NUM!|REF!|NULL!)")
                    ? ErrorEval.valueOf(FormulaError.forString(shown).getCode())
                    : ErrorEval.VALUE_INVALID;
        }
        if (stated == null) {
            return shown.isEmpty() ? null : new StringEval(shown);
        }
        return switch (type) {
            case "string" -> new StringEval(stated.isEmpty() ? shown : stated);
            case "boolean" -> BoolEval.valueOf(stated.equals("true") || stated.equals("1"));
            case "date" -> new NumberEval(Double.parseDouble(XlsxPartCopier.serialDate(stated)));
            case "time" -> new NumberEval(Duration.parse(stated).toSeconds() / SECONDS_A_DAY);
            default -> new NumberEval(Double.parseDouble(stated));
        };
    }

    static int count(XMLStreamReader xml, String attribute, int otherwise) {
        String text = xml.getAttributeValue(TABLE, attribute);
        return text == null ? otherwise : Math.max(otherwise, Integer.parseInt(text));
    }

    /** The cell's own paragraphs, without those of a comment or a drawing in it. */
    private static String shownText(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean inParagraph = false;
        int paragraphs = 0;
        for (int depth = 0; depth >= 0; ) {
            xml.next();
            if (xml.isEndElement()) {
                inParagraph &= --depth > 0;
            } else if (xml.isStartElement() && depth++ == 0) {
                inParagraph = xml.getLocalName().equals("p");
                text.append(inParagraph && paragraphs++ > 0 ? "\n" : "");
            } else if (inParagraph && text.length() <= WorkbookWriter.LONGEST_TEXT) {
                text.append(xml.isStartElement() ? whiteSpace(xml) : xml.isCharacters() ? xml.getText() : "");
            }
        }
        return text.toString();
    }

    private static String whiteSpace(XMLStreamReader xml) {
        return switch (xml.getLocalName()) {
            case "s" ->
                " "
                        .repeat(Math.min(
                                WorkbookWriter.LONGEST_TEXT,
                                Integer.parseInt(Objects.requireNonNullElse(xml.getAttributeValue(TEXT, "c"), "1"))));
            case "tab" -> "\t";
            case "line-break" -> "\n";
            default -> "";
        };
    }
}
