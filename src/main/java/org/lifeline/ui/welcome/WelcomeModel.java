package org.lifeline.ui.welcome;

import java.nio.file.Path;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.collections.ObservableList;

/**
 * The state of the Welcome page.
 *
 * @param recent the models opened last, newest first
 * @param zoom that of the whole window, which the logo follows
 */
record WelcomeModel(ObservableList<Path> recent, ReadOnlyDoubleProperty zoom) {}
