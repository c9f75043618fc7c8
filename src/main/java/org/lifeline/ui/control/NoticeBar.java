package org.lifeline.ui.control;

import javafx.scene.layout.Region;
import org.controlsfx.control.NotificationPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A strip that slides open with a warning. It takes room of its own, so that it covers none of the work. */
public final class NoticeBar extends NotificationPane {
    public NoticeBar(String id) {
        setId(id);
        setGraphic(Nodes.styled(new FontIcon(Feather.ALERT_TRIANGLE), "warning"));
        setFocusTraversable(false);
        setMinHeight(USE_PREF_SIZE);
    }

    @Override
    protected double computePrefHeight(double width) {
        return lookup(".notification-bar") instanceof Region bar ? bar.prefHeight(getWidth()) : 0;
    }
}
