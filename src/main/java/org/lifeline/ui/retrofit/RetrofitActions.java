package org.lifeline.ui.retrofit;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanExpression;
import javafx.scene.control.Menu;
import javafx.scene.control.SeparatorMenuItem;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Nodes;

/** What can be done on the Retrofit page, from its buttons and from the Run menu. */
final class RetrofitActions {
    final Action saveSet;
    final Action stop;
    final Action resume;
    final Action addSelected;
    final Action load;
    final Action paste;
    final Action save;
    private final Action deleteRow;

    RetrofitActions(RetrofitController controller) {
        RetrofitModel model = controller.model();
        OptionsController options = controller.options;
        BooleanExpression hidden = model.visible.not().or(model.closed);
        BooleanExpression noRows = hidden.or(options.model.rows.isEqualTo(List.of()));
        saveSet = new Action(
                        "save-retrofit", "Save the Best Set as an Alternative\u2026", controller::saveAsAlternative)
                .disabledWhen(hidden.or(BooleanExpression.booleanExpression(model.result.map(result ->
                        result.filter(own -> own.choice().chosen().set() != 0).isEmpty()))));
        stop = new Action("stop-retrofit-search", "Stop the Search", controller::stop)
                .disabledWhen(hidden.or(model.busy.not()));
        resume = new Action("resume-retrofit", "Resume the Search", controller::resume)
                .disabledWhen(hidden.or(model.stopped.or(model.trialsStopped).not()));
        Function<Runnable, Runnable> onOptions = body -> () -> {
            model.tab.set(RetrofitModel.Tab.OPTIONS);
            body.run();
        };
        addSelected = new Action(
                        "add-options", "Add Options for the Selected Components", onOptions.apply(options::addSelected))
                .disabledWhen(hidden);
        deleteRow = new Action(
                        "delete-option", "Delete the Option's Row", () -> options.delete(options.model.current.get()))
                .disabledWhen(noRows.or(model.tab.isNotEqualTo(RetrofitModel.Tab.OPTIONS))
                        .or(options.model.current.lessThan(0)));
        load = new Action("load-options", "Load Options\u2026", onOptions.apply(options::load)).disabledWhen(hidden);
        paste = new Action(
                        "paste-options",
                        "Paste a Table of Options",
                        onOptions.apply(() -> options.paste(Nodes.pastedText())))
                .disabledWhen(hidden);
        save = new Action("save-options", "Save Options\u2026", options::save).disabledWhen(noRows);
    }

    Menu menu() {
        Menu menu = new Menu("Retrofit");
        Stream.of(saveSet, stop, resume).map(Action::menuItem).forEach(menu.getItems()::add);
        menu.getItems().add(new SeparatorMenuItem());
        Stream.of(addSelected, deleteRow, load, paste, save)
                .map(Action::menuItem)
                .forEach(menu.getItems()::add);
        return menu;
    }
}
