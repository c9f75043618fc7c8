package org.lifeline.ui.control;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.ui.service.Observables;

/** Small building blocks that the pages share. */
public final class Nodes {
    private Nodes() {}

    public static <T extends Node> T styled(T node, String... styleClasses) {
        node.getStyleClass().addAll(styleClasses);
        return node;
    }

    public static <T extends Node> T named(T node, String id) {
        node.setId(id);
        return node;
    }

    public static Label label(String text, String... styleClasses) {
        return styled(new Label(text), styleClasses);
    }

    public static Label label(ObservableValue<String> text, String... styleClasses) {
        return following(text, label("", styleClasses));
    }

    public static Label paragraph(ObservableValue<String> text, String... styleClasses) {
        return following(text, paragraph("", styleClasses));
    }

    public static Label paragraph(String text, String... styleClasses) {
        Label label = label(text, styleClasses);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** A row of controls. */
    public static HBox bar(Node... children) {
        return styled(new HBox(children), "bar");
    }

    /** A strip that draws attention to something across the width of a page. */
    public static HBox banner(Node... children) {
        HBox banner = styled(bar(styled(new FontIcon(Feather.ALERT_TRIANGLE), "warning")), "banner");
        banner.getChildren().addAll(children);
        return banner;
    }

    public static FontIcon severityIcon(Problem problem) {
        return styled(
                new FontIcon(
                        switch (problem.severity()) {
                            case ERROR -> Feather.X_OCTAGON;
                            case WARNING -> Feather.ALERT_TRIANGLE;
                            case NOTE -> Feather.INFO;
                        }),
                problem.severity().label());
    }

    /** A tooltip that wraps, and stays long enough to be read. */
    public static Tooltip tooltip(String text) {
        Tooltip tooltip = new Tooltip(text);
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(420);
        tooltip.setShowDelay(Duration.millis(500));
        tooltip.setShowDuration(Duration.INDEFINITE);
        return tooltip;
    }

    /** Pushes what follows it in a bar to the right. */
    public static Region spacer() {
        return growing(new Region());
    }

    public static <T extends Node> T growing(T node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    /** Keeps a control from being cut short when its row is crowded. */
    public static <T extends Region> T whole(T node) {
        node.setMinWidth(Region.USE_PREF_SIZE);
        return node;
    }

    /** The node takes no room while it is hidden. */
    public static <T extends Node> T shownWhen(ObservableValue<Boolean> condition, T node) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(node.visibleProperty());
        return node;
    }

    public static boolean isShowing(Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible);
    }

    /** A list to choose from, which shows each item by a name. */
    public static <T> ComboBox<T> choice(String id, Function<T, String> name) {
        ComboBox<T> box = named(new ComboBox<>(), id);
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T item) {
                return item == null ? "" : Names.brief(name.apply(item));
            }

            @Override
            public T fromString(String text) {
                throw new UnsupportedOperationException("the list is not editable");
            }
        });
        return box;
    }

    /** A row of a list, which shows its item by a name. */
    public static <T> ListCell<T> cell(Function<T, String> name) {
        return new ListCell<>() {
            @Override
            protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                setText(empty || item == null ? null : name.apply(item));
            }
        };
    }

    /** Toggles of which one is always selected, once one has been. */
    public static ToggleGroup oneOf() {
        ToggleGroup group = new ToggleGroup();
        group.selectedToggleProperty().addListener((changed, before, after) -> {
            if (after == null) {
                before.setSelected(true);
            }
        });
        return group;
    }

    /** A row of joined buttons, one for each value, of which the present one is pressed. */
    public static <T> HBox pills(ObservableValue<T> present, Consumer<T> chosen, List<Map.Entry<T, String>> choices) {
        HBox row = new HBox();
        row.setAlignment(Pos.CENTER_LEFT);
        for (Map.Entry<T, String> choice : choices) {
            int place = row.getChildren().size();
            ToggleButton button = named(
                    styled(
                            new ToggleButton(choice.getValue()),
                            place == 0
                                    ? Styles.LEFT_PILL
                                    : place == choices.size() - 1 ? Styles.RIGHT_PILL : Styles.CENTER_PILL),
                    "choose-" + Names.key(choice.getValue()).replace("'", ""));
            Runnable show = () -> button.setSelected(choice.getKey().equals(present.getValue()));
            button.setOnAction(event -> {
                chosen.accept(choice.getKey());
                show.run();
            });
            Observables.follow(show, present);
            row.getChildren().add(button);
        }
        return whole(row);
    }

    /** A control with its name before it. */
    public static HBox field(String name, Node... controls) {
        Label label = whole(label(name, "muted", "name"));
        label.setLabelFor(controls[0]);
        HBox field = styled(new HBox(label), "field");
        field.getChildren().addAll(controls);
        return field;
    }

    /** A named control that fills its row. The row takes no room while it is hidden. */
    public static HBox wide(String name, Control control) {
        control.setMaxWidth(Double.MAX_VALUE);
        control.setPrefWidth(1);
        HBox row = field(name, growing(control));
        row.managedProperty().bind(row.visibleProperty());
        return row;
    }

    /** A label that takes no room while it has no text. */
    public static Label remark(String id, String... styleClasses) {
        Label label = named(paragraph("", styleClasses), id);
        return shownWhen(label.textProperty().isNotEmpty(), label);
    }

    public static Label remark(String id, ObservableValue<String> text, String... styleClasses) {
        return following(text, remark(id, styleClasses));
    }

    private static Label following(ObservableValue<String> text, Label label) {
        label.textProperty().bind(text);
        return label;
    }

    /** What a page shows while it has no result. */
    public static VBox emptyPage(Node... children) {
        return styled(new VBox(children), "empty-page");
    }

    /** One of the few figures that a page leads with, for a row of the style class {@code key-figures}. */
    public static VBox keyFigure(String name, String value, String detail) {
        return growing(styled(
                new VBox(paragraph(name), paragraph(value, "key-value"), paragraph(detail, "muted")), "key-figure"));
    }

    /** Scrolls up and down where there is too little room. */
    public static ScrollPane scrolling(Node content) {
        ScrollPane scroller = new ScrollPane(content);
        scroller.setFitToWidth(true);
        scroller.setFitToHeight(true);
        scroller.setMinSize(0, 0);
        return scroller;
    }

    /** A row of equal parts, whatever their contents would like. */
    public static HBox evenly(Region... parts) {
        for (Region part : parts) {
            growing(part).setPrefWidth(1);
        }
        return new HBox(parts);
    }

    public static String pastedText() {
        return Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
    }

    public static void copyText(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }
}
