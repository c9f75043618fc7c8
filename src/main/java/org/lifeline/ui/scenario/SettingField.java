package org.lifeline.ui.scenario;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.decoration.Decorator;
import org.controlsfx.control.decoration.GraphicDecoration;
import org.controlsfx.control.textfield.AutoCompletionBinding;
import org.controlsfx.control.textfield.TextFields;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.CellCompletions;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.ValueType;
import org.lifeline.model.value.ValueTypes;
import org.lifeline.ui.control.Appearance;
import org.lifeline.ui.control.CommitField;
import org.lifeline.ui.control.Nodes;

/** One row of the form: a setting's name, its control, and its problem if it has one. */
final class SettingField {
    private static final Map<Setting, List<String>> SUGGESTIONS = Map.of(
            Setting.HAZARD_INTENSITY_MEASURE_PARAM,
                    List.of("PGA", "PGV", "SA(0.3)", "SA(1.0)", "Flood depth", "Water level", "Wind speed"),
            Setting.HAZARD_INTENSITY_MEASURE_UNIT, List.of("g", "m/s2", "cm/s2", "m/s", "cm/s", "m", "cm", "ft"));

    private final Setting setting;
    private final ScenarioController controller;
    private final Control control;
    private final StackPane marked = new StackPane();
    private final Label problem = Nodes.paragraph("");
    private final Label name;

    private boolean filling;

    SettingField(Setting setting, ScenarioController controller) {
        this.setting = setting;
        this.controller = controller;
        control = setting.type().equals(ValueTypes.YES_NO)
                ? checkBox()
                : CellCompletions.of(setting).values().isEmpty() ? textField() : choices();
        marked.getChildren().add(control);
        control.setId(setting.name());
        control.setMaxWidth(Double.MAX_VALUE);
        control.setTooltip(Nodes.tooltip(setting.help() + "\n" + setting.name()));
        name = Nodes.label(setting.label(), "name");
        name.setLabelFor(control);
        name.setTooltip(control.getTooltip());
        Nodes.shownWhen(problem.textProperty().isNotEmpty(), Nodes.named(problem, setting.name() + "-problem"));
    }

    Node row(Node... buttons) {
        HBox line = Nodes.styled(new HBox(name, Nodes.growing(marked)), "setting");
        line.getChildren().addAll(buttons);
        return new VBox(line, problem);
    }

    Control control() {
        return control;
    }

    void show(String text) {
        String fallback = String.join("; ", setting.defaults());
        filling = true;
        if (control instanceof CommitField field) {
            field.setPromptText(fallback);
            field.show(text);
        } else if (control instanceof CheckBox box) {
            Optional<String> state = ValueTypes.YES_NO.resolve(text.isEmpty() ? fallback : text);
            box.setIndeterminate(state.isEmpty());
            box.setSelected(state.filter("yes"::equals).isPresent());
        } else {
            fillChoices(text.isEmpty() ? fallback : text);
        }
        filling = false;
    }

    void mark(Optional<Problem> found) {
        problem.setText(found.map(own -> own.fault() + " " + own.remedy()).orElse(""));
        problem.getStyleClass()
                .setAll(
                        "label",
                        "remark",
                        found.map(own -> own.severity().label() + "-text").orElse("muted"));
        control.pseudoClassStateChanged(
                Styles.STATE_DANGER, found.filter(Problem::isError).isPresent());
        Decorator.removeAllDecorations(marked);
        found.map(Nodes::severityIcon).ifPresent(icon -> {
            icon.setTextOrigin(VPos.TOP);
            Decorator.addDecoration(marked, new GraphicDecoration(icon, Pos.CENTER_LEFT, -12, 0));
        });
    }

    @SuppressWarnings("unchecked") // Made as a ComboBox<String> below.
    private void fillChoices(String text) {
        ComboBox<String> box = (ComboBox<String>) control;
        String value = setting.type() instanceof ValueType.Choice choice
                ? choice.resolve(text).orElse(text)
                : text;
        List<String> items = Stream.of(
                        setting.defaults().isEmpty() ? List.of("") : List.<String>of(),
                        CellCompletions.of(setting).values(),
                        List.of(value))
                .flatMap(List::stream)
                .distinct()
                .toList();
        if (!box.getItems().equals(items)) {
            box.getItems().setAll(items);
        }
        box.setValue(value);
    }

    private void set(String text) {
        if (!filling) {
            controller.set(setting, text);
        }
    }

    private CommitField textField() {
        CommitField field = new CommitField(this::set);
        controller.addEditor(field::commit);
        List<String> usual = SUGGESTIONS.get(setting);
        if (usual != null) {
            // Nothing is offered for a whole value, or Enter would turn "m" into "m/s".
            AutoCompletionBinding<String> completion = TextFields.bindAutoCompletion(
                    field,
                    typed -> typed.getUserText().isBlank() || usual.contains(typed.getUserText())
                            ? List.<String>of()
                            : new CellCompletions(usual, false).matching(typed.getUserText()));
            completion.setOnAutoCompleted(chosen -> field.commit());
            completion
                    .getAutoCompletionPopup()
                    .skinProperty()
                    .addListener((changed, before, skin) ->
                            ((Parent) skin.getNode()).getStylesheets().add(Appearance.stylesheet("scenario")));
        }
        return field;
    }

    private CheckBox checkBox() {
        CheckBox box = new CheckBox();
        box.setOnAction(event -> set(box.isSelected() ? "yes" : "no"));
        return box;
    }

    private ComboBox<String> choices() {
        ComboBox<String> box = new ComboBox<>();
        box.valueProperty().addListener((changed, before, value) -> set(Objects.requireNonNullElse(value, "")));
        return box;
    }
}
