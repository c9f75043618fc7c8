package org.lifeline.study.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.lifeline.analysis.retrofit.RetrofitChoice;
import org.lifeline.analysis.retrofit.Robustness;
import org.lifeline.engine.Progress;
import org.lifeline.figure.Figure;
import org.lifeline.figure.chart.RetrofitFigures;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.retrofit.RetrofitSetup;
import org.lifeline.report.ReportContent;
import org.lifeline.study.project.EventSource;
import org.lifeline.study.project.Job;
import org.lifeline.study.project.Study;
import org.lifeline.study.retrofit.RetrofitStudy;

/** The best set of a study's own retrofit options, found once for its report and its chart. */
final class StudyRetrofit {
    private static final String SUBJECT = "The retrofit is";

    private final Study study;
    private final ReportAnalyses analyses;
    private final Job job;
    private final Function<Progress, EventSource> events;
    private final RetrofitSetup setup;
    private final Once<RetrofitStudy> search = new Once<>();
    private final Once<RetrofitChoice> choice = new Once<>();
    private final Once<Optional<Robustness>> robustness = new Once<>();

    StudyRetrofit(Study study, ReportAnalyses analyses, Function<Progress, EventSource> events) {
        this.study = study;
        this.analyses = analyses;
        job = analyses.job();
        this.events = events;
        setup = study.contents().get(RetrofitSetup.SECTION);
    }

    void addTo(ReportContent content, Progress progress) {
        if (setup.rows().isEmpty()) {
            return;
        }
        ReportAnalyses.unlessUnusable(SUBJECT, content, () -> {
            RetrofitChoice best = choice(progress);
            RetrofitStudy own = search(progress);
            content.addRetrofit(
                    new ReportContent.PricedRetrofit(best, robustness.get(() -> own.robustness(best, progress))));
            // The options are in study.json, on which the run itself does not depend.
            if (job.hashes().containsKey(job.project().modelName())) {
                study.hashes().forEach(content::addInput);
            }
            own.remarks().stream()
                    .filter(problem -> !problem.isNote())
                    .forEach(problem -> content.warn(problem.message()));
        });
    }

    /** What each budget buys. It needs no trials of the medians. Unusable options give none, and a warning in the content. */
    List<Figure> charts(ReportContent content, Progress progress) {
        List<Figure> charts = new ArrayList<>();
        if (!setup.rows().isEmpty()) {
            ReportAnalyses.unlessUnusable(
                    SUBJECT, content, () -> charts.add(RetrofitFigures.frontier(choice(progress))));
        }
        return charts;
    }

    private RetrofitChoice choice(Progress progress) throws InputException {
        return choice.get(() -> search(progress).within(setup.budget(), analyses::annualRisk, progress));
    }

    private RetrofitStudy search(Progress progress) throws InputException {
        return search.get(() -> new RetrofitStudy(
                study.with(job.contents()), job, RetrofitStudy.Request.of(setup), events.apply(progress), progress));
    }
}
