package org.lifeline.ui.service;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A model's notice of something that happens once and leaves no state, such as a request to scroll. */
public final class Signal<T> {
    private final List<Consumer<T>> listeners = new ArrayList<>();

    public void listen(Consumer<T> listener) {
        listeners.add(listener);
    }

    public void send(T event) {
        listeners.forEach(listener -> listener.accept(event));
    }
}
