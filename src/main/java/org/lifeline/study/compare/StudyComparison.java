package org.lifeline.study.compare;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lifeline.analysis.compare.Comparison;
import org.lifeline.engine.Progress;
import org.lifeline.format.results.ComparisonJson;
import org.lifeline.model.FragilityBasis;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.AnalysisKind;
import org.lifeline.model.value.Names;
import org.lifeline.study.project.EventSource;
import org.lifeline.study.project.Job;
import org.lifeline.study.project.StudyReview;

/**
 * Compares forms of a facility on the same draws. The window and {@code lifeline compare} both call this.
 *
 * @param ofBase the base's problems
 * @param ofOthers the problems that only another form has, and why any form was left out
 */
public record StudyComparison(Comparison comparison, List<Problem> ofBase, List<Problem> ofOthers) {
    /**
     * @param base gives the seed, the samples, the intensities and the focal scenarios to all
     * @param basis empty for the base's own
     * @param threads empty to leave it to the config
     */
    public record Request(
            Candidate base, List<Candidate> others, Optional<FragilityBasis> basis, Optional<Integer> threads) {}

    /** One that has errors, or cannot be compared, is left out. Errors in the base stop all. */
    public static StudyComparison of(Request request, EventSource events, SimulatedForms simulated, Progress progress)
            throws InputException {
        StudyReview review = StudyReview.of(request.base().study(), List.of(), events);
        Job own = review.job()
                .filter(job -> job.obstaclesTo(AnalysisKind.SIMULATION).isEmpty())
                .orElseThrow(() -> new InputException(review.problems().stream()
                        .filter(Problem::isError)
                        .map(request.base()::own)
                        .toList()));
        own.requireLevels();
        Job base = request.threads().map(own::withThreads).orElse(own);
        List<Problem> problems = new ArrayList<>();
        Set<String> known = review.problems().stream().map(Problem::fault).collect(Collectors.toSet());
        CommonTerms terms =
                CommonTerms.of(base, request.basis().orElse(base.scenario().basis()));
        List<String> notes = new ArrayList<>(terms.notes());
        int count = request.others().size() + 1;
        Responses ofBase = simulated.of(base, terms, progress.step(0, count));

        List<Comparison.Compared> compared = new ArrayList<>();
        for (int turn = 1; turn < count; turn++) {
            Candidate candidate = request.others().get(turn - 1);
            StudyReview found = StudyReview.of(candidate.study(), List.of(), events);
            found.problems().stream()
                    .filter(problem -> problem.stops(AnalysisKind.SIMULATION) || !known.contains(problem.fault()))
                    .map(candidate::own)
                    .forEach(problems::add);
            Optional<Job> job = found.job()
                    .filter(ready -> ready.obstaclesTo(AnalysisKind.SIMULATION).isEmpty());
            Optional<String> obstacle = job.isEmpty() ? Optional.of("It has errors.") : terms.obstacleTo(job.get());
            if (obstacle.isPresent()) {
                problems.add(Problem.inFile(
                        Names.brief(candidate.name()), obstacle.get(), "It is left out of the comparison."));
                continue;
            }

            terms.noteOn(candidate.name(), job.get()).ifPresent(notes::add);
            Responses responses = simulated.of(job.get(), terms, progress.step(turn, count));
            responses.problems().stream()
                    .filter(problem -> !ofBase.problems().contains(problem))
                    .map(candidate::own)
                    .forEach(problems::add);
            compared.add(new Comparison.Compared(
                    candidate.name(), responses.money(), responses.curves(), responses.against(ofBase)));
        }
        return new StudyComparison(
                new Comparison(
                        request.base().name(),
                        base.scenario(),
                        terms.basis(),
                        terms.sweep().levels(),
                        ofBase.curves(),
                        compared,
                        notes),
                Stream.concat(review.problems().stream(), ofBase.problems().stream())
                        .toList(),
                problems);
    }

    public List<Problem> problems() {
        return Stream.concat(ofBase.stream(), ofOthers.stream()).toList();
    }

    public void writeJson(OutputStream out) throws IOException {
        ComparisonJson.of(comparison, problems()).writeTo(out);
    }
}
