package org.lifeline.ui.curves;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.lifeline.figure.Figure;
import org.lifeline.figure.chart.SystemFigures;
import org.lifeline.study.calibration.LiveResponse;
import org.lifeline.ui.service.Debouncer;
import org.lifeline.ui.service.LatestOnlyWorker;
import org.lifeline.ui.service.Services;

/** Schedules the facility's simulations: a quick one of few samples for the newest edit, and a sharp one of many when the edits pause. */
final class LiveSimulation {
    private static final Duration PAUSE_BEFORE_SHARP = Duration.ofMillis(250);

    private final LiveResponse response = new LiveResponse();
    private final ObjectProperty<Optional<Charted>> answer = new SimpleObjectProperty<>(Optional.empty());
    private final LatestOnlyWorker<LiveResponse.Request, Optional<Charted>> worker;
    private final Debouncer pause;
    private volatile Optional<LiveResponse.Request> newest = Optional.empty();

    /** An answer with its figures, which are made in the background too. */
    record Charted(LiveResponse.Answer answer, Figure fragility, Figure lossAndOutput) {}

    LiveSimulation(Services services) {
        worker = new LatestOnlyWorker<>(
                services.background(),
                this::simulate,
                this::answered,
                services.messages().failure("The facility could not be simulated"));
        pause = new Debouncer(
                services.background(),
                PAUSE_BEFORE_SHARP,
                () -> newest.ifPresent(request -> worker.submit(request.sharpened())));
    }

    ReadOnlyObjectProperty<Optional<Charted>> answerProperty() {
        return answer;
    }

    /** With no request there is no answer, since an old one would be wrong. */
    void ask(Optional<LiveResponse.Request> request) {
        if (request.isPresent() && isNewest(request.get())) {
            return;
        }
        newest = request;
        pause.cancel();
        request.ifPresentOrElse(worker::submit, () -> answer.set(Optional.empty()));
    }

    private Optional<Charted> simulate(LiveResponse.Request request) {
        try {
            LiveResponse.Answer found = response.answer(request, share -> {
                if (request.sharp() && !isNewest(request)) {
                    throw new CancellationException();
                }
            });
            SystemFigures figures = new SystemFigures(
                    found.now(), found.baseline().map(results -> new SystemFigures.Other("Baseline", results)));
            return Optional.of(
                    new Charted(found, figures.exceedance(found.basis()).marking(List.of()), figures.lossAndOutput()));
        } catch (CancellationException overtaken) {
            return Optional.empty();
        }
    }

    /** A quick answer that has been overtaken is still shown, or nothing would move during a drag. */
    private void answered(LiveResponse.Request request, Optional<Charted> found) {
        if (found.isPresent() && newest.isPresent() && (!request.sharp() || isNewest(request))) {
            answer.set(found);
        }
        if (!request.sharp() && isNewest(request)) {
            pause.restart();
        }
    }

    private boolean isNewest(LiveResponse.Request request) {
        return newest.filter(request::asksTheSame).isPresent();
    }
}
