package org.lifeline.ui.retrofit;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.layout.BorderPane;
import org.lifeline.ui.control.Appearance;
import org.lifeline.ui.control.CommitField;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.OptionBoxes;
import org.lifeline.ui.control.Tabs;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.OptionList;

/** The Retrofit page: the budget and the goal, above the best set or the table of options. */
public final class RetrofitView extends BorderPane {
    private final RetrofitActions actions;

    public RetrofitView(RetrofitController controller) {
        RetrofitModel model = controller.model();
        actions = new RetrofitActions(controller);
        getStylesheets().add(Appearance.stylesheet("retrofit"));
        setVisible(false);
        setMinSize(0, 0);
        model.visible.bind(visibleProperty());

        CommitField budget = Nodes.named(new CommitField(controller::setBudget), "retrofit-budget");
        budget.setPromptText("such as 750k");
        CommitField intensity = Nodes.named(new CommitField(controller::setIntensity), "retrofit-intensity");
        intensity.accessibleTextProperty().bind(model.measure);
        controller.options.addEditor(budget::commit);
        controller.options.addEditor(intensity::commit);
        Observables.follow(
                () -> {
                    budget.show(model.setup.get().budget());
                    intensity.show(model.setup.get().intensity());
                },
                model.setup);
        ObservableValue<Boolean> atIntensity =
                model.setup.map(setup -> !setup.intensity().isEmpty());
        ComboBox<Boolean> goal = OptionBoxes.plain(
                "retrofit-goal",
                lost -> lost ? "Least lost output at" : "Least annual cost",
                atIntensity.map(lost -> OptionList.of(List.of(false, true), lost)),
                controller::goByLostOutput);
        Label measure = Nodes.whole(Nodes.label(model.measure, "muted"));

        Tabs tabs = new Tabs();
        tabs.add("Best set", new BestSetView(controller, actions), model.tab, RetrofitModel.Tab.BEST_SET);
        tabs.add("Options", new OptionsView(controller.options, actions), model.tab, RetrofitModel.Tab.OPTIONS);
        tabs.addTools(
                Nodes.field("Budget", budget),
                Nodes.field(
                        "Goal",
                        Nodes.whole(goal),
                        Nodes.shownWhen(atIntensity, measure),
                        Nodes.shownWhen(atIntensity, intensity)),
                actions.saveSet.formButton("Save as alternative\u2026"));
        setCenter(tabs);
    }

    public Menu menu() {
        return actions.menu();
    }
}
