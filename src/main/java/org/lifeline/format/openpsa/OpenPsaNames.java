package org.lifeline.format.openpsa;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.lifeline.model.Component;
import org.lifeline.model.Facility;

/** Gives each id a name that the Model Exchange Format allows, and that no other has in any case of letters. */
public final class OpenPsaNames {
    private static final Pattern VALID = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*+(-[A-Za-z0-9_]++)*+");

    private final Map<String, String> names = new HashMap<>();
    private final Set<String> taken = new HashSet<>();

    /** An id that is a valid name keeps it. */
    public OpenPsaNames(Facility facility) {
        facility.components().stream()
                .map(Component::id)
                .sorted(Comparator.comparing(id -> !VALID.matcher(id).matches()))
                .forEach(id -> names.put(id, fresh(id)));
    }

    public String of(String id) {
        return Objects.requireNonNull(names.get(id));
    }

    /** The text as a name that the format allows, which need not be unique. */
    public static String valid(String text) {
        return VALID.matcher(text).matches()
                ? text
                : Normalizer.normalize(text, Normalizer.Form.NFKD)
                        .replaceAll("\\p{M}", "")
                        .replaceAll("[^A-Za-z0-9_]+", "_")
                        .replaceFirst("^(?![A-Za-z_])", "_");
    }

    /** A name for something else. */
    public String fresh(String text) {
        String plain = valid(text);
        String name = plain;
        for (int turn = 2; !taken.add(name.toLowerCase(Locale.ROOT)); turn++) {
            name = plain + "_" + turn;
        }
        return name;
    }
}
