package org.lifeline.model;

import java.util.Locale;

/** The quantity that decides the whole system's damage state: its loss, its lost output, or its failed classes. */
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
