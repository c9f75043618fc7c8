package org.lifeline.ui.welcome;

import org.lifeline.ui.document.FileController;
import org.lifeline.ui.service.Preferences;

/** The ways to start that the Welcome page offers. They are those of the File menu. */
public final class WelcomeController {
    private final WelcomeModel model;
    private final FileController files;

    public WelcomeController(FileController files, Preferences preferences) {
        this.files = files;
        model = new WelcomeModel(preferences.recent(), preferences.zoomProperty());
    }

    WelcomeModel model() {
        return model;
    }

    FileController files() {
        return files;
    }
}
