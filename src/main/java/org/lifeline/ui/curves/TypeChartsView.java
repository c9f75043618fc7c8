package org.lifeline.ui.curves;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import javafx.beans.binding.Bindings;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.lifeline.curve.Interval;
import org.lifeline.model.calibration.DamageCurveParameters;
import org.lifeline.model.calibration.RecoveryCurveParameters;
import org.lifeline.model.value.Numbers;
import org.lifeline.ui.chart.FigurePane;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.service.Observables;

/** The chosen type's charts: one large, three small if there is room, and the handles on its damage and recovery curves. */
final class TypeChartsView extends VBox {
    /** The least room, at a zoom of 100%, in which the three small charts can be read. */
    private static final double ROW_WIDTH = 480;

    private static final double ROW_HEIGHT = 480;

    private final TypeChartsModel model;

    TypeChartsView(CurvesController controller, OverlayView overlays, Node notice) {
        model = controller.charts.model;
        FigurePane damage = new FigurePane("damage-chart", controller.services);
        FigurePane recovery = new FigurePane("recovery-chart", controller.services);
        FigurePane states = new FigurePane("states-chart", controller.services);
        FigurePane expectations = new FigurePane("expected-chart", controller.services);
        HandleLayer damageHandles = new HandleLayer(damage, controller.type);
        HandleLayer recoveryHandles = new HandleLayer(recovery, controller.type);
        StackPane large = Nodes.growing(new StackPane());
        Map<TypeChartsModel.Chart, FigurePane> panes = new EnumMap<>(Map.of(
                TypeChartsModel.Chart.DAMAGE,
                damage,
                TypeChartsModel.Chart.RECOVERY,
                recovery,
                TypeChartsModel.Chart.STATES,
                states,
                TypeChartsModel.Chart.EXPECTED,
                expectations));
        HBox row = new HBox();
        Observables.follow(
                () -> {
                    FigurePane chosen = Objects.requireNonNull(panes.get(model.front.get()));
                    row.getChildren()
                            .setAll(panes.values().stream()
                                    .filter(pane -> pane != chosen)
                                    .toList());
                    large.getChildren().setAll(chosen);
                },
                model.front);
        panes.values().forEach(pane -> Nodes.growing(pane).setPrefWidth(1));
        row.prefHeightProperty().bind(heightProperty().multiply(0.32));
        row.minHeightProperty().bind(row.prefHeightProperty());
        DoubleProperty zoom = controller.model().zoom;
        Nodes.shownWhen(
                Bindings.createBooleanBinding(
                        () -> Math.min(getWidth() / ROW_WIDTH, getHeight() / ROW_HEIGHT) >= zoom.get(),
                        widthProperty(),
                        heightProperty(),
                        zoom),
                row);
        // The notice lies over the chart, so that no handle moves under the pointer as it comes and goes.
        StackPane front = Nodes.growing(new StackPane(large, notice));
        StackPane.setAlignment(notice, Pos.TOP_RIGHT);
        getChildren().addAll(tools(overlays.choices), overlays, front, row);
        setMinSize(0, 0);
        model.onDrawn(drawn -> {
            damage.show(drawn.damage());
            recovery.show(drawn.recovery());
            states.show(drawn.states());
            expectations.show(drawn.expectations());
            damageHandles.show(drawn.chosen(), state -> DamageCurveParameters.handles(state, drawn.intensities()));
            recoveryHandles.show(drawn.chosen(), RecoveryCurveParameters::handles);
        });
    }

    private TextField axisEnd(String id, StringProperty typed, ToDoubleFunction<Interval> end) {
        TextField field = Nodes.named(new TextField(), id);
        field.getStyleClass().add("axis-end");
        field.textProperty().bindBidirectional(typed);
        field.promptTextProperty()
                .bind(model.automaticRange.map(range -> Numbers.rounded(end.applyAsDouble(range), 3)));
        Observables.follow(
                () -> field.pseudoClassStateChanged(
                        Styles.STATE_DANGER,
                        model.rangeRefused.get() && !typed.get().isBlank()),
                model.rangeRefused,
                typed);
        return field;
    }

    private Node tools(Node compareWith) {
        ComboBox<TypeChartsModel.Chart> front = Nodes.choice("front-chart", chart -> chart.label);
        front.getItems().setAll(TypeChartsModel.Chart.values());
        front.valueProperty().bindBidirectional(model.front);
        CheckBox log = Nodes.named(Nodes.whole(new CheckBox("Log")), "log-axis");
        log.selectedProperty().bindBidirectional(model.logarithmic);

        return Nodes.styled(
                new FlowPane(
                        front,
                        compareWith,
                        Nodes.field("From", axisEnd("axis-from", model.from, Interval::from)),
                        Nodes.field("to", axisEnd("axis-to", model.to, Interval::to)),
                        log),
                "form",
                "chart-tools");
    }
}
