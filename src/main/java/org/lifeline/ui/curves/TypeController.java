package org.lifeline.ui.curves;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.lifeline.model.calibration.CurveCellValue;
import org.lifeline.model.check.TypeDraft;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowGroups;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.value.Names;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.Observables;

/**
 * The type and the state that are being calibrated. A drag is held here, and shown, until it ends; then it becomes one edit
 * of the document.
 */
final class TypeController {
    private static final TypeDraft NO_TYPE = new TypeDraft("", List.of(), Optional.empty(), List.of());

    final Document document;

    private final ObservableValue<Boolean> visible;
    private final List<Runnable> listeners = new ArrayList<>();
    private Map<String, List<String>> users = Map.of();
    private List<String> types = List.of();
    private TypeDraft draft = NO_TYPE;
    private int state;
    private int piece;
    private String pendingLabel = "";
    private List<CurveCellValue> pending = List.of();

    TypeController(Document document, ObservableValue<Boolean> visible) {
        this.document = document;
        this.visible = visible;
        document.addEditor(this::commit);
        document.onLeavingStudy(() -> {
            pending = List.of();
            draft = NO_TYPE;
        });
        Observables.follow(
                this::reload,
                document.studyProperty(),
                document.reviewProperty(),
                document.baselineProperty(),
                visible);
    }

    /** Listeners are called only while the page is showing. */
    void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** Those that components have first, each group by name. */
    List<String> types() {
        return types;
    }

    List<String> usersOf(String type) {
        return users.getOrDefault(type, List.of());
    }

    /** With the drag, if there is one. */
    TypeDraft draft() {
        return draft;
    }

    int stateIndex() {
        return state;
    }

    int pieceIndex() {
        return piece;
    }

    Optional<TypeDraft.State> state() {
        return draft.states().stream().skip(state).findFirst();
    }

    /** The row of the chosen state, or of its chosen piece. */
    Optional<RowView> row() {
        return state().map(chosen -> chosen.curveRows().get(piece));
    }

    boolean isDragging() {
        return !pending.isEmpty();
    }

    Optional<TypeDraft> baseline() {
        return document.baselineProperty()
                .get()
                .map(pinned ->
                        TypeDraft.of(pinned.contents().sheets().table(SheetName.COMP_TYPE_DMG_ALGO), draft.name()));
    }

    void choose(String type) {
        if (!type.equals(draft.name())) {
            document.commitTyping();
            state = 0;
            piece = 0;
            redraft(type);
        }
    }

    void choose(int stateIndex, int pieceIndex) {
        if (stateIndex != state || pieceIndex != piece) {
            document.commitTyping();
            state = stateIndex;
            piece = pieceIndex;
            redraft(draft.name());
        }
    }

    /** Chooses the state and the piece that a row of the table is. */
    void chooseRow(int index) {
        draft.stateOf(index)
                .ifPresent(own -> choose(
                        own,
                        Math.max(
                                0,
                                draft.states().get(own).curveRows().stream()
                                        .map(RowView::index)
                                        .toList()
                                        .indexOf(index))));
    }

    /** Shows these cells in place of those of the drag so far. No cells, as for a place that a handle cannot go to, change nothing. */
    void preview(String label, List<CurveCellValue> entries) {
        if (!entries.isEmpty() && !entries.equals(pending)) {
            pendingLabel = label;
            pending = entries;
            redraft(draft.name());
        }
    }

    void commit() {
        if (!pending.isEmpty()) {
            Edit edit = CurveCellValue.edit(pendingLabel, pending);
            pending = List.of();
            document.apply(edit);
        }
    }

    void abandon() {
        pending = List.of();
        redraft(draft.name());
    }

    void apply(Edit edit) {
        commit();
        document.apply(edit);
    }

    private void reload() {
        if (!visible.getValue() || document.closedProperty().get()) {
            return;
        }
        users = new HashMap<>();
        RowGroups.by(
                        Column.COMPONENT_TYPE,
                        document.contents()
                                .sheets()
                                .table(SheetName.COMPONENT_LIST)
                                .entries())
                .forEach((type, rows) -> users.put(
                        type,
                        rows.stream().map(row -> row.typed(Column.COMPONENT_ID)).toList()));
        Set<String> defined =
                RowGroups.by(Column.CURVE_TYPE, curves().entries()).keySet();
        types = Stream.concat(defined.stream(), users.keySet().stream())
                .distinct()
                .sorted(Comparator.comparing((String type) -> !defined.contains(type))
                        .thenComparing(type -> usersOf(type).isEmpty())
                        .thenComparing(Names::key, Names.NATURAL_ORDER))
                .toList();
        redraft(
                types.contains(draft.name())
                        ? draft.name()
                        : types.stream().findFirst().orElse(""));
    }

    private void redraft(String type) {
        draft = TypeDraft.of(CurveCellValue.applied(curves(), pending), type);
        state = Math.max(0, Math.min(state, draft.states().size() - 1));
        piece = Math.min(
                piece, state().map(chosen -> chosen.curveRows().size() - 1).orElse(0));
        listeners.forEach(Runnable::run);
    }

    private Table curves() {
        return document.contents().sheets().table(SheetName.COMP_TYPE_DMG_ALGO);
    }
}
