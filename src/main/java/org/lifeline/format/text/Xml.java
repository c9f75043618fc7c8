package org.lifeline.format.text;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.lifeline.format.file.InputFile;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.SizeLimits;

/**
 * An XML element, by its name without a namespace. No DTD is read, so no entity can reach outside the file.
 *
 * @param text that directly within it
 */
public record Xml(String name, Map<String, String> attributes, String text, List<Xml> children, int line) {
    public static Xml read(InputFile file, List<Problem> warnings) throws InputException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", 0);
        // Decoded here, since an editor that changes the encoding leaves the declaration as it was.
        String text = TextDecoding.text(file, warnings);
        String body = text.stripLeading();
        int skipped = (int) text.substring(0, text.length() - body.length())
                .chars()
                .filter(c -> c == '\n')
                .count();
        try {
            XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(body));
            while (reader.next() != XMLStreamConstants.START_ELEMENT) {
                if (reader.getEventType() == XMLStreamConstants.DTD) {
                    throw new InputException(file.name(), "The XML has a DOCTYPE, which is not read.", "Delete it.");
                }
            }
            Xml root = element(reader, file.name(), 1, skipped);
            while (reader.hasNext()) {
                reader.next();
            }
            return root;
        } catch (XMLStreamException | MissingResourceException invalid) {
            int line = invalid instanceof XMLStreamException known && known.getLocation() != null
                    ? skipped + known.getLocation().getLineNumber()
                    : 0;
            throw new InputException(Problem.inFile(
                            file.name(),
                            "This is not valid XML, or it is truncated. "
                                    + Names.oneLine(
                                            String.valueOf(invalid.getMessage()).replaceFirst("(?s).*Message: ", "")),
                            "Correct it there, or save it again.")
                    .at(line, null, null));
        }
    }

    private static Xml element(XMLStreamReader reader, String file, int depth, int skipped)
            throws XMLStreamException, InputException {
        if (depth > SizeLimits.NESTING) {
            throw InputException.pastLimit(file, "The XML's nesting", SizeLimits.NESTING, "levels");
        }
        String name = reader.getLocalName();
        int line = skipped + reader.getLocation().getLineNumber();
        Map<String, String> attributes = new HashMap<>();
        for (int index = 0; index < reader.getAttributeCount(); index++) {
            String key = reader.getAttributeLocalName(index);
            String value = Names.tidy(reader.getAttributeValue(index));
            String earlier = attributes.put(Names.key(key), value);
            if (earlier != null && !earlier.equals(value)) {
                throw new InputException(Problem.inFile(
                                file, "The attribute is given twice, in two spellings.", "Delete one of the two.")
                        .at(line, key, value));
            }
        }
        StringBuilder text = new StringBuilder();
        List<Xml> children = new ArrayList<>();
        while (reader.next() != XMLStreamConstants.END_ELEMENT) {
            if (reader.isStartElement()) {
                children.add(element(reader, file, depth + 1, skipped));
            } else if (reader.isCharacters() || reader.getEventType() == XMLStreamConstants.CDATA) {
                text.append(reader.getText());
            }
        }
        return new Xml(name, attributes, Names.tidy(text.toString()), children, line);
    }

    /** Whatever the name's case; empty if there is none. */
    public String attribute(String key) {
        return attributes.getOrDefault(Names.key(key), "");
    }

    public List<Xml> all(String... names) {
        return children.stream()
                .filter(child -> Arrays.stream(names).anyMatch(child.name()::equalsIgnoreCase))
                .toList();
    }

    public Optional<Xml> first(String... names) {
        return all(names).stream().findFirst();
    }
}
