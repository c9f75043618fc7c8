package org.lifeline.model.edit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The contents, with the steps that led to them and those that were undone. An immutable value. */
public final class UndoHistory {
    /** Each step holds its own list of rows, so the oldest are let go. */
    private static final int STEPS_KEPT = 500;

    /** It has both its ends, so that undoing or redoing it shows the alternative in which it was made. */
    private record Step(String label, DocumentContents before, DocumentContents after) {}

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
        return next.hasSameEntries(present)
                ? this
                : new UndoHistory(next, push(new Step(edit.label(), present, next), past), List.of());
    }

    /** Shows the same work in another way, which is no step: with its formulas calculated, or in another alternative. */
    public UndoHistory showing(DocumentContents contents) {
        return new UndoHistory(contents, past, future);
    }

    public Optional<String> undoLabel() {
        return past.stream().findFirst().map(Step::label);
    }

    public Optional<String> redoLabel() {
        return future.stream().findFirst().map(Step::label);
    }

    public UndoHistory undo() {
        return past.isEmpty() ? this : new UndoHistory(past.get(0).before(), rest(past), push(past.get(0), future));
    }

    public UndoHistory redo() {
        return future.isEmpty()
                ? this
                : new UndoHistory(future.get(0).after(), push(future.get(0), past), rest(future));
    }

    private static List<Step> push(Step step, List<Step> steps) {
        return Stream.concat(Stream.of(step), steps.stream()).limit(STEPS_KEPT).toList();
    }

    private static List<Step> rest(List<Step> steps) {
        return List.copyOf(steps.subList(1, steps.size()));
    }
}
