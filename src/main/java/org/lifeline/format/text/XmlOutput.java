package org.lifeline.format.text;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.lifeline.format.file.FileContent;
import org.lifeline.model.value.Names;

/** Writes indented XML, in which any text stays text. */
public final class XmlOutput {
    private final XMLStreamWriter xml;
    private int depth;

    /** Writes an element's children. */
    @FunctionalInterface
    public interface Body {
        void write() throws XMLStreamException;
    }

    /** Writes a document's root. */
    @FunctionalInterface
    public interface Root {
        void write(XmlOutput out) throws XMLStreamException;
    }

    private XmlOutput(XMLStreamWriter xml) {
        this.xml = xml;
    }

    public static FileContent document(Root root) {
        return out -> {
            try {
                Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
                XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
                xml.writeStartDocument("UTF-8", "1.0");
                root.write(new XmlOutput(xml));
                xml.writeCharacters("\n");
                xml.flush();
                text.flush();
            } catch (XMLStreamException failure) {
                throw new IOException(failure);
            }
        };
    }

    /** Attributes are names and values in turn. */
    public void parent(String name, Body children, Object... attributes) throws XMLStreamException {
        indent();
        xml.writeStartElement(name);
        attributes(attributes);
        depth++;
        children.write();
        depth--;
        indent();
        xml.writeEndElement();
    }

    public void leaf(String name, Object... attributes) throws XMLStreamException {
        indent();
        xml.writeEmptyElement(name);
        attributes(attributes);
    }

    public void text(String name, String text) throws XMLStreamException {
        indent();
        xml.writeStartElement(name);
        xml.writeCharacters(Names.oneLine(text));
        xml.writeEndElement();
    }

    private void attributes(Object[] attributes) throws XMLStreamException {
        for (int index = 0; index < attributes.length; index += 2) {
            xml.writeAttribute(attributes[index].toString(), Names.oneLine(attributes[index + 1].toString()));
        }
    }

    private void indent() throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
    }
}
