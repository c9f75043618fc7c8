package org.lifeline.ui.document;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import org.lifeline.model.Scenario;
import org.lifeline.model.alternative.Alternatives;
import org.lifeline.model.calibration.Baseline;
import org.lifeline.model.check.ModelCheck;
import org.lifeline.model.check.ScenarioCheck;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.map.Backdrop;
import org.lifeline.model.map.LineShapes;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.study.StudySection;
import org.lifeline.study.project.HazardFiles;
import org.lifeline.study.project.Study;
import org.lifeline.study.project.StudyReview;
import org.lifeline.ui.service.BackgroundTasks;
import org.lifeline.ui.service.CancellableProgress;
import org.lifeline.ui.service.Debouncer;
import org.lifeline.ui.service.LatestOnlyWorker;

/** Recalculates and checks the newest state of the document in the background. */
final class Reviewer {
    /** With more components, a check outlasts the gap between quick edits, and would only take the processor from them. */
    private static final int MOST_CHECKED_AT_ONCE = 2000;

    private static final Duration PAUSE = Duration.ofMillis(200);

    /** The sections that a check reads, and those that pages draw a job's diagram from. */
    private static final List<StudySection<?>> SECTIONS_READ =
            List.of(Alternatives.SECTION, Baseline.SECTION, LineShapes.SECTION, Backdrop.SECTION);

    /** The study with its formulas calculated, and what the checks found. */
    record Checked(Study study, StudyReview review, Optional<Document.Baseline> baseline) {}

    final HazardFiles hazardFiles = new HazardFiles();
    final DoubleProperty eventsRead = new SimpleDoubleProperty();

    private final BackgroundTasks background;
    private final LatestOnlyWorker<Study, Checked> worker;
    private final Debouncer pause;
    private Optional<Study> newest = Optional.empty();
    private volatile CancellableProgress reading;
    /** Touched by one check at a time. It seldom changes, so it is not checked anew after each edit. */
    private Optional<Document.Baseline> baseline = Optional.empty();

    /** @param done is given the study as it was submitted, and the outcome */
    Reviewer(BackgroundTasks background, BiConsumer<Study, Checked> done, Consumer<Throwable> failed) {
        this.background = background;
        reading = new CancellableProgress(background, eventsRead);
        worker = new LatestOnlyWorker<>(
                background,
                this::check,
                (typed, found) -> {
                    eventsRead.set(0);
                    done.accept(typed, found);
                },
                failure -> {
                    if (!(failure instanceof CancellationException)) {
                        failed.accept(failure);
                    }
                });
        pause = new Debouncer(background, PAUSE, () -> newest.ifPresent(worker::submit));
    }

    /** True if a check of one serves for the other. */
    static boolean findsTheSame(DocumentContents one, DocumentContents other) {
        return one.withStudyData(other.studyData()).equals(other)
                && SECTIONS_READ.stream().allMatch(section -> one.get(section).equals(other.get(section)));
    }

    void submit(Study study) {
        newest = Optional.of(study);
        if (study.sheets().table(SheetName.COMPONENT_LIST).rows().size() > MOST_CHECKED_AT_ONCE) {
            pause.restart();
        } else {
            pause.cancel();
            worker.submit(study);
        }
    }

    /** Stops reading the hazard file of a study that is being left. */
    void stopReading() {
        pause.cancel();
        reading.cancel();
        reading = new CancellableProgress(background, eventsRead);
    }

    private Checked check(Study typed) {
        try {
            List<Problem> warnings = new ArrayList<>(Alternatives.problemsOfOthers(typed.contents()));
            followBaseline(typed, warnings);
            Study calculated = typed.recalculated();
            return new Checked(calculated, StudyReview.of(calculated, warnings, hazardFiles.source(reading)), baseline);
        } catch (CancellationException left) {
            throw left;
        } catch (InputException uncalculated) {
            return new Checked(typed, StudyReview.failed(uncalculated.problems()), baseline);
        } catch (RuntimeException failure) {
            background.log().add(failure);
            // Listed and not shown in a dialog, which would come back at every keystroke.
            Problem problem = Problem.inFile(
                    typed.project().modelName(),
                    "The program failed while checking the model: " + failure + ".",
                    "Undo the last edit, or save a copy as JSON.");
            return new Checked(typed, StudyReview.failed(List.of(problem)), baseline);
        }
    }

    /** Empty if the config has an error. */
    private static Optional<Scenario> scenarioOf(DocumentContents contents) {
        return new ScenarioCheck(contents.config(), "", contents.sheets(), "").scenario();
    }

    private void followBaseline(Study study, List<Problem> warnings) {
        Optional<DocumentContents> pinned = study.contents().get(Baseline.SECTION);
        if (!pinned.equals(baseline.map(Document.Baseline::contents))) {
            baseline = pinned.flatMap(contents -> {
                ModelCheck.Outcome checked = ModelCheck.check(contents.sheets(), "The baseline");
                if (checked.facility().isEmpty()) {
                    checked.problems().stream()
                            .filter(Problem::isError)
                            .limit(1)
                            .forEach(error -> warnings.add(Problem.warning(
                                    "The baseline",
                                    "It has an error, so it is not in use. " + error.withoutFile(),
                                    "Or pin a new one on the Curves page.")));
                }
                Optional<Scenario> scenario = scenarioOf(contents).or(() -> scenarioOf(study.contents()));
                return checked.facility()
                        .flatMap(facility -> scenario.map(
                                own -> facility.assuming(own.assumptions()).withRatios(own.ratios())))
                        .map(facility -> new Document.Baseline(contents, facility));
            });
        }
    }
}
