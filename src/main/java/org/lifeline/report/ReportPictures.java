package org.lifeline.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifeline.analysis.Results;
import org.lifeline.analysis.compare.Comparison;
import org.lifeline.analysis.cutsets.ComponentImportance;
import org.lifeline.analysis.damage.FocalScenarioDamage;
import org.lifeline.analysis.restoration.DowntimeSavings;
import org.lifeline.analysis.restoration.RestorationFindings;
import org.lifeline.analysis.risk.FacilityRisk;
import org.lifeline.analysis.uncertainty.CurveBands;
import org.lifeline.analysis.uncertainty.LossVariance;
import org.lifeline.analysis.uncertainty.Uncertainty;
import org.lifeline.engine.Progress;
import org.lifeline.figure.ExportSize;
import org.lifeline.figure.Figure;
import org.lifeline.figure.MissingGlyphs;
import org.lifeline.figure.chart.AnnualCostFigures;
import org.lifeline.figure.chart.ComparisonFigures;
import org.lifeline.figure.chart.DowntimeFigures;
import org.lifeline.figure.chart.EventFigures;
import org.lifeline.figure.chart.FocalScenarioFigures;
import org.lifeline.figure.chart.RiskFigures;
import org.lifeline.figure.chart.SystemFigures;
import org.lifeline.figure.chart.UncertaintyFigures;
import org.lifeline.figure.chart.WeakPointFigures;
import org.lifeline.figure.style.ChartStyles;
import org.lifeline.model.FocalScenario;
import org.lifeline.model.Hazard;
import org.lifeline.model.check.TypeDraft;
import org.lifeline.report.findings.ActionFindings;

/** The charts of a run and its analyses, styled and sized for the reports and the figure files. */
public final class ReportPictures {
    /** Three of these fill a page. */
    private static final ExportSize LOW = new ExportSize(160, 68, 8.5, 200);

    final ChartStyles styles;
    final Map<String, ReportFigure> types = new LinkedHashMap<>();
    /** By the focal scenario's index. */
    final List<List<ReportFigure>> damage = new ArrayList<>();
    /** By the focal scenario's index. */
    final SortedMap<Integer, ReportFigure> causes = new TreeMap<>();

    final List<ReportFigure> combined = new ArrayList<>();
    final List<ReportFigure> risk = new ArrayList<>();
    final List<ReportFigure> costs = new ArrayList<>();
    final List<ReportFigure> uncertainty = new ArrayList<>();
    Optional<RestorationPictures> restoration = Optional.empty();

    private final List<ReportFigure> system = new ArrayList<>();
    private final List<ReportFigure> comparison = new ArrayList<>();
    private final Map<String, ReportFigure> weakPoints = new HashMap<>();
    private final Set<String> undrawable = new TreeSet<>();
    private final Set<String> lostNotes = new LinkedHashSet<>();
    private final Results results;
    private final int threads;

    ReportPictures(Results results, ChartStyles styles, int threads) {
        this.results = results;
        this.styles = styles;
        this.threads = threads;
        SystemFigures figures = new SystemFigures(results, Optional.empty());
        List<Figure> charts = new ArrayList<>(List.of(
                figures.fragility(results.scenario().basis()), figures.loss(), figures.output(), figures.lines()));
        if (results.hazard() instanceof Hazard.EventSet) {
            charts.addAll(EventFigures.of(results));
            results.annualRisk().map(EventFigures::lossExceedance).ifPresent(charts::add);
        }
        charts.forEach(chart -> system.add(ReportFigure.of(styles, chart)));
    }

    void addType(TypeDraft type) {
        types.put(type.name(), TypePictures.of(styles, types.size(), type, results));
    }

    void addScenario(FocalScenarioDamage found) {
        damage.add(new FocalScenarioFigures(found)
                .all().stream()
                        .map(figure -> ReportFigure.ofScenario(styles, damage.size(), found.focalScenario(), figure))
                        .toList());
    }

    void addRestoration(RestorationFindings findings) {
        restoration = Optional.of(new RestorationPictures(styles, results.scenario(), findings));
    }

    void addCauses(int index, FocalScenario focal, DowntimeSavings savings) {
        if (!savings.typesThatMatter().isEmpty()) {
            Figure figure = DowntimeFigures.causes(savings, results.scenario(), focal.title());
            causes.put(index, ReportFigure.ofScenario(styles, index, focal, figure));
        }
    }

