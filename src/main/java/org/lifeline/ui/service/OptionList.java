package org.lifeline.ui.service;

import java.util.List;
import java.util.Optional;

/** What a list offers, and which of it is chosen. It is one value, so that the two never disagree. */
public record OptionList<T>(List<T> all, Optional<T> chosen) {
    public static <T> OptionList<T> empty() {
        return new OptionList<>(List.of(), Optional.empty());
    }

    public static <T> OptionList<T> of(List<T> all, T chosen) {
        return new OptionList<>(all, Optional.of(chosen));
    }

    public OptionList<T> choosing(T option) {
        return of(all, option);
    }
}
