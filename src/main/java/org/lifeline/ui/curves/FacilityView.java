package org.lifeline.ui.curves;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.lifeline.figure.Figure;
import org.lifeline.model.FragilityBasis;
import org.lifeline.model.value.Numbers;
import org.lifeline.ui.chart.FigurePane;
import org.lifeline.ui.chart.ResultGrid;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.Tabs;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;

/** The whole facility's fragility, loss and output as the curves stand now, beside the baseline's. */
final class FacilityView extends VBox {
    /** True while the panel is only a tab, and too short for the ranking. */
    final BooleanProperty narrow = new SimpleBooleanProperty();

    private final FacilityModel model;
    private final InfluenceView influence;

    /** The system's chart while a target is worked on. The page shows it in place of the type's. */
    private final FigurePane large;

    private final FigurePane response;
    private final ResultGrid figures = new ResultGrid("live-figures");
    private final TextField at = Nodes.named(new TextField(), "live-intensity");
    private final Label unit = Nodes.label("", "muted");
    private final Label samples = Nodes.named(Nodes.label("", "muted"), "live-samples");

    FacilityView(FacilityController controller, Services services, CurveActions actions) {
        model = controller.model;
        influence = new InfluenceView(controller.influence, services);
        FigurePane fragility = new FigurePane("live-fragility", services);
        fragility.setPrefHeight(130);
        large = new FigurePane("target-chart", services);
        response = new FigurePane("live-response", services);
        at.setPrefColumnCount(3);
        at.textProperty().bindBidirectional(model.intensity);
        ComboBox<FragilityBasis> basis = Nodes.choice("live-basis", FragilityBasis::description);
        basis.getItems().setAll(FragilityBasis.values());
        basis.valueProperty().bindBidirectional(model.basis);
        Label obstacle = Nodes.remark("live-obstacle", "muted", "padded");
        obstacle.textProperty().bind(model.obstacle);
        Button pin = actions.pin.button("");
        pin.textProperty().bind(model.pinned.map(has -> has ? "Pin again" : "Pin baseline"));
        HBox footer = Nodes.bar(Nodes.field("Loss and output at", at), unit, Nodes.spacer(), samples);
        Node shownFooter = Nodes.shownWhen(model.response.map(Optional::isPresent), footer);
        Tabs tabs = new Tabs();
        BiConsumer<FacilityModel.Tab, Node> add =
                (tab, content) -> tabs.add(tab.title, Nodes.scrolling(content), model.tab, tab);
        add.accept(
                FacilityModel.Tab.RESPONSE,
                new VBox(Nodes.growing(fragility), Nodes.growing(response), figures, shownFooter));
        add.accept(FacilityModel.Tab.TARGET, new TargetView(controller.target, actions.ofTarget));
        add.accept(FacilityModel.Tab.INFLUENCE, influence);
        tabs.setPrefHeight(1);
        getStyleClass().add("facility");
        getChildren()
                .addAll(
                        Nodes.bar(
                                Nodes.label("Facility", "strong"),
                                Nodes.spacer(),
                                Nodes.shownWhen(model.pinned, Nodes.whole(actions.revert.flatButton("Revert"))),
                                Nodes.shownWhen(model.pinned, Nodes.whole(actions.differences.flatButton("Changes"))),
                                Nodes.whole(pin)),
                        Nodes.styled(Nodes.field("Fragility by", basis), "form", "basis"),
                        obstacle,
                        Nodes.growing(tabs));
        large.visibleProperty().bind(model.tab.isEqualTo(FacilityModel.Tab.TARGET));
        // Only the pane that is in view gets the figure, so that a drag draws it once.
        Observables.follow(
                () -> {
                    Figure chart = model.chart.get().orElse(null);
                    fragility.show(model.tab.get() == FacilityModel.Tab.RESPONSE ? chart : null);
                    large.show(model.tab.get() == FacilityModel.Tab.TARGET ? chart : null);
                },
                model.tab,
                model.chart);
        Observables.follow(() -> model.response.get().ifPresentOrElse(this::show, this::clear), model.response);
    }

    /** The middle of the page: the type's charts, or else the system's or the ranking. */
    Node inFrontOf(Node typeCharts) {
        BorderPane ranking = new BorderPane();
        Observables.follow(() -> influence.placeChart(ranking, narrow.get()), narrow);
        BooleanExpression ranked = narrow.and(model.tab.isEqualTo(FacilityModel.Tab.INFLUENCE));
        StackPane middle = new StackPane(
                Nodes.shownWhen(large.visibleProperty().or(ranked).not(), typeCharts),
                large,
                Nodes.shownWhen(ranked, Nodes.scrolling(ranking)));
        middle.setMinSize(0, 0);
        return middle;
    }

    private void show(FacilityModel.Response shown) {
        at.setPromptText(Numbers.rounded(shown.usualIntensity(), 4));
        at.pseudoClassStateChanged(Styles.STATE_DANGER, shown.intensityRefused());
        unit.setText(shown.unit());
        samples.setText(String.format(Locale.ROOT, "n = %,d", shown.samples()));
        response.show(shown.lossAndOutput());
        figures.show(shown.table());
    }

    private void clear() {
        response.show(null);
        figures.clear();
    }
}
