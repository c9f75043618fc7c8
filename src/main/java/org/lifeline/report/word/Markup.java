package org.lifeline.report.word;

import org.lifeline.model.value.Names;

/** Small pieces of WordprocessingML. Users' text enters a document only through {@code Names.inMarkup}. */
final class Markup {
    static final String MAIN = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
    static final String RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /** Word measures pages in twentieths of a point. */
    static final int TWIPS = 20;

    private Markup() {}

    /** A whole part, with a root of this name. */
    static String part(String root, CharSequence content) {
        return "<w:" + root + " xmlns:w=\"" + MAIN + "\" xmlns:r=\"" + RELATIONSHIPS + "\">" + content + "</w:" + root
                + ">";
    }

    /** For example {@code <w:jc w:val="right"/>}. */
    static String value(String element, Object value) {
        return "<w:" + element + " w:val=\"" + Names.inMarkup(value.toString()) + "\"/>";
    }

    static String run(String text) {
        return run(text, "");
    }

    /** @param properties markup */
    static String run(String text, String properties) {
        return "<w:r>" + (properties.isEmpty() ? "" : "<w:rPr>" + properties + "</w:rPr>")
                + "<w:t xml:space=\"preserve\">" + Names.inMarkup(text) + "</w:t></w:r>";
    }

    static String tab() {
        return "<w:r><w:tab/></w:r>";
    }

    /** A value that Word can bring up to date, and what it shows until then. */
    static String field(String instruction, String shown) {
        return fieldMark("begin") + "<w:r><w:instrText xml:space=\"preserve\"> " + Names.inMarkup(instruction)
                + " </w:instrText></w:r>" + fieldMark("separate") + run(shown) + fieldMark("end");
    }

    private static String fieldMark(String type) {
        return "<w:r><w:fldChar w:fldCharType=\"" + type + "\"/></w:r>";
    }
}
