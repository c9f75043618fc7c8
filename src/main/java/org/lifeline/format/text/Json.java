package org.lifeline.format.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.lifeline.format.file.FileContent;
import org.lifeline.model.config.ConfigValue;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.SizeLimits;

/** Reads JSON as people edit it, comments and trailing commas included, and writes it strictly. */
public final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_YAML_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_SINGLE_QUOTES,
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                    JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
            // SIRA opens its files in the system's code page, and so may a script.
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(SizeLimits.NESTING)
                    .build())
            .build();

    /** Writes the members of a document's outermost object. */
    @FunctionalInterface
    public interface Body {
        void write(JsonGenerator json) throws IOException;
    }

    private Json() {}

    /** The object that the text holds. */
    public static ConfigValue.Members read(String text, String file) throws InputException {
        try (JsonParser parser = FACTORY.createParser(text)) {
            if (parser.nextToken() == null) {
                throw new InputException(file, "The file is empty.", "Restore it from a backup, or save it again.");
            }
            if (!(value(parser) instanceof ConfigValue.Members document)) {
                throw new InputException(
                        file, "This JSON is not an object of named values.", "Choose a SIRA model or config file.");
            }
            if (parser.nextToken() != null) {
                throw new JsonParseException(parser, "There is more after the closing brace");
            }
            return document;
        } catch (StreamConstraintsException tooLarge) {
            throw tooLarge.getOriginalMessage().contains("nesting")
                    ? InputException.pastLimit(file, "The JSON's nesting", SizeLimits.NESTING, "levels")
                    : new InputException(file, "A name or a value is too long to be read.", "Shorten it.", tooLarge);
        } catch (JsonProcessingException invalid) {
            throw malformed(invalid, text, file);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static InputException malformed(JsonProcessingException invalid, String text, String file) {
        int line = invalid.getLocation() == null ? 0 : invalid.getLocation().getLineNr();
        String message = invalid.getOriginalMessage();
        if (invalid instanceof JsonEOFException || message.contains("end-of-input")) {
            return new InputException(Problem.inFile(
                            file,
                            "The JSON ends too early, so the file looks truncated.",
                            "Restore it from a backup, or save it again.")
                    .at(line, null, null));
        }
        String content =
                text.lines().skip(Math.max(0, line - 1)).findFirst().orElse("").strip();
        String remedy = message.contains("escape")
                ? "Write each backslash twice, or use / in paths."
                : "Correct it there, or choose a JSON file.";
        return new InputException(Problem.inFile(
                        file,
                        "This is not valid JSON. " + message.replaceFirst("(?s)( \\(for |: was expecting \\().*", "")
                                + ".",
                        remedy)
                .at(line, null, content));
    }

    private static ConfigValue value(JsonParser parser) throws IOException {
        if (parser.hasToken(JsonToken.START_OBJECT)) {
            List<ConfigValue.Member> members = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String name = parser.currentName();
                int line = parser.currentTokenLocation().getLineNr();
                parser.nextToken();
                members.add(new ConfigValue.Member(name, value(parser), line));
            }
            return new ConfigValue.Members(members);
        }
        if (parser.hasToken(JsonToken.START_ARRAY)) {
            List<ConfigValue> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(parser));
            }
            return new ConfigValue.Items(items);
        }
        return new ConfigValue.Scalar(parser.getText(), parser.hasToken(JsonToken.VALUE_STRING));
    }

    /** An indented document with one object in it. */
    public static FileContent document(Body body) {
        return out -> {
            try (JsonGenerator json = FACTORY.createGenerator(out)) {
                DefaultIndenter indenter = new DefaultIndenter("    ", "\n");
                json.setPrettyPrinter(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                                .withArrayEmptySeparator(""))
                        .withObjectIndenter(indenter)
                        .withArrayIndenter(indenter));
                json.writeStartObject();
                body.write(json);
                json.writeEndObject();
                json.writeRaw('\n');
            }
        };
    }

    /** Writes a number, or null for NaN, which JSON lacks. */
    public static void number(JsonGenerator json, String name, double value) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumberField(name, value);
        } else {
            json.writeNullField(name);
        }
    }

    /** Writes a member as it was read. */
    public static void member(JsonGenerator json, ConfigValue.Member member) throws IOException {
        json.writeFieldName(member.name());
        literal(json, member.value());
    }

    private static void literal(JsonGenerator json, ConfigValue value) throws IOException {
        if (value instanceof ConfigValue.Scalar scalar && scalar.quoted()) {
            json.writeString(scalar.text());
        } else if (value instanceof ConfigValue.Scalar scalar) {
            json.writeRawValue(scalar.text().replaceFirst("^(-?)\\.", "$10."));
        } else if (value instanceof ConfigValue.Items list) {
            json.writeStartArray();
            for (ConfigValue item : list.items()) {
                literal(json, item);
            }
            json.writeEndArray();
        } else {
            json.writeStartObject();
            for (ConfigValue.Member member : ((ConfigValue.Members) value).members()) {
                member(json, member);
            }
            json.writeEndObject();
        }
    }

    /** Writes the members of one item's object. */
    @FunctionalInterface
    public interface Item<T> {
        void write(T item) throws IOException;
    }

    /** Writes a list with an object for each item. */
    public static <T> void objects(JsonGenerator json, String name, List<T> items, Item<T> members) throws IOException {
        json.writeArrayFieldStart(name);
        for (T item : items) {
            json.writeStartObject();
            members.write(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    public static void strings(JsonGenerator json, String name, List<String> values) throws IOException {
        json.writeArrayFieldStart(name);
        for (String value : values) {
            json.writeString(value);
        }
        json.writeEndArray();
    }
}
