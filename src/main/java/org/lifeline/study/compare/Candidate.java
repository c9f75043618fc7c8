package org.lifeline.study.compare;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lifeline.model.alternative.Alternatives;
import org.lifeline.model.calibration.Baseline;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.study.project.Study;

/** One form of a facility to compare, under the name that tables and charts give it. */
public record Candidate(String name, Study study) {
    /** The base, each alternative, and the baseline if one is pinned. */
    public static List<String> namesIn(DocumentContents contents) {
        return Stream.of(
                        Stream.of(Alternatives.BASE),
                        Alternatives.names(contents).stream(),
                        contents.get(Baseline.SECTION).map(pinned -> Alternatives.BASELINE).stream())
                .flatMap(names -> names)
                .toList();
    }

    /** @param name one of {@link #namesIn}, in any case */
    public static Candidate of(Study study, String name) throws InputException {
        Optional<DocumentContents> baseline =
                study.contents().get(Baseline.SECTION).filter(pinned -> name.equalsIgnoreCase(Alternatives.BASELINE));
        if (baseline.isPresent()) {
            return new Candidate(Alternatives.BASELINE, study.with(baseline.get()));
        }
        Study chosen = study.inAlternative(name);
        return new Candidate(chosen.contents().alternativeName().orElse(Alternatives.BASE), chosen);
    }

    /** The problem, with the name before its file's, since the file alone may not hold what is wrong. */
    Problem own(Problem problem) {
        return problem.file().contains(Names.quote(name)) ? problem : problem.within(Names.brief(name));
    }
}
