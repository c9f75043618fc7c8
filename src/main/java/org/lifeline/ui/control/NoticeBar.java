package org.lifeline.ui.control;

import javafx.beans.binding.Bindings;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import org.controlsfx.control.NotificationPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A strip that slides open with a warning. It takes room of its own, so that it covers none of the work. */
public final class NoticeBar extends NotificationPane {
    /** For the icon, the buttons and the padding, in letter heights. */
    private static final double ROOM_BESIDE_TEXT = 20;

    /** The bar's own label cannot wrap, since the bar measures it with no width. */
    private final Text words = Nodes.styled(new Text(), "words");

    public NoticeBar(String id) {
        setId(id);
        words.wrappingWidthProperty()
                .bind(Bindings.createDoubleBinding(
                        () -> Math.max(
                                100,
                                getWidth() - ROOM_BESIDE_TEXT * words.getFont().getSize()),
                        widthProperty(),
                        words.fontProperty()));
        setGraphic(Nodes.styled(
                new HBox(Nodes.styled(new FontIcon(Feather.ALERT_TRIANGLE), "warning"), words), "field"));
        setFocusTraversable(false);
        // The bar swallows every key while it has the focus, the menus' shortcuts too, so it must never get it.
        setOnShowing(showing -> lookupAll("*").forEach(part -> part.setFocusTraversable(false)));
        setMinHeight(USE_PREF_SIZE);
        setMaxSize(Double.MAX_VALUE, USE_PREF_SIZE);
    }

    /** An empty text closes the bar. */
    public void display(String text) {
        if (text.isEmpty()) {
            hide();
        } else {
            words.setText(text);
            setAccessibleText(text);
            show();
        }
    }

    @Override
    protected double computePrefHeight(double width) {
        return lookup(".notification-bar") instanceof Region bar ? bar.prefHeight(getWidth()) : 0;
    }
}
