package org.lifeline.model;

import java.util.Locale;

/** What decides the system's damage state. */
public enum FragilityBasis {
    LOSS("economic loss"),
    OUTPUT("lost output"),
    CLASS_FAILURE("component class failure");

    private final String description;

    FragilityBasis(String description) {
        this.description = description;
    }

    /** The name in configs and output files. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String description() {
        return description;
    }
}
