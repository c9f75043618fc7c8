package org.lifeline.format.library;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.lifeline.format.file.AtomicFileWriter;
import org.lifeline.format.file.FileFailures;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.study.StudyJson;
import org.lifeline.format.text.Json;
import org.lifeline.format.text.TextDecoding;
import org.lifeline.model.calibration.CurveLibrary;
import org.lifeline.model.config.ConfigValue;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.study.StudyObject;
import org.lifeline.model.study.StudyValue;
import org.lifeline.model.value.Names;

/**
 * The file of a user's own types. Each change reads it afresh, so another window's additions stay, and a file that cannot
 * be read is never written. Members that this version does not know stay too.
 */
public record PersonalLibraryFile(Path path) {
    private static final String EMPTY = "{\"format\": " + LibraryJson.FORMAT + ", \"families\": []}";

    public CurveLibrary read() throws InputException {
        return LibraryJson.read(file());
    }

    /** In place of any type that has its name. */
    public void add(CurveLibrary.Type type) throws InputException {
        rewrite(type.id(), List.of(LibraryJson.family(type)));
    }

    public void remove(String id) throws InputException {
        rewrite(id, List.of());
    }

    private InputFile file() throws InputException {
        return Files.notExists(path) ? InputFile.ofText(path.toString(), EMPTY) : InputFile.read(path);
    }

    private void rewrite(String removed, List<ConfigValue> added) throws InputException {
        InputFile file = file();
        LibraryJson.read(file);
        StudyValue json = StudyValue.of(Json.read(TextDecoding.text(file, new ArrayList<>()), file.name()));
        List<ConfigValue> families = new ArrayList<>();
        for (StudyValue family : json.get("families").list(each -> each)) {
            List<ConfigValue> kept = family.get("types").list(type -> type).stream()
                    .filter(type -> !Names.tidy(type.get("id").text()).equals(removed))
                    .map(StudyValue::json)
                    .toList();
            if (!kept.isEmpty()) {
                families.add(with(family, "types", kept));
            }
        }
        families.addAll(added);
        try {
            Files.createDirectories(Objects.requireNonNull(path.toAbsolutePath().getParent()));
        } catch (IOException failure) {
            throw FileFailures.writing(path, failure);
        }
        AtomicFileWriter.write(path, out -> out.write(StudyJson.bytes(with(json, "families", families))));
    }

    private static ConfigValue with(StudyValue object, String list, List<ConfigValue> items) {
        StudyObject copy = new StudyObject();
        object.members()
                .forEach((name, value) ->
                        copy.with(name, name.equals(list) ? new ConfigValue.Items(items) : value.json()));
        return copy.json();
    }
}
