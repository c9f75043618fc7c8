package org.lifeline.report.word;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.lifeline.model.value.Names;
import org.w3c.dom.Element;

/** The parts of a Word file that is being written, and the relationships that lead to them. */
final class WordPackage {
    static final String DOCUMENT = "word/document.xml";

    private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";

    private final Map<String, Part> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final List<String> ofDocument = new ArrayList<>();
    private final List<String> ofFile = new ArrayList<>();

    /** @param type empty for a part's relationships */
    private record Part(String type, byte[] bytes) {}

    WordPackage copy() {
        WordPackage copy = new WordPackage();
        copy.parts.putAll(parts);
        copy.ofDocument.addAll(ofDocument);
        copy.ofFile.addAll(ofFile);
        return copy;
    }

    /** The content type of one of Word's own parts, such as {@code styles}. */
    static String typeOf(String kind) {
        return "application/vnd.openxmlformats-officedocument.wordprocessingml." + kind + "+xml";
    }

    void put(String part, String type, byte[] bytes) {
        parts.put(part, new Part(type, bytes));
    }

    void put(String part, String type, String markup) {
        put(part, type, (DECLARATION + markup).getBytes(StandardCharsets.UTF_8));
    }

    Element xml(String part) throws IOException {
        return Dom.parse(Objects.requireNonNull(parts.get(part)).bytes());
    }

    void replace(String part, Element root) {
        put(part, Objects.requireNonNull(parts.get(part)).type(), Dom.bytes(root));
    }

    /** Takes a template's part as it is, with all that it leads to, such as a header's pictures. */
    void take(Archive template, String part) throws IOException {
        if (parts.containsKey(part)) {
            return;
        }
        if (part.endsWith(".xml")) {
            // A damaged one is refused now, and not by the client's Word.
            template.xml(part);
        }
        put(part, template.typeOf(part), template.bytes(part));
        String relationships = Archive.relationshipsOf(part);
        if (template.has(relationships)) {
            put(relationships, "", template.bytes(relationships));
        }
        for (Archive.Link link : template.linksOf(part)) {
            take(template, link.part());
        }
    }

    /** A name that no part has yet, such as {@code word/media/image3.png}. */
    String freeName(String stem, String extension) {
        int number = 1;
        while (parts.containsKey(stem + number + extension)) {
            number++;
        }
        return stem + number + extension;
    }

    /** Leads from the document to a part, and returns the id by which its markup can name it. */
    String link(String type, String part) {
        return relate(
                ofDocument,
                Markup.RELATIONSHIPS + "/" + type,
                part.startsWith("word/") ? part.substring(5) : "../" + part);
    }

    void linkFromFile(String type, String part) {
        relate(ofFile, Markup.RELATIONSHIPS + "/" + type, part);
    }

    private static String relate(List<String> relationships, String type, String target) {
        String id = "rId" + (relationships.size() + 1);
        relationships.add(
                "<Relationship Id=\"" + id + "\" Type=\"" + type + "\" Target=\"" + Names.inMarkup(target) + "\"/>");
        return id;
    }

    /** @param body the document's markup */
    void write(String body, String title, String author, OutputStream out) throws IOException {
        put(DOCUMENT, typeOf("document.main"), Markup.part("document", "<w:body>" + body + "</w:body>"));
        linkFromFile("officeDocument", DOCUMENT);
        put(
                "docProps/core.xml",
                "application/vnd.openxmlformats-package.core-properties+xml",
                "<cp:coreProperties xmlns:cp=\"" + PACKAGE + "metadata/core-properties\""
                        + " xmlns:dc=\"http://purl.org/dc/elements/1.1/\"><dc:title>" + Names.inMarkup(title)
                        + "</dc:title><dc:creator>" + Names.inMarkup(author) + "</dc:creator></cp:coreProperties>");
        relate(ofFile, PACKAGE + "relationships/metadata/core-properties", "docProps/core.xml");
        put(Archive.relationshipsOf(DOCUMENT), "", relationships(ofDocument));
        put(Archive.relationshipsOf(""), "", relationships(ofFile));
        try (ZipOutputStream zip = new ZipOutputStream(CloseShieldOutputStream.wrap(out))) {
            zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
            zip.write((DECLARATION + contentTypes()).getBytes(StandardCharsets.UTF_8));
            for (Map.Entry<String, Part> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().bytes());
            }
        }
    }

    private static String relationships(List<String> all) {
        return "<Relationships xmlns=\"" + PACKAGE + "relationships\">" + String.join("", all) + "</Relationships>";
    }

    private String contentTypes() {
        return "<Types xmlns=\"" + PACKAGE + "content-types\">"
                + "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                + "<Default Extension=\"xml\" ContentType=\"application/xml\"/>"
                + "<Default Extension=\"png\" ContentType=\"image/png\"/>"
                + "<Default Extension=\"svg\" ContentType=\"image/svg+xml\"/>"
                + parts.entrySet().stream()
                        .filter(part -> !part.getValue().type().isEmpty())
                        .map(part -> "<Override PartName=\"/" + Names.inMarkup(part.getKey()) + "\" ContentType=\""
                                + Names.inMarkup(part.getValue().type()) + "\"/>")
                        .collect(Collectors.joining())
                + "</Types>";
    }
}
