package org.lifeline.ui.service;

import javafx.beans.value.ObservableValue;

/** Helpers for JavaFX's observable values. */
public final class Observables {
    private Observables() {}

    /** Runs the action now, and whenever one of the values changes. */
    public static void follow(Runnable action, ObservableValue<?>... values) {
        for (ObservableValue<?> value : values) {
            value.addListener((changed, before, after) -> action.run());
        }
        action.run();
    }
}
