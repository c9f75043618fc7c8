package org.lifeline.ui.restoration;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.lifeline.model.value.DataTable;
import org.lifeline.ui.chart.FigurePane;
import org.lifeline.ui.chart.ResultTable;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.topology.DiagramCanvas;
import org.lifeline.ui.topology.DiagramPicker;

/** The Schedule tab: the diagram at one moment, the Gantt chart and the list of repairs, which share one selection. */
final class ScheduleView extends SplitPane {
    private static final double DIAGRAM_SHARE = 0.45;

    /** The share of their height that the Gantt chart takes from the list at most, until the user moves the divider. */
    private static final double MOST_FOR_GANTT = 0.8;

    private final ScheduleController controller;
    private final ScheduleModel model;
    private final RestorationModel page;
    private final RestorationActions actions;
    private final KnownDamageView damage;
    private final DiagramCanvas canvas;
    private final FigurePane gantt;
    private final ResultTable repairs = new ResultTable("repairs");
    private final Slider slider = Nodes.named(new Slider(), "repair-time");
    private final SplitPane split = new SplitPane();
    private boolean followingSelection;

    ScheduleView(RestorationController pageController, RestorationActions actions) {
        this.actions = actions;
        controller = pageController.schedule();
        model = controller.model();
        page = pageController.model();
        damage = new KnownDamageView(pageController, actions);
        canvas = Nodes.named(new DiagramCanvas(pageController.preferences()), "repair-diagram");
        gantt = new FigurePane("gantt-chart", pageController.services());
        gantt.addOverlay(new GanttOverlay(gantt, model));
        gantt.addEventFilter(MouseEvent.MOUSE_CLICKED, this::clickGantt);
        DiagramPicker.install(canvas, this::clickDiagram);
        canvas.setOnKeyTyped(key -> {
            if (page.known.get() && !key.isShortcutDown() && key.getCharacter().matches("[0-9]")) {
                pageController.damage().mark(Integer.parseInt(key.getCharacter()));
            }
        });
        Observables.follow(() -> canvas.show(model.diagram.get()), model.diagram);
        Observables.follow(() -> canvas.highlight(model.highlights.get()), model.highlights);
        Observables.follow(this::showSelection, model.selected);
        repairs.getSelectionModel().selectedItemProperty().addListener((changed, before, row) -> {
            if (row != null && !followingSelection) {
                controller.select(Optional.of(row.get(0).text()), false);
            }
        });

        canvas.explainOnlyHighlights();
        split.setOrientation(Orientation.VERTICAL);
        split.getItems().addAll(Nodes.scrolling(gantt), repairs);
        split.setMinSize(0, 0);
        Observables.follow(this::placeDivider, gantt.minHeightProperty(), split.heightProperty());
        VBox plant = new VBox(Nodes.growing(canvas), timeBar());
        VBox work = new VBox(heading(), Nodes.growing(RestorationNodes.showing(model.shown, split, this::show)));
        Stream.of(this, plant, work).forEach(part -> part.setMinSize(0, 0));
        getItems().addAll(plant, work);
        setDividerPositions(DIAGRAM_SHARE);
    }

    private Node timeBar() {
        slider.setAccessibleText("Time after the event");
        slider.valueProperty().bindBidirectional(model.time);
        Label moment = Nodes.named(Nodes.label(model.moment, "strong", "padded"), "repair-moment");
        return Nodes.shownWhen(
                model.moment.isNotEmpty(),
                new VBox(
                        moment,
                        Nodes.styled(
                                Nodes.bar(
                                        actions.earlier.formButton(""),
                                        actions.later.formButton(""),
                                        Nodes.growing(slider)),
                                "slim")));
    }

    private Node heading() {
        Label outcome = Nodes.named(Nodes.paragraph("", "strong"), "schedule-outcome");
        Label remark = Nodes.remark("schedule-remark", "muted");
        HBox choices = Nodes.pills(
                model.outcome,
                model.outcome::set,
                List.of(
                        Map.entry(ScheduleModel.Outcome.TYPICAL, "Typical"),
                        Map.entry(ScheduleModel.Outcome.BAD, "Bad (1 in 10)"),
                        Map.entry(ScheduleModel.Outcome.EXPECTED, "SIRA's plan")));
        return Nodes.styled(
                new VBox(
                        Nodes.shownWhen(
                                page.known.not(),
                                Nodes.styled(
                                        new HBox(
                                                choices,
                                                Nodes.spacer(),
                                                actions.take.formButton("Edit as known damage")),
                                        "field")),
                        Nodes.shownWhen(page.known, damage),
                        RestorationNodes.showing(model.shown, new VBox(outcome, remark), shown -> {
                            outcome.setText(shown.outcome());
                            remark.setText(shown.remark());
                        })),
                "form",
                "schedule-heading");
    }

    private void show(ScheduleDisplay shown) {
        boolean any = !shown.plan().repairs().isEmpty();
        split.setVisible(any);
        gantt.show(shown.gantt());
        slider.setMax(shown.end());
        slider.setBlockIncrement(shown.end() / 100);
        slider.setDisable(!any);
        followingSelection = true;
        repairs.show(shown.repairs());
        showSelection();
    }

    private void showSelection() {
        followingSelection = true;
        List<DataTable.Value> own = repairs.getSelectionModel().getSelectedItem();
        if (own == null || !model.selected.get().contains(own.get(0).text())) {
            repairs.getSelectionModel().clearSelection();
            repairs.getItems().stream()
                    .filter(row -> model.selected.get().contains(row.get(0).text()))
                    .findFirst()
                    .ifPresent(row -> {
                        repairs.getSelectionModel().select(row);
                        repairs.scrollTo(Math.max(0, repairs.getSelectionModel().getSelectedIndex() - 3));
                    });
        }
        followingSelection = false;
    }

    private void placeDivider() {
        split.setDividerPositions(
                Math.min(MOST_FOR_GANTT, (gantt.getMinHeight() + 6) / Math.max(1, split.getHeight())));
    }

    private void clickDiagram(Optional<String> id, MouseEvent mouse) {
        boolean menu = mouse.getButton() == MouseButton.SECONDARY;
        if (!menu || id.filter(model.selected.get()::contains).isEmpty()) {
            controller.select(id, mouse.isShiftDown() || mouse.isShortcutDown());
        }
        if (menu && id.isPresent() && page.known.get()) {
            damage.offerStates(mouse.getScreenX(), mouse.getScreenY());
        } else if (id.isEmpty() && mouse.getClickCount() == 2) {
            canvas.fit();
        }
    }

    private void clickGantt(MouseEvent mouse) {
        double x = mouse.getX() / gantt.scale();
        double y = mouse.getY() / gantt.scale();
        gantt.frameProperty()
                .get()
                .filter(frame -> mouse.isStillSincePress()
                        && mouse.getButton() == MouseButton.PRIMARY
                        && frame.area().contains(x, y))
                .map(frame -> frame.valueAt(x, y))
                .ifPresent(at -> controller.selectAt(
                        at.x(), (int) Math.round(at.y()), mouse.isShiftDown() || mouse.isShortcutDown()));
    }
}
