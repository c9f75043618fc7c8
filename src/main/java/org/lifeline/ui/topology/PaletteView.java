package org.lifeline.ui.topology;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.event.Event;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.lifeline.figure.diagram.Symbol;
import org.lifeline.model.value.Names;
import org.lifeline.ui.control.ImageConverter;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.SearchFields;
import org.lifeline.ui.service.Observables;

/** The types that can be placed, under a search field. Enter or a double click adds one after the selection; a drag puts it anywhere. */
final class PaletteView extends VBox {

    private final DiagramCanvas canvas;
    private final TopologyController controller;
    private final TopologyModel model;
    private final TextField search;
    private final ListView<PaletteEntry> list = Nodes.named(new ListView<>(), "palette");
    private final Map<Symbol, Image> icons = new EnumMap<>(Symbol.class);

    PaletteView(DiagramCanvas canvas, TopologyController controller) {
        this.canvas = canvas;
        this.controller = controller;
        model = controller.model();
        search = SearchFields.create("palette-search", "Add a component", canvas::requestFocus);
        search.setAccessibleText("Add a component");
        search.setTooltip(Nodes.tooltip(
                "Type a few words, such as breaker 132 modern. Enter adds the marked one after the selection."));
        search.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        list.setCellFactory(view -> new EntryCell());
        list.setFocusTraversable(false);
        Label nothing = Nodes.paragraph(
                model.palette.map(palette ->
                        palette.entries().isEmpty() ? "Reading the library\u2026" : "No type has these words."),
                "muted");
        list.setPlaceholder(nothing);
        Observables.follow(this::fill, model.palette, search.textProperty());
        model.entryInHand.addListener((changed, before, after) -> mark(after));
        controller.preferences().darkProperty().addListener(changed -> {
            icons.clear();
            list.refresh();
        });
        getChildren().addAll(search, Nodes.growing(list));
        getStyleClass().add("palette");
    }

    void focusSearch() {
        search.requestFocus();
    }

    private void fill() {
        List<PaletteEntry> matches = model.palette.get().search(search.getText());
        if (!matches.equals(list.getItems())) {
            list.getItems().setAll(matches);
            if (!search.getText().isBlank()) {
                list.scrollTo(0);
            }
        }
        mark(
                search.getText().isBlank()
                        ? model.entryInHand.get()
                        : matches.stream().findFirst());
    }

    private void mark(Optional<PaletteEntry> entry) {
        list.getSelectionModel().clearSelection();
        entry.ifPresent(list.getSelectionModel()::select);
    }

    private void press(KeyEvent key) {
        MultipleSelectionModel<PaletteEntry> marked = list.getSelectionModel();
        if (key.getCode() == KeyCode.ENTER) {
            Optional.ofNullable(marked.getSelectedItem()).ifPresent(this::append);
        } else if (key.getCode() == KeyCode.DOWN || key.getCode() == KeyCode.UP) {
            marked.select(Math.max(0, marked.getSelectedIndex() + (key.getCode() == KeyCode.DOWN ? 1 : -1)));
            list.scrollTo(Math.max(0, marked.getSelectedIndex() - 3));
        } else if (key.isShortcutDown()
                && (key.getCode() == KeyCode.Z || key.getCode() == KeyCode.Y)
                && search.getText().isEmpty()) {
            // Undo is meant for the component just added, and not for the words that found it.
            Event.fireEvent(getScene(), key.copyFor(getScene(), getScene()));
        } else {
            return;
        }
        key.consume();
    }

    private void append(PaletteEntry entry) {
        model.entryInHand.set(Optional.empty());
        controller.palette().append(entry);
        search.clear();
        mark(Optional.empty());
    }

    private boolean isOverCanvas(MouseEvent mouse) {
        return canvas.contains(canvas.sceneToLocal(mouse.getSceneX(), mouse.getSceneY()));
    }

    /** A symbol and a name, under a heading if it is the first of its section. */
    private final class EntryCell extends ListCell<PaletteEntry> {

        private final Label heading = Nodes.label("", "heading");
        private final ImageView icon = new ImageView();
        private final Label name = Nodes.paragraph("");
        private final HBox row = Nodes.styled(new HBox(icon, name), "entry");
        private final VBox content = new VBox(heading, row);
        private final Tooltip about = Nodes.tooltip("");

        EntryCell() {
            icon.setPreserveRatio(true);
            icon.fitHeightProperty()
                    .bind(controller.preferences().zoomProperty().multiply(21));
            Nodes.shownWhen(heading.textProperty().isNotEmpty(), heading);
            setPrefWidth(0);
            content.prefWidthProperty().bind(list.widthProperty().subtract(16));
            Tooltip.install(row, about);
            // The list's own handling would take the focus, and leave the entry marked after a drop.
            addEventFilter(MouseEvent.MOUSE_PRESSED, Event::consume);
            row.setOnMouseDragged(mouse -> withItem(entry -> {
                if (isOverCanvas(mouse)) {
                    DropPreview.show(canvas, entry, mouse);
                } else {
                    DropPreview.hide(canvas);
                }
            }));
            addEventFilter(MouseEvent.MOUSE_RELEASED, mouse -> {
                if (mouse.getButton() == MouseButton.PRIMARY) {
                    withItem(entry -> release(entry, mouse));
                }
                mouse.consume();
            });
        }

        private void release(PaletteEntry entry, MouseEvent mouse) {
            DropPreview.hide(canvas);
            if (isOverCanvas(mouse)) {
                controller.palette().drop(entry, canvas.onPlane(mouse.getSceneX(), mouse.getSceneY()), canvas.view());
            } else if (mouse.getClickCount() == 2) {
                append(entry);
            } else {
                model.entryInHand.set(Optional.of(entry).filter(same -> mouse.isStillSincePress()));
            }
            canvas.requestFocus();
        }

        private void withItem(Consumer<PaletteEntry> action) {
            Optional.ofNullable(getItem()).ifPresent(action);
        }

        @Override
        protected double computePrefHeight(double width) {
            return isEmpty() ? super.computePrefHeight(width) : content.prefHeight(content.getPrefWidth());
        }

        @Override
        protected void updateItem(@Nullable PaletteEntry entry, boolean empty) {
            super.updateItem(entry, empty);
            setGraphic(entry == null ? null : content);
            if (entry != null) {
                boolean first =
                        getIndex() < 1 || list.getItems().get(getIndex() - 1).group() != entry.group();
                heading.setText(first ? entry.group().heading : "");
                name.setText(Names.brief(entry.name()));
                about.setText(entry.about());
                icon.setImage(icons.computeIfAbsent(
                        entry.symbol(), symbol -> ImageConverter.clear(symbol.icon(canvas.theme()))));
            }
        }

        @Override
        protected boolean isItemChanged(@Nullable PaletteEntry before, @Nullable PaletteEntry after) {
            // The same entry may have become the first of its section.
            return true;
        }
    }
}
