package org.lifeline.format.stix;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.text.Json;
import org.lifeline.model.config.ConfigValue;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.SizeLimits;

/** A D-Stability file: a zip of JSON documents, which refer to each other by their ids. */
final class StixArchive {
    private static final int MOST_ENTRIES = 100_000;

    final String name;

    /** With forward slashes in the names. */
    final Map<String, byte[]> entries = new LinkedHashMap<>();

    /** One document, and its entry's name. */
    record Part(String entry, ConfigValue.Members json) {}

    StixArchive(InputFile file) throws InputException {
        name = file.name();
        long room = SizeLimits.FILE_BYTES;
        try (ZipFile zip = ZipFile.builder().setByteArray(file.bytes()).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    byte[] bytes = in.readNBytes((int) room + 1);
                    room -= bytes.length;
                    if (room < 0 || entries.size() > MOST_ENTRIES) {
                        throw InputException.pastLimit(
                                name, "The file's unzipped size", SizeLimits.FILE_BYTES / 1_000_000, "MB");
                    }
                    byte[] twin = entries.put(entry.getName().replace('\\', '/'), bytes);
                    if (twin != null && !Arrays.equals(twin, bytes)) {
                        throw ambiguous("entries named " + Names.quote(entry.getName()));
                    }
                }
            }
        } catch (IOException | IllegalArgumentException damaged) {
            throw new InputException(
                    name,
                    "This is not a D-Stability file, or it is damaged.",
                    "Save it again from D-Stability, as .stix.",
                    damaged);
        }
    }

    InputException ambiguous(String what) {
        return new InputException(
                name, "The file has two different " + what + ".", "Calculate and save it again in D-Stability.");
    }

    /** The documents in the folders that match a pattern. */
    List<Part> parts(String folder) throws InputException {
        List<Part> parts = new ArrayList<>();
        for (String entry : entries.keySet().stream()
                .filter(path -> path.matches("(?i)(.*/)?" + folder + "/(?!\\._)[^/]+\\.json"))
                .sorted(Names.NATURAL_ORDER)
                .toList()) {
            parts.add(new Part(
                    entry,
                    Json.read(
                            new String(Objects.requireNonNull(entries.get(entry)), StandardCharsets.UTF_8)
                                    .replaceFirst("^\ufeff", ""),
                            name + ", " + entry)));
        }
        return parts;
    }

    static String text(ConfigValue.Members json, String member) {
        return json.get(member).map(ConfigValue::display).orElse("");
    }

    /** An item that is no object counts as an empty one, so that the next does not take its place. */
    static List<ConfigValue.Members> objects(ConfigValue.Members json, String member) {
        return json.get(member).orElse(null) instanceof ConfigValue.Items list
                ? list.items().stream()
                        .map(item -> item instanceof ConfigValue.Members object
                                ? object
                                : new ConfigValue.Members(List.of()))
                        .toList()
                : List.of();
    }
}
