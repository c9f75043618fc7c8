package org.lifeline.model.calibration;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.lifeline.model.check.TypeDraft;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.CurveSource;
import org.lifeline.model.sheet.RowGroups;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.model.value.Names;

/** Keeps data_source true as curves are changed. {@link CurveSource} gives the text. */
public final class Provenance {
    private static final SheetName SHEET = SheetName.COMP_TYPE_DMG_ALGO;

    private Provenance() {}

    /** The edit, and in the same step a note in each state that it changes, unless it writes that state's source itself. */
    public static Edit noting(Edit edit) {
        return noting(edit, "");
    }

    /** @param reason is added to any earlier reason of the states that change, unless it is empty */
    public static Edit noting(Edit edit, String reason) {
        return new Edit(edit.label(), before -> {
            DocumentContents after = edit.change().apply(before);
            if (after.sheets().table(SHEET).equals(before.sheets().table(SHEET))) {
                return after;
            }
            Map<List<String>, StateValues> earlier = states(before.sheets());
            List<CurveCellValue> notes = new ArrayList<>();
            states(after.sheets()).forEach((key, now) -> {
                StateValues was = earlier.get(key);
                if (was != null && was.source().equals(now.source())) {
                    notes.addAll(notes(was, now, sharedCitation(key.get(0), earlier), Names.tidy(reason)));
                }
            });
            return CurveCellValue.edit("", notes).change().apply(after);
        });
    }

    /** Says why a type was changed, in each state that was; or in all of them, if none says that it was. */
    public static Edit explain(TypeDraft type, String reason) {
        List<TypeDraft.State> changed = type.states().stream()
                .filter(state ->
                        !new StateValues(state.rows()).source().adjusted().isEmpty())
                .toList();
        return rewrite(
                "Give a reason for " + Names.brief(type.name()),
                changed.isEmpty() || reason.isBlank() ? type.states() : changed,
                source -> source.explained(Names.tidy(reason)));
    }

    /** The first reason that one of the type's states gives; empty if none does. */
    public static String reason(TypeDraft type) {
        return type.rows().stream()
                .map(row -> CurveSource.of(row).reason())
                .filter(reason -> !reason.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** What is only a stand-in, in any of the type's states. */
    public static Set<CurveSource.Part> placeholders(TypeDraft type) {
        Set<CurveSource.Part> parts = EnumSet.noneOf(CurveSource.Part.class);
        type.rows().forEach(row -> parts.addAll(CurveSource.of(row).placeholders()));
        return parts;
    }

    public static Edit acceptPlaceholders(TypeDraft type) {
        return rewrite("Accept the values of " + Names.brief(type.name()), type.states(), CurveSource::accepted);
    }

    /** A state's source once its curve is replaced by one with this citation. */
    static String afterReplacing(StateValues state, Worksheets sheets, String citation) {
        String shared = sharedCitation(state.rows().get(0).typed(Column.CURVE_TYPE), states(sheets));
        return orShared(state.source(), shared)
                .replaced(citation, state.describe(CurveSource.Part.CURVE))
                .text();
    }

    /** Each state, by the name of its type and its own. */
    static Map<List<String>, StateValues> states(Worksheets sheets) {
        Table table = sheets.table(SHEET);
        Map<List<String>, StateValues> states = new LinkedHashMap<>();
        RowGroups.by(Column.CURVE_TYPE, table.entries())
                .forEach((type, rows) -> RowGroups.states(rows).stream()
                        .map(StateValues::new)
                        .forEach(state -> states.put(List.of(type, state.name()), state)));
        return states;
    }

    private static List<CurveCellValue> notes(StateValues was, StateValues now, String shared, String reason) {
        List<CurveSource.Part> parts = EnumSet.allOf(CurveSource.Part.class).stream()
                .filter(part ->
                        !was.describe(part).isEmpty() && !was.describe(part).equals(now.describe(part)))
                .toList();
        return parts.isEmpty()
                ? List.of()
                : cells(now.rows(), old -> {
                    CurveSource source = orShared(old, shared);
                    for (CurveSource.Part part : parts) {
                        source = source.changed(part, was.describe(part), now.describe(part));
                    }
                    return reason.isEmpty() ? source : source.because(old.reasonThen(reason));
                });
    }

    /** SIRA's workbooks cite a type's source once, in the row of its first state. */
    private static String sharedCitation(String type, Map<List<String>, StateValues> states) {
        return states.entrySet().stream()
                .filter(state -> state.getKey().get(0).equals(type))
                .findFirst()
                .map(first -> first.getValue().source())
                .map(source ->
                        source.adjusted().containsKey(CurveSource.Part.CURVE) ? source.original() : source.citation())
                .orElse("");
    }

    private static CurveSource orShared(CurveSource own, String shared) {
        return own.because("").text().isEmpty()
                ? CurveSource.of(shared, Set.of()).because(own.reason())
                : own;
    }

    private static Edit rewrite(String label, List<TypeDraft.State> states, UnaryOperator<CurveSource> change) {
        return CurveCellValue.edit(
                label,
                states.stream()
                        .flatMap(state -> cells(state.rows(), change).stream())
                        .toList());
    }

    /** The new text of each of a state's rows that has a source, or else of its first. */
    private static List<CurveCellValue> cells(List<RowView> rows, UnaryOperator<CurveSource> change) {
        RowView first = RowGroups.firstWith(Column.DATA_SOURCE, rows);
        return rows.stream()
                .filter(row -> row.index() == first.index()
                        || row.text(Column.DATA_SOURCE).isPresent())
                .filter(row -> !change.apply(CurveSource.of(row)).equals(CurveSource.of(row)))
                .map(row -> new CurveCellValue(
                        row.index(),
                        Column.DATA_SOURCE,
                        change.apply(CurveSource.of(row)).text()))
                .toList();
    }
}
