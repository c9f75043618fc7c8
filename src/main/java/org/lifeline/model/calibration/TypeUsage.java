package org.lifeline.model.calibration;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowGroups;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.model.value.Names;

/**
 * A model's component types, and the components that have each.
 *
 * @param types those with curves and components first, then unused ones, then those without curves; each group by name
 * @param defined the types that have curves
 */
public record TypeUsage(List<String> types, Set<String> defined, Map<String, List<String>> users) {
    public static final TypeUsage NONE = new TypeUsage(List.of(), Set.of(), Map.of());

    public static TypeUsage of(Worksheets sheets) {
        Map<String, List<String>> users = new HashMap<>();
        RowGroups.by(
                        Column.COMPONENT_TYPE,
                        sheets.table(SheetName.COMPONENT_LIST).entries())
                .forEach((type, rows) -> users.put(
                        type,
                        rows.stream().map(row -> row.typed(Column.COMPONENT_ID)).toList()));
        Set<String> defined = RowGroups.by(
                        Column.CURVE_TYPE,
                        sheets.table(SheetName.COMP_TYPE_DMG_ALGO).entries())
                .keySet();
        return new TypeUsage(
                Stream.concat(defined.stream(), users.keySet().stream())
                        .distinct()
                        .sorted(Comparator.comparing((String type) -> !defined.contains(type))
                                .thenComparing(type -> !users.containsKey(type))
                                .thenComparing(Names::key, Names.NATURAL_ORDER))
                        .toList(),
                defined,
                users);
    }

    public List<String> usersOf(String type) {
        return users.getOrDefault(type, List.of());
    }

    /** Empty if the component's type has no curves. */
    public Optional<String> definedTypeOf(String component) {
        return types.stream()
                .filter(type -> defined.contains(type) && usersOf(type).contains(component))
                .findFirst();
    }
}
