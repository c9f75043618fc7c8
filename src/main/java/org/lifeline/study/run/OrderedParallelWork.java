package org.lifeline.study.run;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.lifeline.engine.Progress;

/** Does pieces of work on several threads, a few ahead, and hands their results back in order. */
final class OrderedParallelWork<T> implements AutoCloseable {
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(100);

    private final int threads;
    private final ExecutorService pool;
    private final Deque<Future<T>> pending = new ArrayDeque<>();
    private volatile boolean closed;

    OrderedParallelWork(int threads) {
        this.threads = threads;
        pool = Executors.newFixedThreadPool(threads, work -> {
            Thread thread = new Thread(work, "lifeline-events");
            thread.setDaemon(true);
            return thread;
        });
    }

    boolean hasRoom() {
        return pending.size() < threads + 2;
    }

    /** @param work is given a progress that stops it once this is closed */
    void add(Function<Progress, T> work) {
        pending.add(pool.submit(() -> work.apply(share -> {
            if (closed) {
                throw new CancellationException();
            }
        })));
    }

    /** @param meanwhile is run at once and then often, so that it can cancel the wait by throwing */
    T take(Runnable meanwhile) {
        Future<T> next = pending.remove();
        while (true) {
            meanwhile.run();
            try {
                return next.get(BETWEEN_LOOKS.toMillis(), TimeUnit.MILLISECONDS);
            } catch (TimeoutException notYet) {
                // Time for another look.
            } catch (InterruptedException stopped) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            } catch (ExecutionException failed) {
                if (failed.getCause() instanceof Error error) {
                    throw error;
                }
                throw failed.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(failed);
            }
        }
    }

    @Override
    public void close() {
        closed = true;
        pool.shutdownNow();
    }
}
