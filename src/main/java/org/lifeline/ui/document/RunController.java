package org.lifeline.ui.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import org.lifeline.engine.Progress;
import org.lifeline.model.Basis;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Need;
import org.lifeline.study.Job;
import org.lifeline.study.Review;
import org.lifeline.study.Run;
import org.lifeline.study.Study;
import org.lifeline.ui.shared.Background;
import org.lifeline.ui.shared.FileChoosers;
import org.lifeline.ui.shared.Messages;
import org.lifeline.ui.shared.Services;

/** Simulates the document in the background, and exports the results. */
public final class RunController {
    private final Document document;
    private final FileChoosers choosers;
    private final Background background;
    private final Messages messages;
    private final BooleanProperty running = new SimpleBooleanProperty();
    private final DoubleProperty progress = new SimpleDoubleProperty();
    private AtomicBoolean cancelled = new AtomicBoolean();

    public RunController(Document document, Services services) {
        this.document = document;
        choosers = services.choosers();
        background = services.background();
        messages = services.messages();
        document.onLeavingStudy(this::cancel);
    }

    public ReadOnlyBooleanProperty runningProperty() {
        return running;
    }

    public ReadOnlyDoubleProperty progressProperty() {
        return progress;
    }

    public void run() {
        document.commitTyping();
        Study open = document.studyProperty().get().orElseThrow();
        Study study = document.unsavedProperty().get() ? open.withoutHashes() : open;
        AtomicBoolean stop = new AtomicBoolean();
        cancelled = stop;
        progress.set(0);
        running.set(true);
        messages.status("");
        background.compute(
                () -> simulate(study, stop),
                run -> {
                    running.set(false);
                    if (!stop.get()) {
                        messages.status(String.format(
                                Locale.ROOT,
                                "Simulated in %.2f s",
                                run.elapsed().toMillis() / 1000.0));
                        document.finished(new Document.Outcome(study.contents(), run));
                    }
                },
                failure -> {
                    running.set(false);
                    if (failure instanceof CancellationException) {
                        messages.status("Run cancelled");
                    } else {
                        messages.failure("Nothing was run").accept(failure);
                    }
                });
    }

    public void cancel() {
        cancelled.set(true);
    }

    public void export() {
        Run run = document.outcomeProperty().get().orElseThrow().run();
        choosers.folder(
                        "Export the results to a folder",
                        Optional.of(run.job().project().root()))
                .ifPresent(folder -> {
                    messages.status("Exporting\u2026");
                    background.write(
                            () -> run.write(folder, EnumSet.allOf(Run.Extra.class), Progress.NONE),
                            notes -> messages.status("Results are in " + folder + ". " + String.join(" ", notes)),
                            messages.failure("The results could not be exported"));
                });
    }

    /** The study is checked afresh, so that a run never rests on a check of an earlier state or hazard file. */
    private Run simulate(Study study, AtomicBoolean stop) throws InputException {
        List<Problem> warnings = new ArrayList<>();
        Review review = Review.of(study.recalculated(warnings), warnings);
        Job job = review.job()
                .orElseThrow(() -> new InputException(review.problems().stream()
                        .filter(problem -> problem.stops(Need.SIMULATION))
                        .toList()));
        AtomicInteger shown = new AtomicInteger();
        Run run = job.run(job.usualThreads(), share -> {
            if (stop.get()) {
                throw new CancellationException();
            }
            int thousandths = (int) (1000 * share);
            if (shown.getAndSet(thousandths) != thousandths) {
                Platform.runLater(() -> progress.set(share));
            }
        });
        // Fitted here, so that choosing a basis costs the FX thread nothing.
        Arrays.stream(Basis.values()).forEach(run.results()::fragility);
        return run;
    }
}
