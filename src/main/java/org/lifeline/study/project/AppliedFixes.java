package org.lifeline.study.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.lifeline.model.check.ModelCheck;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;

/** A study after every fix that is certain, and the problems that those fixes mended. */
public record AppliedFixes(Study study, List<Problem> mended) {
    /** Each fix removes its problem, so this only guards against one that would not. */
    private static final int MOST_FIXES = 1000;

    /** Applies one fix at a time, since each belongs to the worksheets in which its problem was found. */
    public static AppliedFixes of(Study faulty) throws InputException {
        Study study = faulty;
        List<Problem> mended = new ArrayList<>();
        while (mended.size() < MOST_FIXES) {
            Optional<Problem> next = ModelCheck.check(
                            study.sheets(), study.project().modelName())
                    .problems()
                    .stream()
                    .filter(problem -> problem.fix() != null && problem.fix().certain())
                    .findFirst();
            if (next.isEmpty()) {
                break;
            }
            mended.add(next.get());
            study = study.with(Objects.requireNonNull(next.get().fix())
                            .edit()
                            .change()
                            .apply(study.contents()))
                    .recalculated();
        }
        return new AppliedFixes(study, mended);
    }
}
