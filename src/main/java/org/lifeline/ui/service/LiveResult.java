package org.lifeline.ui.service;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lifeline.engine.Progress;
import org.lifeline.model.problem.InputException;

/** A result that is computed anew in the background whenever its input changes. A newer input stops the work on an older one. */
public final class LiveResult<I, O> {
    private final BackgroundTasks background;
    private final Work<I, O> work;
    private final LatestOnlyWorker<Attempt<I>, Optional<Outcome<O>>> worker;
    private final ObjectProperty<Optional<O>> result = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty failure = new SimpleStringProperty("");
    private final ObjectProperty<Optional<InputException>> refusal = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty busy = new SimpleBooleanProperty();
    private final DoubleProperty progress = new SimpleDoubleProperty();
    private Optional<Attempt<I>> newest = Optional.empty();

    /** What makes the result. */
    @FunctionalInterface
    public interface Work<I, O> {
        O on(I input, Progress progress) throws InputException;
    }

    private record Attempt<I>(I input, CancellableProgress job) {}

    private record Outcome<O>(Optional<O> result, String failure, Optional<InputException> refusal) {}

    public LiveResult(Services services, Work<I, O> work) {
        this.work = work;
        background = services.background();
        worker = new LatestOnlyWorker<>(
                services.background(),
                this::attempt,
                this::finish,
                thrown -> newest.ifPresent(attempt -> finish(
                        attempt,
                        Optional.of(new Outcome<>(Optional.empty(), Messages.describe(thrown), Optional.empty())))));
    }

    /** With no input there is no result. The same input again changes nothing. */
    public void ask(Optional<I> input) {
        if (input.equals(newest.map(Attempt::input))) {
            return;
        }
        if (input.isEmpty()) {
            stop();
            return;
        }
        cancel();
        newest = input.map(own -> new Attempt<>(own, new CancellableProgress(background, progress)));
        busy.set(true);
        refusal.set(Optional.empty());
        newest.ifPresent(worker::submit);
    }

    public Optional<I> input() {
        return newest.map(Attempt::input);
    }

    /** The fault in the input, if that is why there is no result. */
    public ReadOnlyObjectProperty<Optional<InputException>> refusalProperty() {
        return refusal;
    }

    /** Stops the work and drops the result, which is of an earlier input. */
    public void stop() {
        cancel();
        newest = Optional.empty();
        busy.set(false);
        refusal.set(Optional.empty());
        failure.set("");
        result.set(Optional.empty());
    }

    /** While {@link #busyProperty()} is true, it is that of an earlier input. */
    public ReadOnlyObjectProperty<Optional<O>> resultProperty() {
        return result;
    }

    public Optional<O> result() {
        return result.get();
    }

    /** Why there is no result; empty if there is one. */
    public ReadOnlyStringProperty failureProperty() {
        return failure;
    }

    public ReadOnlyBooleanProperty busyProperty() {
        return busy;
    }

    public ReadOnlyDoubleProperty progressProperty() {
        return progress;
    }

    public void showProgressIn(PendingModel model) {
        model.busy.bind(busy);
        model.progress.bind(progress);
    }

    private void cancel() {
        newest.ifPresent(attempt -> attempt.job().cancel());
    }

    private Optional<Outcome<O>> attempt(Attempt<I> attempt) {
        try {
            attempt.job().report(0);
            return Optional.of(
                    new Outcome<>(Optional.of(work.on(attempt.input(), attempt.job())), "", Optional.empty()));
        } catch (InputException unusable) {
            return Optional.of(new Outcome<>(Optional.empty(), Messages.describe(unusable), Optional.of(unusable)));
        } catch (CancellationException overtaken) {
            return Optional.empty();
        }
    }

    private void finish(Attempt<I> attempt, Optional<Outcome<O>> outcome) {
        outcome.filter(own -> !attempt.job().isCancelled()).ifPresent(own -> {
            refusal.set(own.refusal());
            failure.set(own.failure());
            result.set(own.result());
            busy.set(false);
        });
    }
}
