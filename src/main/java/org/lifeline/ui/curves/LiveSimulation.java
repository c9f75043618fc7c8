package org.lifeline.ui.curves;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.util.Duration;
import org.lifeline.study.calibration.LiveResponse;
import org.lifeline.ui.service.LatestOnlyWorker;
import org.lifeline.ui.service.Services;

/** Keeps the facility's response up with the curves: a quick answer to the newest edit, and a sharp one when the edits pause. */
final class LiveSimulation {
    private static final Duration REST = Duration.millis(250);

    /** More answers a second than this allows would cost the dragged curve its frames. */
    private static final Duration BREATH = Duration.millis(70);

    private final PauseTransition breath = new PauseTransition(BREATH);
    private boolean deferred;
    private final LiveResponse response = new LiveResponse();
    private final LatestOnlyWorker<LiveResponse.Request, Optional<LiveResponse.Answer>> worker;
    private final PauseTransition rest = new PauseTransition(REST);
    private volatile Optional<LiveResponse.Request> newest = Optional.empty();
    private final ObjectProperty<Optional<LiveResponse.Answer>> answer = new SimpleObjectProperty<>(Optional.empty());

    LiveSimulation(Services services) {
        worker = new LatestOnlyWorker<>(
                services.background(),
                this::simulate,
                this::answered,
                services.messages().failure("The facility could not be simulated"));
        breath.setOnFinished(finished -> Platform.runLater(() -> {
            if (deferred) {
                submit();
            }
        }));
        rest.setOnFinished(finished -> newest.ifPresent(request -> worker.submit(request.sharpened())));
    }

    ReadOnlyObjectProperty<Optional<LiveResponse.Answer>> answerProperty() {
        return answer;
    }

    /** With no request there is no answer, since an old one would be wrong. */
    void ask(Optional<LiveResponse.Request> request) {
        if (request.isPresent() && newest.filter(request.get()::asksTheSame).isPresent()) {
            return;
        }
        newest = request;
        rest.stop();
        deferred = true;
        if (request.isEmpty() || breath.getStatus() != Animation.Status.RUNNING) {
            submit();
        }
    }

    private void submit() {
        deferred = false;
        breath.playFromStart();
        newest.ifPresentOrElse(worker::submit, () -> answer.set(Optional.empty()));
    }

    private Optional<LiveResponse.Answer> simulate(LiveResponse.Request request) {
        try {
            return Optional.of(response.answer(request, share -> {
                if (request.sharp() && !isNewest(request)) {
                    throw new CancellationException();
                }
            }));
        } catch (CancellationException overtaken) {
            return Optional.empty();
        }
    }

    /** A quick answer that has been overtaken is still shown, or nothing would move during a drag. */
    private void answered(LiveResponse.Request request, Optional<LiveResponse.Answer> found) {
        if (found.isPresent() && newest.isPresent() && (!request.sharp() || isNewest(request))) {
            answer.set(found);
        }
        if (!request.sharp() && isNewest(request)) {
            rest.playFromStart();
        }
    }

    private boolean isNewest(LiveResponse.Request request) {
        return newest.filter(request::asksTheSame).isPresent();
    }
}
