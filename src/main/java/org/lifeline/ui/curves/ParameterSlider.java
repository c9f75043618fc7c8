package org.lifeline.ui.curves;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import org.lifeline.curve.Interval;
import org.lifeline.model.calibration.CurveParameter;
import org.lifeline.model.value.Numbers;
import org.lifeline.ui.control.CommitField;
import org.lifeline.ui.control.Nodes;

/** A slider and a field for one quantity of a curve. A slide, by mouse or by key, is one step. */
final class ParameterSlider extends HBox {
    private static final int STEPS = 150;

    private final TypeController type;
    private final Label name = Nodes.label("", "muted", "name");
    private final Slider slider = Nodes.styled(new Slider(), Styles.SMALL);
    private final CommitField field;
    private Optional<CurveParameter> parameter = Optional.empty();

    /** The parameter as it was when the slide began. */
    private Optional<CurveParameter> sliding = Optional.empty();

    private boolean filling;

    ParameterSlider(String id, StateController controller) {
        type = controller.type;
        field = Nodes.named(new CommitField(text -> parameter.ifPresent(own -> controller.enter(own, text))), id);
        controller.addEditor(field::commit);
        slider.setId(id + "-slider");
        slider.setMinWidth(0);
        slider.valueProperty().addListener((changed, before, value) -> slide(value.doubleValue()));
        slider.addEventHandler(MouseEvent.MOUSE_RELEASED, released -> end());
        slider.valueChangingProperty().addListener((changed, before, changing) -> {
            if (!changing) {
                end();
            }
        });
        slider.addEventHandler(KeyEvent.KEY_RELEASED, released -> end());
        slider.focusedProperty().addListener((changed, before, focused) -> end());
        name.setLabelFor(field);
        getStyleClass().addAll("field", "dial");
        getChildren().addAll(name, Nodes.growing(slider), field);
        managedProperty().bind(visibleProperty());
    }

    /** @param axis the range of the chart that the curve is on */
    void show(Optional<CurveParameter> shown, Interval axis) {
        parameter = shown;
        setVisible(shown.isPresent());
        shown.ifPresent(own -> {
            name.setText(own.name());
            slider.setAccessibleText(own.name());
            field.show(Numbers.rounded(own.value(), 5));
            if (sliding.isEmpty()) {
                Interval range = own.usual().orElse(axis);
                filling = true;
                slider.setMin(Math.min(range.from(), own.value()));
                slider.setMax(Math.max(range.to(), own.value()));
                slider.setBlockIncrement(HandleLayer.grain((slider.getMax() - slider.getMin()) / STEPS * 1.01));
                slider.setValue(own.value());
                filling = false;
            }
        });
    }

    private void slide(double value) {
        if (!filling) {
            sliding = sliding.or(() -> parameter);
            sliding.ifPresent(own ->
                    type.preview(own.name(), own.turn().apply(HandleLayer.snapped(value, slider.getBlockIncrement()))));
        }
    }

    private void end() {
        if (sliding.isPresent()) {
            sliding = Optional.empty();
            type.commit();
        }
    }
}
