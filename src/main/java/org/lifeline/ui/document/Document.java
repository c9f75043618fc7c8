package org.lifeline.ui.document;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.lifeline.study.Project;
import org.lifeline.study.Review;
import org.lifeline.study.Run;
import org.lifeline.study.Study;
import org.lifeline.ui.shared.Background;
import org.lifeline.ui.shared.Latest;

/** The study that the window shows, with its problems and its latest results. All pages observe this one object. */
public final class Document {
    /** A finished run, and the study as it was when the run began. */
    public record Outcome(Study study, Run run) {}

    private final ObjectProperty<Optional<Study>> study = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Review>> review = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Outcome>> outcome = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanBinding closed =
            Bindings.createBooleanBinding(() -> study.get().isEmpty(), study);
    private final BooleanBinding stale = Bindings.createBooleanBinding(this::isStale, study, review, outcome);
    private final Latest<Study, Review> reviewer;

    public Document(Background background, Consumer<Throwable> checkFailed) {
        reviewer = new Latest<>(
                background,
                Review::of,
                (reviewed, found) -> {
                    if (study.get().filter(reviewed::equals).isPresent()) {
                        review.set(Optional.of(found));
                    }
                },
                checkFailed);
    }

    /** Shows a study. Results stay if it is the same model file, read again. */
    public void open(Study opened) {
        if (!holds(opened.project())) {
            outcome.set(Optional.empty());
        }
        review.set(Optional.empty());
        study.set(Optional.of(opened));
        reviewer.submit(opened);
    }

    public void close() {
        study.set(Optional.empty());
        review.set(Optional.empty());
        outcome.set(Optional.empty());
    }

    /** Takes a run's results, unless another model has been opened since it began. */
    public void finished(Outcome finished) {
        if (holds(finished.study().project())) {
            outcome.set(Optional.of(finished));
        }
    }

    public ReadOnlyObjectProperty<Optional<Study>> studyProperty() {
        return study;
    }

    /** Empty until the first check of the study is done. */
    public ReadOnlyObjectProperty<Optional<Review>> reviewProperty() {
        return review;
    }

    public ReadOnlyObjectProperty<Optional<Outcome>> outcomeProperty() {
        return outcome;
    }

    public BooleanExpression closedProperty() {
        return closed;
    }

    /** True while the results are of other inputs than the present ones. */
    public BooleanExpression staleProperty() {
        return stale;
    }

    /** The model's own name, or else its file's. */
    public String title() {
        return review.get()
                .flatMap(Review::job)
                .map(job -> job.scenario().modelName())
                .or(() -> study.get().map(open -> open.project().modelName()))
                .orElse("");
    }

    private boolean holds(Project project) {
        return study.get()
                .filter(open -> open.project().model().equals(project.model()))
                .isPresent();
    }

    private boolean isStale() {
        if (outcome.get().isEmpty() || study.get().isEmpty()) {
            return false;
        }
        Outcome ran = outcome.get().get();
        Study now = study.get().get();
        boolean sameHazard = review.get()
                .flatMap(Review::job)
                .map(job -> job.hazard().hasSameIntensities(ran.run().job().hazard()))
                .orElse(review.get().isEmpty());
        return !(sameHazard
                && now.sheets().equals(ran.study().sheets())
                && now.config().equals(ran.study().config()));
    }
}
