package org.lifeline.ui.curves;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.lifeline.curve.Interval;
import org.lifeline.model.calibration.CrossingFix;
import org.lifeline.model.calibration.ModelDifferences;
import org.lifeline.model.calibration.TypeEdits;
import org.lifeline.model.check.ModelCheck;
import org.lifeline.model.check.TypeDraft;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.value.Names;
import org.lifeline.study.project.Study;
import org.lifeline.ui.chart.TableDialog;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.Services;

/** The commands of the Curves page. */
final class CurveActions {
    private record Pinned(Document.Baseline baseline, List<Problem> warnings) {}

    final Action pin;
    final Action revert;
    final Action differences;
    final Action fixCrossing;
    final List<Action> ofType;
    final List<Action> ofBaseline;

    private final TypeController calibration;
    private final Document document;
    private final Services services;

    CurveActions(TypeController calibration, Services services, BooleanExpression hidden, Supplier<Interval> range) {
        this.calibration = calibration;
        this.services = services;
        document = calibration.document;
        BooleanExpression unpinned = hidden.or(document.baselineProperty().isEqualTo(Optional.empty()));

        pin = new Action("pin", "Pin Baseline", this::pin)
                .shortcut("Shortcut+B")
                .disabledWhen(document.closedProperty());
        revert = new Action(
                        "revert",
                        "Revert Type to Baseline",
                        () -> document.baselineProperty()
                                .get()
                                .ifPresent(pinned -> edit(() -> TypeEdits.revert(
                                        calibration.draft().name(),
                                        pinned.contents().sheets()))))
                .disabledWhen(unpinned);
        differences = new Action("differences", "List Changes from Baseline", this::listDifferences)
                .disabledWhen(document.baselineProperty().map(Optional::isEmpty));
        fixCrossing = new Action(
                        "fix-crossing",
                        "Part Crossing Curves",
                        () -> CrossingFix.of(calibration.draft())
                                .ifPresentOrElse(
                                        fix -> calibration.apply(fix.edit()),
                                        () -> services.messages().status("No curves of this type cross")))
                .disabledWhen(hidden);
        ofBaseline = List.of(
                pin,
                differences,
                revert,
                new Action(
                                "unpin",
                                "Remove Baseline",
                                () -> document.baselineProperty().set(Optional.empty()))
                        .disabledWhen(document.baselineProperty().map(Optional::isEmpty)));
        ofType = typeActions(hidden, range);
    }

    private List<Action> typeActions(BooleanExpression hidden, Supplier<Interval> range) {
        BooleanProperty noState = new SimpleBooleanProperty();
        calibration.onChange(() -> noState.set(calibration.state().isEmpty()));
        return List.of(
                new Action("next-type", "Next Type", () -> turn(1))
                        .shortcut("Shortcut+Close Bracket")
                        .disabledWhen(hidden),
                new Action("previous-type", "Previous Type", () -> turn(-1))
                        .shortcut("Shortcut+Open Bracket")
                        .disabledWhen(hidden),
                new Action(
                                "new-type",
                                "New Type\u2026",
                                () -> askNewType(
                                        "",
                                        name -> TypeEdits.addState(
                                                new TypeDraft(name, List.of(), Optional.empty(), List.of()),
                                                range.get())))
                        .disabledWhen(hidden),
                new Action("add-state", "Add State", () -> {
                            edit(() -> TypeEdits.addState(
                                    calibration.draft().name().isEmpty()
                                            ? new TypeDraft("New type", List.of(), Optional.empty(), List.of())
                                            : calibration.draft(),
                                    range.get()));
                            calibration.choose(calibration.draft().states().size() - 1, 0);
                        })
                        .disabledWhen(hidden),
                new Action(
                                "split-curve",
                                "Split into Pieces",
                                () -> edit(() -> TypeEdits.split(
                                        calibration.state().orElseThrow(),
                                        calibration.row().orElseThrow(),
                                        range.get())))
                        .disabledWhen(hidden.or(noState)),
                new Action(
                                "delete-state",
                                "Delete State or Piece",
                                () -> edit(() -> TypeEdits.remove(
                                        calibration.state().orElseThrow(),
                                        calibration.row().orElseThrow())))
                        .disabledWhen(hidden.or(noState)),
                fixCrossing);
    }

    /** Asks for a name that has no curves yet, makes the type, and goes to it. */
    void askNewType(String suggestion, Function<String, Edit> make) {
        services.messages().askText("The name of the new type", suggestion, typed -> {
            String name = Names.tidy(typed);
            if (Names.isNoValue(name)
                    || !TypeDraft.of(document.contents().sheets().table(SheetName.COMP_TYPE_DMG_ALGO), name)
                            .states()
                            .isEmpty()) {
                services.messages()
                        .inform(
                                "No type was added",
                                Names.quote(name)
                                        + (Names.isNoValue(name) ? " stands for no value." : " has curves already.")
                                        + " Choose another name.");
            } else {
                edit(() -> make.apply(name));
                calibration.choose(name);
            }
        });
    }

    private void edit(Supplier<Edit> edit) {
        document.commitTyping();
        calibration.apply(edit.get());
    }

    private void turn(int by) {
        List<String> types = calibration.types();
        if (!types.isEmpty()) {
            calibration.choose(
                    types.get(Math.floorMod(types.indexOf(calibration.draft().name()) + by, types.size())));
        }
    }

    /** The model is checked afresh, since the last check may be of an earlier state. */
    private void pin() {
        document.commitTyping();
        Study study = document.studyProperty().get().orElseThrow();
        int opening = document.openingProperty().get();
        services.background()
                .compute(
                        () -> {
                            Study calculated = study.recalculated();
                            ModelCheck.Outcome checked = ModelCheck.check(
                                    calculated.sheets(), study.project().modelName());
                            return new Pinned(
                                    new Document.Baseline(
                                            calculated.contents(),
                                            checked.facility()
                                                    .orElseThrow(() -> new InputException(checked.problems().stream()
                                                            .filter(Problem::isError)
                                                            .toList()))),
                                    calculated.formulaWarnings());
                        },
                        pinned -> {
                            if (opening == document.openingProperty().get()) {
                                document.baselineProperty().set(Optional.of(pinned.baseline()));
                                services.messages().status("Pinned a baseline; later edits are compared with it");
                                warnOfDoubtfulValues(pinned.warnings());
                            }
                        },
                        services.messages().failure("A model with errors cannot be a baseline"));
    }

    /** The baseline keeps these values after the Problems list has moved on. */
    private void warnOfDoubtfulValues(List<Problem> warnings) {
        if (!warnings.isEmpty()) {
            services.messages()
                    .inform(
                            "The baseline has " + Names.count(warnings.size(), "warning") + " about its formulas",
                            warnings.get(0).explanation());
        }
    }

    private void listDifferences() {
        document.commitTyping();
        DocumentContents now = document.contents();
        document.baselineProperty()
                .get()
                .ifPresent(pinned -> services.background()
                        .compute(
                                () -> ModelDifferences.between(pinned.contents(), now),
                                table -> TableDialog.show(
                                        services,
                                        Names.count(table.rows().size(), "change") + " from the baseline",
                                        "changes",
                                        table),
                                services.messages().failure("The changes could not be listed")));
    }
}
