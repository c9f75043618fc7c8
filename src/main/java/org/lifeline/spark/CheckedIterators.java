package org.lifeline.spark;

import java.io.IOException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lifeline.model.problem.InputException;

/** Spark's iterators over sources that end with null and throw checked exceptions. */
final class CheckedIterators {
    private CheckedIterators() {}

    @FunctionalInterface
    interface Source<T> {
        @Nullable
        T next() throws IOException, InputException;
    }

    static <T> Iterator<T> iterator(Source<T> source) {
        return new Iterator<>() {
            private @Nullable T waiting;
            private boolean ended;

            @Override
            public boolean hasNext() {
                try {
                    if (waiting == null && !ended) {
                        waiting = source.next();
                        ended = waiting == null;
                    }
                    return !ended;
                } catch (IOException | InputException failure) {
                    throw new IllegalStateException(failure);
                }
            }

            @Override
            public T next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                T next = Objects.requireNonNull(waiting);
                waiting = null;
                return next;
            }
        };
    }
}
