package org.lifeline.curve.fit;

import java.util.Objects;

/** The data cannot fix a curve. The message says why. */
public final class NoFitException extends Exception {
    private final String remedy;

    NoFitException(String reason, String remedy) {
        super(reason);
        this.remedy = remedy;
    }

    public String reason() {
        return Objects.requireNonNull(getMessage());
    }

    public String remedy() {
        return remedy;
    }
}
