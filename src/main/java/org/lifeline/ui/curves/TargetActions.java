package org.lifeline.ui.curves;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanExpression;
import javafx.scene.control.Menu;
import javafx.scene.control.SeparatorMenuItem;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Nodes;

/** The commands of the Target tab, as its buttons and the Curves menu show them. */
final class TargetActions {
    final Action load;
    final Action paste;
    final Action typeCurve;
    final Action solve;
    final Action apply;
    final Action discard;

    /** Those that add and remove targets. */
    final List<Action> ofTargets;

    private final Action rank;

    TargetActions(FacilityController facility, BooleanExpression hidden) {
        TargetController target = facility.target;
        TargetModel model = target.model;
        BooleanExpression unsolved = hidden.or(model.solution.isEqualTo(Optional.empty()));
        load = new Action("load-record", "Load Record of Facilities\u2026", target::loadRecord).disabledWhen(hidden);
        paste = new Action("paste-record", "Paste Record of Facilities", () -> target.pasteRecord(Nodes.pastedText()))
                .disabledWhen(hidden);
        typeCurve = new Action("type-target", "Type a Target Curve\u2026", target::typeCurve).disabledWhen(hidden);
        ofTargets = List.of(
                load,
                paste,
                new Action("published-target", "Choose a Published Curve", target::offerPublished).disabledWhen(hidden),
                typeCurve,
                new Action("remove-target", "Remove Target", target::remove)
                        .disabledWhen(hidden.or(model.chosen.isEqualTo(Optional.empty()))));
        solve = new Action("solve-factors", "Solve for the Types in Doubt", target::solve)
                .disabledWhen(hidden.or(model.solvable.not()).or(model.solving));
        apply = new Action("apply-factors", "Apply the Factors", target::apply).disabledWhen(unsolved);
        discard = new Action("discard-factors", "Discard the Factors", target::discard).disabledWhen(unsolved);
        rank = new Action(
                        "what-matters", "Show What Matters", () -> facility.model.tab.set(FacilityModel.Tab.INFLUENCE))
                .disabledWhen(hidden);
    }

    Menu menu() {
        Menu menu = new Menu("Calibrate the Facility");
        ofTargets.forEach(action -> menu.getItems().add(action.menuItem()));
        menu.getItems().add(new SeparatorMenuItem());
        Stream.of(rank, solve, apply, discard).forEach(action -> menu.getItems().add(action.menuItem()));
        return menu;
    }
}
