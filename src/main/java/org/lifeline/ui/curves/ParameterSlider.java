package org.lifeline.ui.curves;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import org.lifeline.curve.Interval;
import org.lifeline.model.calibration.CurveCellValue;
import org.lifeline.model.calibration.CurveParameter;
import org.lifeline.model.check.TypeDraft;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.document.DocumentField;
import org.lifeline.ui.service.Messages;

/** A slider and a field for one quantity of a curve. A slide, by mouse or by key, is one step. */
final class ParameterSlider extends HBox {
    private static final int STEPS = 150;

    private final TypeController calibration;
    private final Label name = Nodes.label("", "muted", "name");
    private final Slider slider = Nodes.styled(new Slider(), Styles.SMALL);
    private final DocumentField field;
    private Optional<CurveParameter> parameter = Optional.empty();

    /** The parameter as it was when the slide began. */
    private Optional<CurveParameter> sliding = Optional.empty();

    private boolean filling;

    ParameterSlider(String id, TypeController calibration, Messages messages) {
        this.calibration = calibration;
        field = Nodes.named(
                new DocumentField(
                        calibration.document,
                        text -> parameter.ifPresent(own -> {
                            List<CurveCellValue> entries = Nodes.number(text).stream()
                                    .mapToObj(own.turn())
                                    .findFirst()
                                    .orElse(List.of());
                            messages.status(
                                    entries.isEmpty()
                                            ? Names.quote(text) + " is not a possible value for "
                                                    + own.name().toLowerCase(Locale.ROOT) + ", so nothing was changed"
                                            : "");
                            calibration.apply(CurveCellValue.edit(label(own), entries));
                        })),
                id);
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
            sliding.ifPresent(own -> calibration.preview(
                    label(own), own.turn().apply(HandleLayer.snapped(value, slider.getBlockIncrement()))));
        }
    }

    private void end() {
        if (sliding.isPresent()) {
            sliding = Optional.empty();
            calibration.commit();
        }
    }

    private String label(CurveParameter own) {
        return "Set " + own.name().toLowerCase(Locale.ROOT) + " of "
                + Names.brief(calibration.state().map(TypeDraft.State::name).orElse(""));
    }
}
