package org.lifeline.ui.problems;

import java.util.List;
import java.util.Optional;
import org.lifeline.model.problem.Fix;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.study.project.Study;
import org.lifeline.study.project.StudyReview;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.Observables;

/** Lists the problems of the latest check, and applies the fixes that they offer. */
public final class ProblemsController {
    private final ProblemsModel model = new ProblemsModel();
    private final Document document;

    public ProblemsController(Document document) {
        this.document = document;
        model.outOfDate.bind(document.checkingProperty());
        Observables.follow(this::list, document.reviewProperty());
        document.reviewProperty().addListener((changed, before, after) -> {
            if (before.isEmpty()) {
                after.ifPresent(this::foldOrOpen);
            }
        });
    }

    public ProblemsModel model() {
        return model;
    }

    /** A fix names rows by their place, so it is applied only to the contents in which its problem was found. */
    void fix(Problem problem) {
        document.commitTyping();
        Fix fix = problem.fix();
        if (fix != null && !document.checkingProperty().get()) {
            document.apply(fix.edit());
        }
    }

    private void list() {
        Optional<StudyReview> review = document.reviewProperty().get();
        model.problems.setAll(review.map(StudyReview::problems).orElse(List.of()));
        model.first.set(model.problems.stream().findFirst());
        model.tally.set(
                model.problems.isEmpty()
                        ? ""
                        : model.problems.stream().allMatch(Problem::isNote)
                                ? Names.count(model.problems.size(), "note")
                                : review.orElseThrow().tally());
        model.placeholder.set(review.isEmpty() ? "Checking\u2026" : "No problems in the model or its config.");
    }

    /** Only a file that cannot be run opens the panel by itself. While a model is being built, errors are to be expected. */
    private void foldOrOpen(StudyReview first) {
        model.shownProperty()
                .set(first.count(Problem.Severity.ERROR) > 0
                        && document.studyProperty().get().filter(Study::hasFile).isPresent());
    }
}
