package org.lifeline.ui.worksheets;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyDoubleProperty;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.value.Names;
import org.lifeline.study.project.StudyReview;
import org.lifeline.ui.document.ActiveCurve;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.document.Selection;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;
import org.lifeline.ui.worksheets.SheetModel.ViewRequest;

/** The actions that span the sheets: turning between them, finding text, and sharing the selection with other pages. */
public final class WorksheetsController {
    private final Document document;
    private final Services services;
    private final WorksheetsModel model;
    private final List<SheetController> sheets;

    /** The document's selection when this page last set it or followed it. */
    private Selection shared = Selection.NONE;

    private boolean following;

    public WorksheetsController(Document document, Services services) {
        this.document = document;
        this.services = services;
        model = new WorksheetsModel(document.closedProperty());
        sheets = Arrays.stream(SheetName.values())
                .map(name -> new SheetController(name, document, services.messages()))
                .toList();
        sheets.forEach(sheet -> sheet.model().onChange(() -> shareSelection(sheet.model())));
        SheetModel curves = sheet(SheetName.COMP_TYPE_DMG_ALGO).model();
        curves.onChange(this::shareCurve);
        Observables.follow(this::shareCurve, curves.typing, model.showing);
        document.reviewProperty().addListener((changed, before, after) -> {
            model.problems.set(after.map(StudyReview::problems).orElse(List.of()));
            sheets.forEach(sheet -> sheet.model().mark(model.problems.get()));
        });
        document.openingProperty().addListener((changed, before, after) -> startAfresh());
        model.visible.addListener((changed, before, visible) -> {
            if (visible) {
                followSelection();
            }
            focusGrid();
        });
    }

    public WorksheetsModel model() {
        return model;
    }

    /** Shows a problem's sheet, and goes to its next cell there. */
    public void reveal(Problem problem) {
        show(Objects.requireNonNull(problem.sheet()));
        current().goTo(problem);
    }

    ReadOnlyDoubleProperty zoom() {
        return services.preferences().zoomProperty();
    }

    SheetController sheet(SheetName name) {
        return sheets.get(name.ordinal());
    }

    SheetController current() {
        return sheet(model.showing.get());
    }

    /** Registers the way to make a cell editor hand in its text before a save, a run or an action. */
    void addEditor(Runnable commit) {
        document.addEditor(commit);
    }

    /** Does something to the sheet in front, once what is being typed has been entered. */
    void onCurrentSheet(Consumer<SheetController> action) {
        document.commitTyping();
        focusGrid();
        action.accept(current());
    }

    void show(SheetName sheet) {
        document.commitTyping();
        model.showing.set(sheet);
        shareSelection(current().model());
        focusGrid();
    }

    /** Shows the next sheet for 1, and the previous for -1. */
    void turn(int by) {
        show(SheetName.values()[Math.floorMod(model.showing.get().ordinal() + by, sheets.size())]);
    }

    void focusGrid() {
        if (!model.hidden.get()) {
            current().model().requests.send(ViewRequest.FOCUS);
        }
    }

    /** Searches on from the active cell, through the other sheets, and round to it again. */
    void findNext(String text) {
        document.commitTyping();
        for (int turn = 0; turn <= sheets.size() && !text.isEmpty(); turn++) {
            SheetModel sheet = sheets.get((model.showing.get().ordinal() + turn) % sheets.size())
                    .model();
            int width = sheet.headers().size();
            int from = turn == 0
                    ? sheet.selection().row() * width + sheet.selection().column() + 1
                    : 0;
            OptionalInt hit = IntStream.range(from, sheet.order().size() * width)
                    .filter(cell -> RowOrder.holds(sheet.cell(cell / width, cell % width), text))
                    .findFirst();
            if (hit.isPresent()) {
                show(sheet.table().name());
                current().select(CellSelection.cell(hit.getAsInt() / width, hit.getAsInt() % width));
                services.messages().status("");
                return;
            }
        }
        services.messages().status(text.isEmpty() ? "Type what to find" : "No cell in view holds " + Names.quote(text));
    }

    /** The document's selection follows the sheet's only when the user moves that, and not as the sheet is merely redrawn. */
    private void shareSelection(SheetModel sheet) {
        Selection selected = sheet.selectedOnDiagram();
        if (!model.hidden.get() && !following && sheet.equals(current().model()) && !selected.equals(shared)) {
            shared = selected;
            sheets.forEach(each -> each.model().forgetShared());
            document.selectionProperty().set(selected);
        }
    }

    private void followSelection() {
        Selection selected = document.selectionProperty().get();
        if (selected.equals(shared) || selected.equals(Selection.NONE)) {
            return;
        }
        following = true;
        sheets.forEach(sheet -> sheet.model().follow(selected));
        show(selected.components().isEmpty() ? SheetName.COMPONENT_CONNECTIONS : SheetName.COMPONENT_LIST);
        current().select(current().model().selection());
        shared = current().model().selectedOnDiagram();
        following = false;
    }

    private void shareCurve() {
        model.activeCurve.set(
                model.showing.get() == SheetName.COMP_TYPE_DMG_ALGO
                        ? Optional.of(new ActiveCurve(
                                current().tableAsTyped(), current().model().activeIndex()))
                        : Optional.empty());
    }

    private void startAfresh() {
        shared = Selection.NONE;
        for (SheetController sheet : sheets) {
            sheet.model().arrange(RowOrder.UNSORTED, false, "");
            sheet.model().select(CellSelection.cell(0, 0));
            sheet.model().requests.send(ViewRequest.RESET);
        }
        show(SheetName.COMPONENT_LIST);
    }
}
