package org.lifeline.ui.curves;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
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
import org.lifeline.figure.Axis;
import org.lifeline.figure.Series;
import org.lifeline.figure.chart.TypeFigures;
import org.lifeline.model.calibration.CurveHandle;
import org.lifeline.model.calibration.DamageCurveParameters;
import org.lifeline.model.calibration.RecoveryCurveParameters;
import org.lifeline.model.check.TypeDraft;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.value.Numbers;
import org.lifeline.ui.chart.FigurePane;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;

/** The chosen type's charts: one large, three small, and the handles on its damage and recovery curves. */
final class TypeChartsView extends VBox {
    final BooleanProperty logarithmic = new SimpleBooleanProperty();
    final BooleanProperty recoveryInFront = new SimpleBooleanProperty();

    private final TypeController calibration;
    private final FigurePane damage;
    private final FigurePane recovery;
    private final FigurePane states;
    private final FigurePane expectations;
    private final HandleLayer damageHandles;
    private final HandleLayer recoveryHandles;
    private final TextField from = Nodes.named(new TextField(), "axis-from");
    private final TextField to = Nodes.named(new TextField(), "axis-to");
    private final Map<Object, Overlay> overlays = new LinkedHashMap<>();
    private Axis intensity = Axis.upTo("", 1);
    private Axis time = intensity;
    private Optional<TypeDraft> baseline = Optional.empty();
    private Runnable rescaled = () -> {};

    /**
     * Something to compare the damage curves with.
     *
     * @param reach the intensity that the axis should go to, to show it
     */
    record Overlay(Function<Axis, List<Series>> series, double reach) {}

    TypeChartsView(TypeController calibration, Services services, Node notice) {
        this.calibration = calibration;
        damage = new FigurePane("damage-chart", services);
        recovery = new FigurePane("recovery-chart", services);
        states = new FigurePane("states-chart", services);
        expectations = new FigurePane("expected-chart", services);
        damageHandles = new HandleLayer(damage, calibration);
        recoveryHandles = new HandleLayer(recovery, calibration);
        StackPane large = Nodes.growing(new StackPane());
        StackPane small = new StackPane();
        Observables.follow(
                () -> {
                    large.getChildren().setAll(recoveryInFront.get() ? recovery : damage);
                    small.getChildren().setAll(recoveryInFront.get() ? damage : recovery);
                },
                recoveryInFront);
        HBox row = Nodes.evenly(states, expectations, small);
        row.prefHeightProperty().bind(heightProperty().multiply(0.3));
        row.minHeightProperty().bind(row.prefHeightProperty());
        // The notice lies over the chart, so that no handle moves under the pointer as it comes and goes.
        StackPane front = Nodes.growing(new StackPane(large, notice));
        StackPane.setAlignment(notice, Pos.TOP_RIGHT);
        getChildren().addAll(tools(), front, row);
        setMinSize(0, 0);
        Stream.of(logarithmic, from.textProperty(), to.textProperty())
                .forEach(value -> value.addListener((changed, before, after) -> rescaled.run()));
        calibration.document.onLeavingStudy(() -> Stream.of(from, to).forEach(TextField::clear));
    }

    /** Called when the user changes an axis or an overlay, and so everything is to be shown again. */
    void onRescaled(Runnable listener) {
        rescaled = listener;
    }

    Interval intensities() {
        return intensity.range();
    }

    Interval times() {
        return time.range();
    }

    void overlay(Object owner, Optional<Overlay> overlay) {
        overlay.ifPresentOrElse(shown -> overlays.put(owner, shown), () -> overlays.remove(owner));
        if (overlay.isPresent()) {
            recoveryInFront.set(false);
        }
        rescaled.run();
    }

