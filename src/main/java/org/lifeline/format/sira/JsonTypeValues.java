package org.lifeline.format.sira;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lifeline.model.config.ConfigValue.Member;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.TypeValues;
import org.lifeline.model.value.Names;

/** Gathers the values of whole types, such as beta_u, which SIRA's JSON holds in each component. */
final class JsonTypeValues {
    /** So many different values are enough to show the fault. */
    private static final int MOST_KEPT = 5;

    private final JsonKeys keys;
    private final Map<String, Optional<Column>> columns = new HashMap<>();
    private final Map<String, Map<Column, List<String>>> byType = new HashMap<>();

    JsonTypeValues(JsonKeys keys) {
        this.keys = keys;
    }

    /** Takes the type's values out of a component's fields, and returns those that give one. */
    List<Member> takeFrom(List<Member> fields, String type) throws InputException {
        List<Member> own = fields.stream()
                .filter(field -> column(field.name()).isPresent())
                .toList();
        keys.requireAgreement(own, this::column);
        fields.removeAll(own);
        List<Member> given =
                own.stream().filter(field -> !JsonKeys.isEmpty(field.value())).toList();
        given.forEach(field -> add(type, field));
        return given;
    }

    /** Values that disagree share their cell, so that the model opens and its check reports the error. */
    Map<Column, String> of(String type) {
        return byType.getOrDefault(type, Map.of()).entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, cell -> String.join(TypeValues.EITHER, cell.getValue())));
    }

    private Optional<Column> column(String key) {
        return columns.computeIfAbsent(key, TypeValues::named);
    }

    private void add(String type, Member field) {
        String text = Names.tidy(JsonModelReader.cellText(field.value()));
        List<String> known = byType.computeIfAbsent(type, absent -> new EnumMap<>(Column.class))
                .computeIfAbsent(column(field.name()).orElseThrow(), absent -> new ArrayList<>());
        if (known.size() < MOST_KEPT && known.stream().noneMatch(earlier -> TypeValues.agree(earlier, text))) {
            if (!known.isEmpty()) {
                keys.warnOnce(
                        field,
                        "An earlier component of the type " + Names.quote(type) + " says " + Names.quote(known.get(0))
                                + ".",
                        "Give all the type's components the same value.");
            }
            known.add(text);
        }
    }
}
