package org.lifeline.model.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.sheet.CurveSource;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Names;

/**
 * What a calibration did to one type, for the minutes.
 *
 * @param reasons as data_source gives them, less those that the baseline had already
 * @param sources where the changed curves come from, or came from
 */
public record CurveChanges(String type, List<Change> changes, List<String> reasons, List<String> sources) {
    private static final String NONE = "None";

    /** @param what for example {@code Curve} */
    public record Change(String state, String what, String before, String after) {}

    /** The types that differ from the baseline. With no baseline, those whose data_source says that they were adjusted. */
    public static List<CurveChanges> of(DocumentContents contents) {
        Map<List<String>, StateValues> now = Provenance.states(contents.sheets());
        Optional<Map<List<String>, StateValues>> pinned =
                contents.get(Baseline.SECTION).map(baseline -> Provenance.states(baseline.sheets()));
        Map<String, List<Change>> changes = new LinkedHashMap<>();
        Stream.concat(now.keySet().stream(), pinned.stream().flatMap(states -> states.keySet().stream()))
                .distinct()
                .forEach(key -> changes.computeIfAbsent(key.get(0), type -> new ArrayList<>())
                        .addAll(
                                pinned.isPresent()
                                        ? between(key.get(1), pinned.get().get(key), now.get(key))
                                        : noted(Objects.requireNonNull(now.get(key)))));
        return changes.entrySet().stream()
                .filter(type -> !type.getValue().isEmpty())
                .map(type -> of(type.getKey(), type.getValue(), pinned.orElse(Map.of()), now))
                .sorted(Comparator.comparing(CurveChanges::type, Names.NATURAL_ORDER))
                .toList();
    }

    /** The differences from the baseline that {@link #of} leaves out: other sheets, the settings, and whole types' values. */
    public static DataTable others(DocumentContents baseline, DocumentContents now) {
        return ModelDifferences.between(
                baseline, now, column -> column.sheet() != SheetName.COMP_TYPE_DMG_ALGO || column.belongsToType());
    }

    public DataTable table() {
        DataTable.Builder table = DataTable.headed("State", "Value", "Before", "After");
        changes.forEach(change -> table.row(change.state(), change.what(), change.before(), change.after()));
        return table.build();
    }

    private static CurveChanges of(
            String type,
            List<Change> changes,
            Map<List<String>, StateValues> pinned,
            Map<List<String>, StateValues> now) {
        List<CurveSource> sources = changes.stream()
                .map(change -> source(now.get(List.of(type, change.state()))))
                .toList();
        return new CurveChanges(
                type,
                List.copyOf(changes),
                distinct(changes.stream()
                        .map(change -> List.of(type, change.state()))
                        .map(key -> source(now.get(key)).reasonSince(source(pinned.get(key))))),
                distinct(sources.stream()
                        .flatMap(source -> Stream.of(
                                source.citation().isEmpty() ? "" : "Source: " + source.citation(),
                                source.original().isEmpty() ? "" : "Original source: " + source.original()))));
    }

    private static CurveSource source(@Nullable StateValues state) {
        return state == null ? CurveSource.parse("") : state.source();
    }

    private static List<String> distinct(Stream<String> texts) {
        return texts.filter(text -> !text.isEmpty()).distinct().toList();
    }

    private static List<Change> between(String state, @Nullable StateValues before, @Nullable StateValues after) {
        if (after == null) {
            return List.of(new Change(state, "State", value(before, CurveSource.Part.CURVE), "Deleted"));
        }
        return Arrays.stream(CurveSource.Part.values())
                .filter(part -> !value(before, part).equals(value(after, part)))
                .map(part -> change(after, part, value(before, part)))
                .toList();
    }

    private static List<Change> noted(StateValues state) {
        return state.source().adjusted().entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .map(mark ->
                        change(state, mark.getKey(), mark.getValue().isEmpty() ? "A placeholder" : mark.getValue()))
                .toList();
    }

    private static Change change(StateValues state, CurveSource.Part part, String before) {
        return new Change(
                state.name(),
                Names.capitalised(part.label()),
                before,
                value(state, part) + (state.source().placeholders().contains(part) ? " (placeholder)" : ""));
    }

    private static String value(@Nullable StateValues state, CurveSource.Part part) {
        return state == null || state.describe(part).isEmpty() ? NONE : state.describe(part);
    }
}
