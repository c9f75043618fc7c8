package org.lifeline.ui.scenario;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.lifeline.model.config.ConfigValue;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.CellCompletions;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.ValueType;
import org.lifeline.model.value.ValueTypes;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.document.DocumentField;

/** One row of the form: a setting's name, its control, and its problem if it has one. */
final class SettingField {
    private final Setting setting;
    private final Document document;
    private final Control control;
    private final Label problem = Nodes.paragraph("");
    private final Label name;

    private boolean filling;

    SettingField(Setting setting, Document document) {
        this.setting = setting;
        this.document = document;
        control = setting.type().equals(ValueTypes.YES_NO)
                ? checkBox()
                : CellCompletions.of(setting).values().isEmpty() ? new DocumentField(document, this::set) : choices();
        control.setId(setting.name());
        control.setMaxWidth(Double.MAX_VALUE);
        control.setTooltip(Nodes.tooltip(setting.help() + "\n" + setting.name()));
        name = Nodes.label(setting.label(), "name");
        name.setLabelFor(control);
        name.setTooltip(control.getTooltip());
        Nodes.shownWhen(problem.textProperty().isNotEmpty(), Nodes.named(problem, setting.name() + "-problem"));
    }

    Node row(Node... buttons) {
        HBox line = Nodes.styled(new HBox(name, Nodes.growing(control)), "setting");
        line.getChildren().addAll(buttons);
        return new VBox(line, problem);
    }

    Control control() {
        return control;
    }

    /** Shows the document's value. */
    void fill() {
        String text = String.join("; ", document.contents().texts(setting));
        String fallback = String.join("; ", setting.defaults());
        filling = true;
        if (control instanceof DocumentField field) {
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
            document.apply(Edit.ofSetting(setting, setting.textsIn(new ConfigValue.Scalar(text, true))));
        }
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
