package org.lifeline.ui.curves;

import atlantafx.base.theme.Styles;
import java.util.function.ToDoubleFunction;
import javafx.beans.property.StringProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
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

/** The chosen type's charts: one large, three small, and the handles on its damage and recovery curves. */
final class TypeChartsView extends VBox {
    private final TypeChartsModel model;

    TypeChartsView(CurvesController controller, Node notice) {
        model = controller.charts.model;
        FigurePane damage = new FigurePane("damage-chart", controller.services);
        FigurePane recovery = new FigurePane("recovery-chart", controller.services);
        FigurePane states = new FigurePane("states-chart", controller.services);
        FigurePane expectations = new FigurePane("expected-chart", controller.services);
        HandleLayer damageHandles = new HandleLayer(damage, controller.type);
        HandleLayer recoveryHandles = new HandleLayer(recovery, controller.type);
        StackPane large = Nodes.growing(new StackPane());
        StackPane small = new StackPane();
        Observables.follow(
                () -> {
                    large.getChildren().setAll(model.recoveryInFront.get() ? recovery : damage);
                    small.getChildren().setAll(model.recoveryInFront.get() ? damage : recovery);
                },
                model.recoveryInFront);
        HBox row = Nodes.evenly(states, expectations, small);
        row.prefHeightProperty().bind(heightProperty().multiply(0.3));
        row.minHeightProperty().bind(row.prefHeightProperty());
        // The notice lies over the chart, so that no handle moves under the pointer as it comes and goes.
        StackPane front = Nodes.growing(new StackPane(large, notice));
        StackPane.setAlignment(notice, Pos.TOP_RIGHT);
        getChildren().addAll(tools(), front, row);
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
        field.setPrefColumnCount(3);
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

    private Node tools() {
        ToggleGroup front = Nodes.oneOf();
        ToggleButton ofDamage =
                Nodes.named(Nodes.styled(new ToggleButton("Damage"), Styles.LEFT_PILL), "damage-in-front");
        ToggleButton ofRecovery =
                Nodes.named(Nodes.styled(new ToggleButton("Recovery"), Styles.RIGHT_PILL), "recovery-in-front");
        front.getToggles().addAll(ofDamage, ofRecovery);
        Observables.follow(
                () -> front.selectToggle(model.recoveryInFront.get() ? ofRecovery : ofDamage), model.recoveryInFront);
        ofRecovery.selectedProperty().addListener((changed, before, chosen) -> model.recoveryInFront.set(chosen));
        CheckBox log = Nodes.named(Nodes.whole(new CheckBox("Log")), "log-axis");
        log.selectedProperty().bindBidirectional(model.logarithmic);

        return Nodes.bar(
                Nodes.whole(new HBox(ofDamage, ofRecovery)),
                Nodes.spacer(),
                Nodes.field("Intensity", axisEnd("axis-from", model.from, Interval::from)),
                Nodes.field("to", axisEnd("axis-to", model.to, Interval::to)),
                log);
    }
}
