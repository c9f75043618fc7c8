package org.lifeline.ui.topology;

import java.util.Locale;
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
    SymbolPalette(DiagramCanvas canvas, DiagramEditController editor, TopologyModel state, Preferences preferences) {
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
                state.armedProperty().set(button.isSelected() ? symbol : null);
                canvas.requestFocus();
            });
            state.armedProperty().addListener((changed, before, armed) -> button.setSelected(armed == symbol));
            button.setOnMouseReleased(released -> {
                if (canvas.contains(canvas.sceneToLocal(released.getSceneX(), released.getSceneY()))) {
                    editor.add(symbol, canvas.onPlane(released.getSceneX(), released.getSceneY()));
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