    /** The axes hold still during a drag. */
    void show() {
        TypeDraft type = calibration.draft();
        if (!calibration.isDragging()) {
            rescale(type);
            baseline = calibration.baseline();
        }
        TypeFigures figures = new TypeFigures(type, intensity, calibration.stateIndex());
        List<Series> beneath = new ArrayList<>(
                baseline.map(earlier -> figures.baseline(earlier, TypeDraft.State::fragility, intensity))
                        .orElse(List.of()));
        overlays.values().forEach(overlay -> beneath.addAll(overlay.series().apply(intensity)));
        damage.show(figures.damage(beneath));
        recovery.show(figures.recovery(
                time,
                baseline.map(earlier -> figures.baseline(earlier, TypeDraft.State::recovery, time))
                        .orElse(List.of())));
        states.show(figures.states());
        expectations.show(figures.expectations());
        damageHandles.show(handles(state -> DamageCurveParameters.handles(state, intensity.range())));
        recoveryHandles.show(handles(RecoveryCurveParameters::handles));
    }

    private void rescale(TypeDraft type) {
        DocumentContents contents = calibration.document.contents();
        Interval usual = type.span(calibration.document.intensities());
        Axis automatic = Axis.of(
                contents.measure().label(),
                new Interval(
                        usual.from(),
                        overlays.values().stream().mapToDouble(Overlay::reach).reduce(usual.to(), Math::max)));
        automatic = logarithmic.get() ? automatic.asLogarithmic() : automatic;
        from.setPromptText(Numbers.rounded(automatic.range().from(), 3));
        to.setPromptText(Numbers.rounded(automatic.range().to(), 3));
        Interval wanted = new Interval(
                end(from, automatic.range().from()), end(to, automatic.range().to()));
        intensity = automatic.over(wanted);
        Stream.of(from, to)
                .forEach(field -> field.pseudoClassStateChanged(
                        Styles.STATE_DANGER,
                        !field.getText().isBlank() && !intensity.range().equals(wanted)));
        time = TypeFigures.time(type, contents.modelTimeUnit());
    }

    private static double end(TextField field, double automatic) {
        return field.getText().isBlank()
                ? automatic
                : Nodes.number(field.getText()).orElse(Double.NaN);
    }

    /** A curve of points or pieces has many handles, which show only while its state is the chosen one. */
    private List<HandleLayer.Owned> handles(Function<TypeDraft.State, List<CurveHandle>> ofState) {
        List<HandleLayer.Owned> all = new ArrayList<>();
        for (int index = 0; index < calibration.draft().states().size(); index++) {
            int state = index;
            List<CurveHandle> own = ofState.apply(calibration.draft().states().get(state));
            if (own.size() <= 2 || state == calibration.stateIndex()) {
                own.forEach(handle -> all.add(new HandleLayer.Owned(state, handle)));
            }
        }
        return all;
    }

    private Node tools() {
        ToggleGroup front = Nodes.oneOf();
        ToggleButton ofDamage =
                Nodes.named(Nodes.styled(new ToggleButton("Damage"), Styles.LEFT_PILL), "damage-in-front");
        ToggleButton ofRecovery =
                Nodes.named(Nodes.styled(new ToggleButton("Recovery"), Styles.RIGHT_PILL), "recovery-in-front");
        front.getToggles().addAll(ofDamage, ofRecovery);
        Observables.follow(() -> front.selectToggle(recoveryInFront.get() ? ofRecovery : ofDamage), recoveryInFront);
        ofRecovery.selectedProperty().addListener((changed, before, chosen) -> recoveryInFront.set(chosen));
        CheckBox log = Nodes.named(Nodes.whole(new CheckBox("Log")), "log-axis");
        log.selectedProperty().bindBidirectional(logarithmic);
        Stream.of(from, to).forEach(field -> field.setPrefColumnCount(3));
        return Nodes.bar(
                Nodes.whole(new HBox(ofDamage, ofRecovery)),
                Nodes.spacer(),
                Nodes.field("Intensity", from),
                Nodes.field("to", to),
                log);
    }
}
