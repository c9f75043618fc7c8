package org.lifeline.model.edit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lifeline.model.sheet.Worksheets;

/** The contents, with the steps that led to them and those that were undone. An immutable value. */
public final class UndoHistory {
    /** Each step holds its own list of rows, so the oldest are let go. */
    private static final int STEPS_KEPT = 500;

    private record Step(String label, DocumentContents contents) {}

    private final DocumentContents present;
    private final List<Step> past;
    private final List<Step> future;

    private UndoHistory(DocumentContents present, List<Step> past, List<Step> future) {
        this.present = present;
        this.past = past;
        this.future = future;
    }

    public static UndoHistory of(DocumentContents contents) {
        return new UndoHistory(contents, List.of(), List.of());
    }

    public DocumentContents present() {
        return present;
    }

    /** An edit that changes nothing leaves no step. */
    public UndoHistory apply(Edit edit) {
        DocumentContents next = RenameDetection.followed(present, edit.change().apply(present));
        return next.hasSameEntries(present) ? this : new UndoHistory(next, push(edit.label(), past), List.of());
    }

    /** Takes newly calculated values of the formulas, which are no step of their own. */
    public UndoHistory recalculated(Worksheets sheets) {
        return new UndoHistory(present.withSheets(sheets), past, future);
    }

    public Optional<String> undoLabel() {
        return past.stream().findFirst().map(Step::label);
    }

    public Optional<String> redoLabel() {
        return future.stream().findFirst().map(Step::label);
    }

    public UndoHistory undo() {
        return past.isEmpty()
                ? this
                : new UndoHistory(
                        past.get(0).contents(), rest(past), push(past.get(0).label(), future));
    }

    public UndoHistory redo() {
        return future.isEmpty()
                ? this
                : new UndoHistory(future.get(0).contents(), push(future.get(0).label(), past), rest(future));
    }

    private List<Step> push(String label, List<Step> steps) {
        return Stream.concat(Stream.of(new Step(label, present)), steps.stream())
                .limit(STEPS_KEPT)
                .toList();
    }

    private static List<Step> rest(List<Step> steps) {
        return List.copyOf(steps.subList(1, steps.size()));
    }
}
