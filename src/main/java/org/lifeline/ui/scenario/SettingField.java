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
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.decoration.Decorator;
import org.controlsfx.control.decoration.GraphicDecoration;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.CellCompletions;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.ValueType;
import org.lifeline.model.value.ValueTypes;
import org.lifeline.ui.control.CommitField;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.service.Observables;

/** One row of the form: a setting's name, its control, and its problem if it has one. */
final class SettingField {
    private static final Map<Setting, List<String>> SUGGESTIONS = Map.of(
            Setting.HAZARD_INTENSITY_MEASURE_PARAM,
                    List.of("PGA", "PGV", "SA(0.3)", "SA(1.0)", "Flood depth", "Water level", "Wind speed"),
            Setting.HAZARD_INTENSITY_MEASURE_UNIT, List.of("g", "m/s2", "cm/s2", "m/s", "cm/s", "m", "cm", "ft"));

    /** The choices whose keys do not say what they mean. */
    private static final Map<String, String> IN_WORDS = Map.of(
            "calculated_array", "A range of intensities",
            "hazard_file", "The events in a file",
            "per_line", "Each line has the network to itself (SIRA)",
            "shared", "The lines share the network",
            "", "Automatic");

    private final Setting setting;
    private final ScenarioController controller;
    private final Control control;
    private final StackPane marked = new StackPane();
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
        ScenarioModel model = controller.model();
        Observables.follow(() -> show(model.values.get().getOrDefault(setting, "")), model.values);
        Observables.follow(() -> mark(Optional.ofNullable(model.problems.get().get(setting))), model.problems);
    }

    Node row(Node... buttons) {
        Label meaning = Nodes.named(
                Nodes.whole(Nodes.label(
                        controller.model().meanings.map(all -> all.getOrDefault(setting, "")), "muted", "meaning")),
                setting.name() + "-meaning");
        boolean number = setting.type() instanceof ValueType.NumberOrWord
                || (setting.type() instanceof ValueType.Numeric && !setting.isList());
        HBox line = Nodes.styled(
                new HBox(name, number ? Nodes.styled(marked, "number") : Nodes.growing(marked)), "setting");
        line.getChildren().add(Nodes.shownWhen(meaning.textProperty().isNotEmpty(), meaning));
        line.getChildren().addAll(buttons);
        return new VBox(line, new ProblemRemark(setting, controller));
    }

    Control control() {
        return control;
    }

    private void show(String text) {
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

    private void mark(Optional<Problem> found) {
        control.pseudoClassStateChanged(
                Styles.STATE_DANGER, found.filter(Problem::isError).isPresent());
        Decorator.removeAllDecorations(marked);
        found.map(Nodes::severityIcon).ifPresent(icon -> {
            icon.setTextOrigin(VPos.TOP);
            Decorator.addDecoration(marked, new GraphicDecoration(icon, Pos.CENTER_LEFT, -18, 0));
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
            field.suggest(() -> usual);
        }
        return field;
    }

    private CheckBox checkBox() {
        CheckBox box = new CheckBox();
        box.setOnAction(event -> set(box.isSelected() ? "yes" : "no"));
        return box;
    }

    private ComboBox<String> choices() {
        ComboBox<String> box = Nodes.choice(
                setting.name(),
                value -> setting == Setting.SYSTEM_CLASS
                        ? value
                        : IN_WORDS.getOrDefault(value, Names.capitalised(value.replace('_', ' '))));
        box.valueProperty().addListener((changed, before, value) -> set(Objects.requireNonNullElse(value, "")));
        return box;
    }
}
