package org.lifeline.study.export;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lifeline.engine.Progress;
import org.lifeline.figure.Axis;
import org.lifeline.figure.ChartId;
import org.lifeline.figure.Figure;
import org.lifeline.figure.chart.TypeFigures;
import org.lifeline.figure.style.ChartStyles;
import org.lifeline.model.alternative.Alternatives;
import org.lifeline.model.check.TypeDraft;
import org.lifeline.model.config.Setting;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.study.ReportChoices;
import org.lifeline.model.study.ReportDetails;
import org.lifeline.model.study.ReportSection;
import org.lifeline.model.value.AnalysisKind;
import org.lifeline.model.value.Names;
import org.lifeline.report.ReportContent;
import org.lifeline.report.Stationery;
import org.lifeline.study.compare.Candidate;
import org.lifeline.study.project.EventSource;
import org.lifeline.study.project.Job;
import org.lifeline.study.project.Study;
import org.lifeline.study.project.StudyReview;
import org.lifeline.study.run.JobRunner;
import org.lifeline.study.run.Run;

/**
 * The charts of one run, unstyled and by their ids. They are those of the report, with each type's recovery besides. The
 * analyses behind them are made one after another, the quickest first, and only as far as a chart is asked for.
 */
public final class ChartCatalogue {
    private static final List<ReportSection> QUICKEST_FIRST = List.of(
            ReportSection.CURVES,
            ReportSection.LOSS,
            ReportSection.RISK,
            ReportSection.UNCERTAINTY,
            ReportSection.DOWNTIME);
    private static final Set<ReportSection> WITHOUT_CHARTS = Set.of(ReportSection.ASSUMPTIONS, ReportSection.MINUTES);

    final ReportAnalyses analyses;
    final StudyRetrofit retrofit;
    private final Study study;
    private final Function<Progress, EventSource> events;
    private final Once<ReportContent> content = new Once<>();
    private final Deque<ReportSection> waiting = Stream.concat(
                    QUICKEST_FIRST.stream(), Arrays.stream(ReportSection.values()))
            .distinct()
            .filter(section -> !WITHOUT_CHARTS.contains(section))
            .collect(Collectors.toCollection(ArrayDeque::new));
    private final Map<String, ChartCatalogue> alternatives = new ConcurrentHashMap<>();

    /** Replaced whole, so that a chart that is known need not wait for an analysis that is under way. */
    private volatile Map<ChartId, Figure> found = Map.of();

    /**
     * @param study the one that was run, from which its alternatives are made
     * @param events for the alternatives
     */
    public ChartCatalogue(Study study, Run run, Function<Progress, EventSource> events) {
        this(study, new ReportAnalyses(run, Optional.empty()), events);
    }

    ChartCatalogue(Study study, ReportAnalyses analyses, Function<Progress, EventSource> events) {
        this.study = study;
        this.analyses = analyses;
        this.events = events;
        retrofit = new StudyRetrofit(study, analyses, events);
    }

    /** Those that have been worked out so far, in the order of their analyses. */
    public List<ChartId> known() {
        return List.copyOf(found.keySet());
    }

    /** Makes the next analysis; false if there is none left. */
    public synchronized boolean findMore(Progress progress) {
        if (waiting.isEmpty()) {
            return false;
        }
        boolean first = content.ifKnown().isEmpty();
        ReportContent all = content.get(() -> analyses.plainContent(
                ReportChoices.WHOLE,
                Stationery.of(ReportDetails.NONE),
                analyses.job().contents().with(ChartStyles.SECTION, ChartStyles.NONE)));
        Map<ChartId, Figure> more = new LinkedHashMap<>(found);
        if (!first) {
            analyses.addTo(all, waiting.element()::equals, progress);
            if (waiting.element() == ReportSection.RETROFIT) {
                retrofit.charts(all, progress).forEach(figure -> more.put(figure.id(), figure));
            }
            waiting.remove();
        }
        all.pictures()
                .all()
                .flatMap(picture -> picture.figure().stream())
                .filter(figure -> !found.containsKey(figure.id()))
                .flatMap(figure -> Stream.concat(Stream.of(figure), recovery(figure.id()).stream()))
                .forEach(figure -> more.put(figure.id(), figure));
        found = more;
        return true;
    }

    /** Empty if the run has no such chart. */
    public Optional<Figure> find(ChartId id, Progress progress) {
        while (!found.containsKey(id) && findMore(progress)) {
            progress.report(0);
        }
        return Optional.ofNullable(found.get(id));
    }

    /** What the run is of: an alternative's name, or the base's. */
    String ownName() {
        return study.contents().alternativeName().orElse(Alternatives.BASE);
    }

    /** The catalogue of an alternative, which is simulated once, with this run's samples and seed. */
    ChartCatalogue of(String alternative, Progress progress) throws InputException {
        if (alternative.isEmpty() || alternative.equalsIgnoreCase(ownName())) {
            return this;
        }
        ChartCatalogue other = alternatives.get(alternative);
        if (other == null) {
            other = simulate(alternative, progress);
            alternatives.put(alternative, other);
        }
        return other;
    }

    private ChartCatalogue simulate(String alternative, Progress progress) throws InputException {
        Job own = analyses.job();
        progress.begin("Simulating " + Names.brief(alternative));
        Study other = Candidate.of(study, alternative)
                .study()
                .with(Setting.HAZARD_NUM_SAMPLES, own.scenario().samples())
                .with(Setting.RANDOM_SEED, own.scenario().seed());
        StudyReview review = StudyReview.of(other, List.of(), events.apply(progress));
        Job job = review.job()
                .filter(ready -> ready.obstaclesTo(AnalysisKind.SIMULATION).isEmpty())
                .orElseThrow(() -> new InputException(review.problems().stream()
                        .filter(Problem::isError)
                        .map(problem -> problem.within(Names.brief(alternative)))
                        .toList()))
                .withThreads(own.threads());
        Run run = new JobRunner(job).run(job.threads(), other.outputFolder(), progress, Optional.empty());
        run.rows().discard();
        return new ChartCatalogue(other, run, events);
    }

    /** A type's chart with its curves carried along a longer axis. Any other chart has only the values that it has. */
    Figure along(Figure chart, Axis across) {
        if (chart.id().about() != ChartId.About.TYPE) {
            return chart;
        }
        TypeFigures figures = new TypeFigures(type(chart.id()), across, -1);
        Figure damage = figures.damage(List.of());
        return damage.id().equals(chart.id()) ? damage : figures.recovery(across, List.of());
    }

    /** The chart that goes with a type's damage curves, if the type has any recovery. */
    private Optional<Figure> recovery(ChartId damage) {
        if (damage.about() != ChartId.About.TYPE) {
            return Optional.empty();
        }
        TypeDraft type = type(damage);
        Axis time = TypeFigures.time(type, analyses.job().contents().modelTimeUnit());
        return Optional.of(new TypeFigures(type, time, -1).recovery(time, List.of()))
                .filter(figure -> !figure.series().isEmpty());
    }

    private TypeDraft type(ChartId chart) {
        return TypeDraft.of(analyses.job().contents().sheets().table(SheetName.COMP_TYPE_DMG_ALGO), chart.subject());
    }
}
