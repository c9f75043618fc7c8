package org.lifeline.study.retrofit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.collections4.map.LRUMap;
import org.lifeline.analysis.retrofit.OptionSets;
import org.lifeline.analysis.retrofit.RetrofitModels;
import org.lifeline.engine.Progress;
import org.lifeline.model.Facility;
import org.lifeline.model.check.ModelCheck;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.retrofit.RetrofitOption;
import org.lifeline.model.value.AnalysisKind;
import org.lifeline.model.value.Names;
import org.lifeline.study.project.EventSource;
import org.lifeline.study.project.Job;
import org.lifeline.study.project.Study;
import org.lifeline.study.project.StudyReview;
import org.lifeline.study.risk.Catalogues;

/**
 * Builds the facility with each option by the very edits that would save it as an alternative. What an option changes is then
 * read from the result, so the search and a saved set cannot differ.
 */
final class OptionModels implements RetrofitModels {
    private static final int FORMS_KEPT = 64;

    private final Study study;
    private final EventSource events;
    private final List<RetrofitOption> options;
    private final long alternatives;
    private final Form base;
    private final OptionSets sets;
    private final Map<Long, Optional<Form>> forms = new LRUMap<>(FORMS_KEPT);

    /** @param remarks gets a note on each group of options that exclude each other */
    OptionModels(
            Study study,
            Job job,
            EventSource events,
            List<RetrofitOption> options,
            List<Problem> remarks,
            Progress progress)
            throws InputException {
        this.study = study;
        this.events = events;
        this.options = options;
        alternatives = IntStream.range(0, options.size())
                .filter(option -> !options.get(option).alternatives().isEmpty())
                .mapToLong(OptionSets::only)
                .sum();
        Map<Integer, Facility> alone = new HashMap<>();
        List<OptionReach> reaches = new ArrayList<>();
        for (int place = 0; place < options.size(); place++) {
            progress.report((double) place / options.size());
            RetrofitOption option = options.get(place);
            Facility changed = OptionSets.holds(alternatives, place)
                    ? AlternativeTerms.checked(option, review(OptionSets.only(place)), job, remarks)
                            .facility()
                    : facility(edited(study, option), option, job);
            alone.put(place, changed);
            reaches.add(OptionReach.of(option, job.facility(), changed));
        }
        alone.keySet().removeIf(place -> OptionSets.holds(alternatives, place));
        base = new Form(job.facility(), job.scenario(), job.hazard(), Map.copyOf(alone));
        sets = OptionReach.sets(reaches, remarks);
    }

    @Override
    public OptionSets sets() {
        return sets;
    }

    @Override
    public long alternatives() {
        return alternatives;
    }

    @Override
    public synchronized Optional<Form> form(long chosen) {
        return chosen == 0 ? Optional.of(base) : forms.computeIfAbsent(chosen, this::build);
    }

    private Optional<Form> build(long chosen) {
        try {
            Optional<Job> job = review(chosen)
                    .job()
                    .filter(own -> own.obstaclesTo(AnalysisKind.SIMULATION).isEmpty());
            if (job.isEmpty()) {
                return Optional.empty();
            }
            Study changed = study.with(job.get().contents());
            Map<Integer, Facility> withOption = new HashMap<>();
            for (int place : base.withOption().keySet()) {
                if ((sets.options().get(place).excludes() & chosen) == 0) {
                    withOption.put(place, facility(edited(changed, options.get(place)), options.get(place), job.get()));
                }
            }
            return Optional.of(new Form(
                    job.get().facility(), job.get().scenario(), job.get().hazard(), withOption));
        } catch (InputException unusable) {
            // Each of them passed alone, so it is these options together that cannot be built.
            return Optional.empty();
        }
    }

    private StudyReview review(long chosen) throws InputException {
        Study changed =
                edited(study, OptionSets.members(chosen).mapToObj(options::get).toArray(RetrofitOption[]::new));
        return StudyReview.of(changed, List.of(), events);
    }

    private static Study edited(Study study, RetrofitOption... done) throws InputException {
        Study changed =
                study.with(RetrofitOption.carryOut(List.of(done)).change().apply(study.contents()));
        return changed.sheets().hasFormulas() ? changed.recalculated() : changed;
    }

    /** @param before the job that the option is carried out in, whose ratios and events serve the result */
    private static Facility facility(Study changed, RetrofitOption option, Job before) throws InputException {
        ModelCheck.Outcome outcome =
                ModelCheck.check(changed.sheets(), changed.project().modelName());
        Facility facility = outcome.facility()
                .map(built -> built.withRatios(before.facility().ratios()))
                .orElseThrow(() -> new InputException(outcome.problems().stream()
                        .filter(Problem::isError)
                        .map(problem -> problem.within("With " + Names.quote(option.name())))
                        .toList()));
        AlternativeTerms.requireMeasures(option, facility, before, Catalogues.givesRisk(before));
        return facility;
    }
}
