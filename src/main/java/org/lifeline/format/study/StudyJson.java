package org.lifeline.format.study;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.text.Json;
import org.lifeline.format.text.TextDecoding;
import org.lifeline.model.config.ConfigValue;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.study.StudyData;
import org.lifeline.model.study.StudyObject;
import org.lifeline.model.study.StudySection;
import org.lifeline.model.study.StudyValue;

/** Reads and writes {@code study.json}: its format, the model that it belongs to, and its sections. */
public final class StudyJson {
    /** It rises only when a version that knows this one would misread the file. A new member needs no new format. */
    private static final int FORMAT = 1;

    private static final Set<String> HEAD = Set.of("format", "model");
    private static final Pattern MODEL = Pattern.compile("\"model\"\\s*+:\\s*+\"([^\"\\\\]++)\"");
    private static final int LONGEST_JOINED = 80;

    private StudyJson() {}

    public static StudyData read(InputFile file, List<StudySection<?>> sections, List<Problem> warnings)
            throws InputException {
        ConfigValue.Members document = Json.read(TextDecoding.text(file, warnings), file.name());
        try {
            StudyValue format = StudyValue.of(document).get("format");
            if (format.number() > FORMAT) {
                throw new InputException(
                        file.name(),
                        "It has format " + format.text() + ", from a newer version of Lifeline Workbench.",
                        "Open the project with that version.");
            }
            if (format.number() != FORMAT) {
                throw format.expected(Integer.toString(FORMAT));
            }
            return StudyData.read(
                    new ConfigValue.Members(document.members().stream()
                            .filter(member -> !HEAD.contains(member.name()))
                            .toList()),
                    sections);
        } catch (StudyValue.Unreadable wrong) {
            throw new InputException(Problem.inFile(
                            file.name(),
                            "The file is damaged: " + wrong.getMessage(),
                            "Correct it there, or restore it from a backup.")
                    .at(wrong.line(), null, null));
        }
    }

    /** The name of the model's file. Even a damaged or newer file may still say it. */
    public static Optional<String> modelOf(InputFile file) {
        try {
            return Json.read(TextDecoding.text(file, new ArrayList<>()), file.name())
                    .get("model")
                    .map(ConfigValue::display);
        } catch (InputException damaged) {
            Matcher named = MODEL.matcher(new String(file.bytes(), StandardCharsets.UTF_8));
            return named.find() ? Optional.of(named.group(1)) : Optional.empty();
        }
    }

    /** False for JSON of another kind, such as a model. A file that is not JSON may be a damaged study. */
    public static boolean mayBe(InputFile file) {
        try {
            return Json.read(TextDecoding.text(file, new ArrayList<>()), file.name())
                    .get("format")
                    .isPresent();
        } catch (InputException damaged) {
            return true;
        }
    }

    /** UTF-8 with a line for each row, edit or other small thing, so that one change is one line of a diff. */
    public static byte[] bytes(StudyData data, String modelName) {
        StudyObject document = new StudyObject().with("format", FORMAT).with("model", modelName);
        data.json().members().forEach(member -> document.with(member.name(), member.value()));
        return bytes(document.json());
    }

    /** Any object, laid out in the same way. */
    public static byte[] bytes(ConfigValue object) {
        return (spread(object, "") + "\n").getBytes(StandardCharsets.UTF_8);
    }

    private static String text(ConfigValue value, String indent, boolean isItem) {
        if (value instanceof ConfigValue.Scalar scalar) {
            return scalar.quoted() ? quoted(scalar.text()) : scalar.text().replaceFirst("^(-?)\\.", "$10.");
        }
        boolean flat = value instanceof ConfigValue.Items list
                ? list.items().stream().allMatch(ConfigValue.Scalar.class::isInstance)
                : ((ConfigValue.Members) value)
                        .members().stream().allMatch(member -> member.value() instanceof ConfigValue.Scalar);
        if (flat) {
            String joined = enclosed(value, String.join(", ", parts(value, indent)));
            if (isItem || joined.length() <= LONGEST_JOINED) {
                return joined;
            }
        }
        return spread(value, indent);
    }

    private static String spread(ConfigValue value, String indent) {
        String inner = indent + "  ";
        return enclosed(
                value,
                parts(value, inner).stream().collect(Collectors.joining(",\n" + inner, "\n" + inner, "\n" + indent)));
    }

    private static List<String> parts(ConfigValue value, String indent) {
        return value instanceof ConfigValue.Items list
                ? list.items().stream().map(item -> text(item, indent, true)).toList()
                : ((ConfigValue.Members) value)
                        .members().stream()
                                .map(member -> quoted(member.name()) + ": " + text(member.value(), indent, false))
                                .toList();
    }

    private static String enclosed(ConfigValue value, String parts) {
        return value instanceof ConfigValue.Items ? "[" + parts + "]" : "{" + parts + "}";
    }

    private static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}