    void addRisk(ReportContent.Exposure found) {
        FacilityRisk facility = found.facility();
        Figure byType = RiskFigures.types(facility, found.baseline());
        if (found.isOfSite()) {
            risk.add(low(RiskFigures.hazard(facility)));
            risk.add(low(RiskFigures.lossExceedance(facility, found.baseline())));
            risk.add(low(byType));
            IntStream.range(0, facility.states().size())
                    .forEach(state -> risk.add(low(RiskFigures.product(facility, state))));
        } else {
            costs.add(low(byType));
        }
        costs.add(low(AnnualCostFigures.byIntensity(found.costs())));
        AnnualCostFigures.downtimeByType(found.costs(), found.baselineCosts())
                .map(this::low)
                .ifPresent(costs::add);
        found.levee().ifPresent(levee -> {
            String load = results.scenario().measure().label();
            RiskFigures.levee(results.scenario().leveePoints(), load).forEach(figure -> risk.add(low(figure)));
            risk.add(low(RiskFigures.product(levee, load)));
        });
    }

    void addUncertainty(Uncertainty found, LossVariance ranking) {
        CurveBands curves = found.curves().orElseThrow();
        uncertainty.add(low(UncertaintyFigures.fragility(found, curves)));
        uncertainty.add(low(UncertaintyFigures.loss(found, curves)));
        found.annual().ifPresent(annual -> uncertainty.add(low(UncertaintyFigures.rates(found, annual))));
        if (ranking.variance() > 0) {
            uncertainty.add(low(UncertaintyFigures.ranking(ranking)));
        }
    }

    void addWeakPoints(ReportContent.Weakness found) {
        addWeakPoint(WeakPointFigures.importance(found.found(), ComponentImportance.Measure.FUSSELL_VESELY));
        found.rare()
                .filter(estimate -> estimate.samples() > 0)
                .map(WeakPointFigures::convergence)
                .ifPresent(this::addWeakPoint);
    }

    void addStrengthening(ActionFindings.Strengthening found) {
        addWeakPoint(WeakPointFigures.retrofits(
                found.ranking(), found.focalScenario(), results.scenario().money()));
    }

    private void addWeakPoint(Figure figure) {
        if (figure.series().stream().anyMatch(series -> !series.data().isEmpty())) {
            weakPoints.put(figure.name(), low(figure));
        }
    }

    void addComparison(Comparison found) {
        ComparisonFigures figures = new ComparisonFigures(found, false);
        Stream.of(figures.output(), figures.loss())
                .forEach(figure -> comparison.add(ReportFigure.of(styles, "", figure, LOW, ", by alternative")));
    }

    /** One that the user has put together from several charts. */
    public void addCombined(ReportFigure figure) {
        combined.add(figure);
    }

    private ReportFigure low(Figure figure) {
        return ReportFigure.of(styles, "", figure, LOW, "");
    }

    public List<ReportFigure> ofSystem() {
        return system;
    }

    public List<ReportFigure> ofScenarios() {
        return Stream.of(
                        damage.stream().flatMap(List::stream),
                        restoration.stream().flatMap(RestorationPictures::all),
                        causes.values().stream())
                .flatMap(some -> some)
                .toList();
    }

    /** Those of the types, and of the analyses that only a report makes. */
    public List<ReportFigure> ofReport() {
        return Stream.of(types.values(), risk, costs, uncertainty, ofWeakPoints(), comparison)
                .flatMap(Collection::stream)
                .toList();
    }

    List<ReportFigure> ofWeakPoints() {
        return Stream.of("importance", "retrofit_ranking", "rare_event_convergence")
                .flatMap(name -> Stream.ofNullable(weakPoints.get(name)))
                .toList();
    }

    /** All but the combined figures. */
    public Stream<ReportFigure> all() {
        return Stream.of(system, ofScenarios(), ofReport()).flatMap(List::stream);
    }

    Optional<ReportFigure> named(String name) {
        return all().filter(picture -> picture.name().equals(name)).findFirst();
    }

    /** Draws pictures, and remembers the texts that no font could draw. */
    public void draw(List<ReportFigure> pictures, Progress progress) {
        ReportFigure.drawAll(pictures, threads, progress);
        pictures.forEach(picture -> undrawable.addAll(picture.undrawable()));
        pictures.forEach(this::checkNotes);
    }

    void checkNotes(ReportFigure picture) {
        lostNotes.addAll(picture.noteWarnings());
    }

    void addUndrawable(Set<String> texts) {
        undrawable.addAll(texts);
    }

    /** For the author, about the pictures that have been drawn so far. */
    public List<String> warnings() {
        return Stream.concat(fontWarnings().stream(), lostNotes.stream()).toList();
    }

    List<String> fontWarnings() {
        return Stream.concat(styles.warnings().stream(), MissingGlyphs.warnings(undrawable).stream())
                .toList();
    }
}
