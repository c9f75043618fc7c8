package org.lifeline.ui.restoration;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.TextField;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.lifeline.model.config.Setting;
import org.lifeline.ui.chart.FigurePane;
import org.lifeline.ui.chart.FocalScenarioChooser;
import org.lifeline.ui.chart.ResultGrid;
import org.lifeline.ui.chart.ResultTable;
import org.lifeline.ui.control.Appearance;
import org.lifeline.ui.control.CommitField;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.ProgressPanel;
import org.lifeline.ui.control.Tabs;
import org.lifeline.ui.document.SettingTextField;
import org.lifeline.ui.service.Observables;

/** The Restoration page: how long the system is out in a scenario or after known damage, and what would shorten that. */
public final class RestorationView extends StackPane {
    private final RestorationController controller;
    private final RestorationModel model;
    private final RestorationActions actions;

    public RestorationView(RestorationController controller) {
        this.controller = controller;
        model = controller.model();
        getStylesheets().add(Appearance.stylesheet("restoration"));
        setVisible(false);
        model.showing.bind(visibleProperty());
        actions = new RestorationActions(controller);

        Label obstacle = Nodes.named(Nodes.paragraph(model.obstacle, "muted"), "restoration-obstacle");
        getChildren()
                .addAll(
                        Nodes.shownWhen(
                                model.obstacle.isEmpty(), new VBox(subjectBar(), notices(), Nodes.growing(tabs()))),
                        Nodes.shownWhen(
                                model.obstacle.isNotEmpty(),
                                Nodes.emptyPage(Nodes.label("No repairs can be planned yet", "page-title"), obstacle)));
    }

    public Menu menu() {
        return actions.menu();
    }

    private Node subjectBar() {
        FocalScenarioChooser chooser = new FocalScenarioChooser("restoration");
        model.focal.bind(chooser.chosenProperty());
        model.study.addListener(
                (changed, before, after) -> after.ifPresent(study -> chooser.offer(study.scenario(), study.hazard())));
        return Nodes.bar(
                Nodes.whole(Nodes.label("Restoration", "page-title")),
                Nodes.pills(
                        model.known,
                        controller::setKnown,
                        List.of(Map.entry(false, "Focal scenario"), Map.entry(true, "Known damage"))),
                Nodes.shownWhen(model.known.not(), chooser),
                Nodes.spacer(),
                Nodes.field(
                        "Order",
                        Nodes.pills(
                                actions.leastDowntime,
                                controller::setLeastDowntime,
                                List.of(Map.entry(false, "Priority"), Map.entry(true, "Least downtime")))),
                streamsField());
    }

    private Node notices() {
        Label failure = Nodes.named(Nodes.paragraph(model.failure), "restoration-failure");
        return new VBox(
                Nodes.shownWhen(
                        model.failure.isNotEmpty(),
                        Nodes.banner(
                                failure,
                                Nodes.shownWhen(
                                        controller.damage().model().outdated,
                                        actions.dropOutdated.formButton("Drop it")))),
                Nodes.shownWhen(
                        model.stopped,
                        Nodes.banner(Nodes.label("The planning was stopped."), actions.resume.formButton("Resume"))),
                Nodes.shownWhen(
                        model.known.not().and(model.focal.isEqualTo(Optional.empty())),
                        Nodes.banner(
                                Nodes.label("Choose a focal scenario, or type an intensity or the id of an event."))));
    }

    private Tabs tabs() {
        Tabs tabs = new Tabs();
        ImprovementsViews improvements = new ImprovementsViews(controller, actions);
        add(tabs, "Downtime", new DowntimeView(controller, actions), RestorationModel.Tab.DOWNTIME);
        add(tabs, "Schedule", new ScheduleView(controller, actions), RestorationModel.Tab.SCHEDULE);
        add(tabs, "Spares and streams", improvements.spares(), RestorationModel.Tab.SPARES);
        add(tabs, "Order of repairs", improvements.order(), RestorationModel.Tab.ORDER);
        add(tabs, "Capacity", capacity(), RestorationModel.Tab.CAPACITY);
        add(tabs, "Fitted curves", fits(), RestorationModel.Tab.FITS);
        tabs.addTools(Nodes.styled(
                new ProgressPanel("cancel-planning", model.busy, model.progress, () -> model.stopped.set(true)),
                "planning"));
        return tabs;
    }

    private void add(Tabs tabs, String title, Node page, RestorationModel.Tab tab) {
        Nodes.shownWhen(
                model.known.map(known -> !known || tab.appliesToKnownDamage), tabs.add(title, page, model.tab, tab));
    }

    private Node capacity() {
        FigurePane chart = new FigurePane("capacity-chart", controller.services());
        ResultTable streams = new ResultTable("streams-table");
        ResultTable checkpoints = new ResultTable("checkpoints");
        return new VBox(
                Nodes.bar(setting(Setting.RESTORATION_STREAMS, 7), setting(Setting.RESTORATION_TIME_MAX, 4)),
                Nodes.growing(RestorationNodes.showing(
                        model.capacity,
                        new VBox(
                                Nodes.growing(chart), Nodes.styled(Nodes.evenly(streams, checkpoints), "lower-tables")),
                        shown -> {
                            chart.show(shown.figure());
                            streams.show(shown.streams());
                            checkpoints.show(shown.checkpoints());
                        })));
    }

    private Node fits() {
        FigurePane chart = new FigurePane("restoration-fit-chart", controller.services());
        ResultGrid table = new ResultGrid("restoration-fits");
        return new StackPane(RestorationNodes.showing(model.fits, new VBox(Nodes.growing(chart), table), shown -> {
            chart.show(shown.figure());
            table.show(shown.table());
        }));
    }

    private Node streamsField() {
        TextField count = Nodes.named(Nodes.whole(new TextField()), "streams");
        count.setPrefColumnCount(2);
        count.setAlignment(Pos.CENTER);
        count.setTooltip(Nodes.tooltip("The crews, each of which does one repair at a time"));
        Observables.follow(
                () -> count.setText(Integer.toString(model.streams.get())), model.streams, count.focusedProperty());
        count.textProperty().addListener((changed, before, text) -> {
            if (text.matches("[1-9][0-9]{0,4}")) {
                controller.setStreams(Integer.parseInt(text));
            }
        });
        return Nodes.field("Streams", actions.fewerStreams.formButton(""), count, actions.moreStreams.formButton(""));
    }

    private Node setting(Setting setting, int columns) {
        CommitField field = SettingTextField.of("restoration-" + setting.name(), controller.setting(setting));
        field.setPrefColumnCount(columns);
        return Nodes.field(setting.label(), field);
    }
}
