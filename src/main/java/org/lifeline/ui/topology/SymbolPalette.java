package org.lifeline.ui.topology;

import java.util.Locale;
import java.util.Optional;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.image.ImageView;
import javafx.scene.layout.VBox;
import org.lifeline.figure.diagram.Symbol;
import org.lifeline.ui.control.Appearance;
import org.lifeline.ui.control.ImageConverter;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.service.Preferences;

/** The symbols that can be added: click one and then the diagram, or drag it there. */
final class SymbolPalette extends ScrollPane {
    SymbolPalette(DiagramCanvas canvas, TopologyController controller) {
        Preferences preferences = controller.preferences();
        TopologyModel model = controller.model();
        VBox buttons = new VBox();
        for (Symbol symbol : Symbol.values()) {
            ImageView icon = new ImageView();
            icon.setPreserveRatio(true);
            icon.fitHeightProperty().bind(preferences.zoomProperty().multiply(28));
            icon.imageProperty()
                    .bind(preferences
                            .darkProperty()
                            .map(dark -> ImageConverter.clear(symbol.icon(Appearance.figureTheme(preferences)))));
            ToggleButton button = Nodes.named(
                    new ToggleButton("", icon), "add-" + symbol.name().toLowerCase(Locale.ROOT));
            button.setFocusTraversable(false);
            button.setAccessibleText("Add " + symbol.label());
            button.setTooltip(new Tooltip(symbol.label() + ": click, then click the diagram, or drag it there"));
            button.setOnAction(event -> {
                model.symbolToAdd.set(button.isSelected() ? Optional.of(symbol) : Optional.empty());
                canvas.requestFocus();
            });
            model.symbolToAdd.addListener(
                    (changed, before, after) -> button.setSelected(after.equals(Optional.of(symbol))));
            button.setOnMouseReleased(released -> {
                if (canvas.contains(canvas.sceneToLocal(released.getSceneX(), released.getSceneY()))) {
                    controller
                            .edits()
                            .add(symbol, canvas.onPlane(released.getSceneX(), released.getSceneY()), canvas.view());
                    canvas.requestFocus();
                }
            });
            buttons.getChildren().add(button);
        }
        setContent(buttons);
        getStyleClass().add("palette");
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setMinWidth(USE_PREF_SIZE);
    }
}
