package org.lifeline.ui.curves;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.lifeline.model.value.Names;
import org.lifeline.ui.chart.TableDialog;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Nodes;

/** The commands of the Curves page, as menu items and buttons show them. */
final class CurveActions {
    final Action pin;
    final Action revert;
    final Action differences;
    final Action fixCrossing;
    final Action pasteObservations;
    final Action loadObservations;
    final Action openLibrary;
    final List<Action> ofType;
    final TargetActions ofTarget;
    private final Action unpin;
    private final CurvesController controller;

    CurveActions(CurvesController controller, Node owner) {
        this.controller = controller;
        CurvesModel model = controller.model();
        FacilityController facility = controller.facility;
        BooleanExpression unpinned = facility.model.pinned.not();
        BooleanExpression noState = model.hidden.or(
                Bindings.createBooleanBinding(() -> model.chosen.get().cells().isEmpty(), model.chosen));
        pin = new Action("pin", "Pin Baseline", facility::pin)
                .shortcut("Shortcut+B")
                .disabledWhen(model.closed);
        unpin = new Action("unpin", "Remove Baseline", facility::unpin).disabledWhen(unpinned);
        revert = new Action("revert", "Revert Type to Baseline", facility::revertType)
                .disabledWhen(model.hidden.or(unpinned));
        differences = new Action(
                        "differences",
                        "List Changes from Baseline",
                        () -> facility.listChanges(table -> TableDialog.show(
                                owner,
                                controller.services,
                                Names.count(table.rows().size(), "change") + " from the baseline",
                                "changes",
                                table)))
                .disabledWhen(unpinned);
        fixCrossing = onPage("fix-crossing", "Part Crossing Curves", controller::fixCrossing);
        pasteObservations =
                onPage("paste-observations", "Paste Observations", () -> controller.data.paste(Nodes.pastedText()));
        loadObservations = onPage("load-observations", "Load Observations\u2026", controller.data::load);
        openLibrary = onPage("open-library", "Open Curve Library\u2026", controller.library::open);
        ofTarget = new TargetActions(facility, model.hidden);
        ofType = List.of(
                onPage("next-type", "Next Type", () -> controller.turn(1)).shortcut("Shortcut+Close Bracket"),
                onPage("previous-type", "Previous Type", () -> controller.turn(-1))
                        .shortcut("Shortcut+Open Bracket"),
                onPage("new-type", "New Type\u2026", controller::newType),
                onPage("add-state", "Add State", controller::addState),
                new Action("split-curve", "Split into Pieces", controller::splitCurve).disabledWhen(noState),
                new Action("delete-state", "Delete State or Piece", controller::deleteStateOrPiece)
                        .disabledWhen(noState),
                fixCrossing);
    }

    List<MenuItem> menuItems() {
        List<MenuItem> items = new ArrayList<>();
        for (List<Action> group : List.of(
                ofType,
                List.of(pin, differences, revert, unpin),
                List.of(pasteObservations, loadObservations, openLibrary))) {
            group.forEach(action -> items.add(action.menuItem()));
            items.add(new SeparatorMenuItem());
        }
        items.add(ofTarget.menu());
        items.add(new SeparatorMenuItem());
        items.add(toggle("Logarithmic Axis", controller.charts.model.logarithmic));
        items.add(toggle("Recovery in Front", controller.charts.model.recoveryInFront));
        return items;
    }

    private Action onPage(String id, String label, Runnable body) {
        return new Action(id, label, body).disabledWhen(controller.model().hidden);
    }

    private MenuItem toggle(String label, BooleanProperty value) {
        CheckMenuItem item = new CheckMenuItem(label);
        item.selectedProperty().bindBidirectional(value);
        item.disableProperty().bind(controller.model().hidden);
        return item;
    }
}
