package org.lifeline.engine;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** Spreads numbered pieces of work over some threads. No result depends on their number. */
public final class Workers {

    private Workers() {}

    /**
     * Does a piece of work for each number below the count, and returns once all are done or one has failed.
     *
     * @param workspace makes what one thread works with. It is given an action that throws if the work is to stop
     */
    public static <W> void forEach(
            int count, int threads, Progress progress, Function<Runnable, W> workspace, ObjIntConsumer<W> work) {
        AtomicInteger next = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        AtomicBoolean failed = new AtomicBoolean();
        Thread caller = Thread.currentThread();
        // Only the calling thread reports, and the others stop when it does.
        Runnable look = () -> {
            if (failed.get()) {
                throw new CancellationException();
            }
            if (Thread.currentThread().equals(caller)) {
                progress.report((double) done.get() / count);
            }
        };
        Runnable worker = () -> {
            W own = workspace.apply(look);
            for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                look.run();
                work.accept(own, index);
                done.incrementAndGet();
            }
        };
        onThreads(Math.min(threads, count), worker, () -> failed.set(true));
    }

    /**
     * Runs the work on this thread and on others, so many in all. Once all have ended, it throws the first failure.
     *
     * @param stop is run after a failure, to make the other threads end soon
     */
    static void onThreads(int threads, Runnable work, Runnable stop) {
        AtomicReference<Throwable> failure = new AtomicReference<>();
        Runnable worker = () -> {
            try {
                work.run();
            } catch (RuntimeException | Error thrown) {
                failure.compareAndSet(null, thrown);
                stop.run();
            }
        };
        List<CompletableFuture<Void>> others = IntStream.range(1, threads)
                .mapToObj(any -> CompletableFuture.runAsync(worker, Workers::startThread))
                .toList();
        worker.run();
        others.forEach(CompletableFuture::join);
        if (failure.get() instanceof RuntimeException thrown) {
            throw thrown;
        }
        if (failure.get() instanceof Error thrown) {
            throw thrown;
        }
    }

    /**
     * The results of a piece of work for each number below the count, in order.
     *
     * @param work is given the number, and a progress to report to so that it can be stopped
     */
    public static <T> List<T> map(int count, int threads, Progress progress, BiFunction<Integer, Progress, T> work) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        Workers.<Progress>forEach(
                count,
                threads,
                progress,
                look -> share -> look.run(),
                (own, index) -> results.set(index, work.apply(index, own)));
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }

    private static void startThread(Runnable work) {
        Thread thread = new Thread(work, "lifeline-worker");
        thread.setDaemon(true);
        thread.start();
    }
}
