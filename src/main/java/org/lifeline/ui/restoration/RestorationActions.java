package org.lifeline.ui.restoration;

import java.util.List;
import javafx.beans.binding.BooleanExpression;
import javafx.scene.control.Menu;
import javafx.scene.control.SeparatorMenuItem;
import org.kordamp.ikonli.feather.Feather;
import org.lifeline.model.config.Setting;
import org.lifeline.model.damage.KnownDamage;
import org.lifeline.ui.control.Action;

/** What can be done on the Restoration page, from its buttons and from the Run menu. */
final class RestorationActions {
    final Action fewerStreams;
    final Action moreStreams;
    final Action lineUp;
    final Action lineDown;
    final Action earlier;
    final Action later;
    final Action take;
    final Action load;
    final Action save;
    final Action clear;
    final Action dropOutdated;
    final Action resume;
    private final Action otherOrder;
    private final Action otherSubject;
    private final Action nextState;
    private final Action stop;
    private final BooleanExpression hidden;

    /** True while the model's order of repairs is the one with the least downtime. */
    final BooleanExpression leastDowntime;

    RestorationActions(RestorationController controller) {
        RestorationModel model = controller.model();
        KnownDamageController damage = controller.damage();
        ScheduleController schedule = controller.schedule();
        hidden = model.showing.not().or(model.closed).or(model.obstacle.isNotEmpty());
        leastDowntime = BooleanExpression.booleanExpression(model.study.map(study -> study.filter(
                        own -> own.scenario().is(Setting.RESTORATION_ORDER, "least_downtime"))
                .isPresent()));
        BooleanExpression noSchedule = hidden.or(model.tab.isNotEqualTo(RestorationModel.Tab.SCHEDULE));
        BooleanExpression noList = hidden.or(damage.model().damage.isEqualTo(KnownDamage.NONE));
        fewerStreams = new Action(
                        "fewer-streams",
                        "One Repair Stream Fewer",
                        () -> controller.setStreams(model.streams.get() - 1))
                .icon(Feather.MINUS)
                .disabledWhen(hidden.or(model.streams.isEqualTo(1)));
        moreStreams = action(
                        "more-streams", "One Repair Stream More", () -> controller.setStreams(model.streams.get() + 1))
                .icon(Feather.PLUS);
        lineUp = action("line-up", "Restore Line Sooner", () -> controller.moveLine(-1))
                .icon(Feather.ARROW_UP);
        lineDown = action("line-down", "Restore Line Later", () -> controller.moveLine(1))
                .icon(Feather.ARROW_DOWN);
        otherOrder = action("other-order", "", () -> controller.setLeastDowntime(!leastDowntime.get()))
                .labelled(leastDowntime.map(least -> least ? "Repair by Priority" : "Repair for Least Downtime"));
        otherSubject = action("other-subject", "", () -> controller.setKnown(!model.known.get()))
                .labelled(model.known.map(known -> known ? "Sample a Focal Scenario" : "Plan for Known Damage"));
        earlier = new Action("earlier-repair", "Back to the Last Repair", () -> schedule.step(false))
                .icon(Feather.SKIP_BACK)
                .disabledWhen(noSchedule);
        later = new Action("later-repair", "On to the Next Repair", () -> schedule.step(true))
                .icon(Feather.SKIP_FORWARD)
                .disabledWhen(noSchedule);
        take = new Action("take-as-known", "Take This Outcome as Known Damage", controller::takeAsKnownDamage)
                .disabledWhen(noSchedule
                        .or(model.known)
                        .or(schedule.model().outcome.isEqualTo(ScheduleModel.Outcome.EXPECTED)));
        nextState = new Action("next-state", "Mark the Next Damage State", damage::markNext)
                .disabledWhen(noSchedule.or(model.known.not()));
        load = action("load-damage", "Load Known Damage\u2026", () -> damage.load(() -> controller.setKnown(true)));
        save = new Action("save-damage", "Save Known Damage\u2026", damage::save).disabledWhen(noList);
        clear = new Action("clear-damage", "Clear Known Damage", damage::clear).disabledWhen(noList);
        dropOutdated = new Action("drop-outdated", "Drop Damage That the Model Lacks", damage::dropOutdated)
                .disabledWhen(hidden.or(damage.model().outdated.not()));
        stop = new Action("stop-planning", "Stop Planning", () -> model.stopped.set(true))
                .disabledWhen(hidden.or(model.busy.not()));
        resume = new Action("resume-planning", "Resume Planning", () -> model.stopped.set(false))
                .disabledWhen(hidden.or(model.stopped.not()));
    }

    Menu menu() {
        Menu menu = new Menu("Restoration");
        for (List<Action> group : List.of(
                List.of(otherSubject, otherOrder, fewerStreams, moreStreams, lineUp, lineDown),
                List.of(earlier, later),
                List.of(take, nextState, load, save, clear, dropOutdated),
                List.of(stop, resume))) {
            if (!menu.getItems().isEmpty()) {
                menu.getItems().add(new SeparatorMenuItem());
            }
            group.forEach(action -> menu.getItems().add(action.menuItem()));
        }
        return menu;
    }

    private Action action(String id, String label, Runnable body) {
        return new Action(id, label, body).disabledWhen(hidden);
    }
}
