package org.lifeline.report;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lifeline.analysis.Results;
import org.lifeline.analysis.assumptions.AssumptionEffects;
import org.lifeline.analysis.compare.Comparison;
import org.lifeline.analysis.cutsets.WeakPoints;
import org.lifeline.analysis.damage.FocalScenarioDamage;
import org.lifeline.analysis.impact.EarthquakeAnswer;
import org.lifeline.analysis.impact.EarthquakeOutages;
import org.lifeline.analysis.rare.RareEstimate;
import org.lifeline.analysis.restoration.Restoration;
import org.lifeline.analysis.restoration.RestorationFindings;
import org.lifeline.analysis.retrofit.RetrofitChoice;
import org.lifeline.analysis.retrofit.Robustness;
import org.lifeline.analysis.risk.AnnualCosts;
import org.lifeline.analysis.risk.FacilityRisk;
import org.lifeline.analysis.risk.LeveeRisk;
import org.lifeline.analysis.uncertainty.LossVariance;
import org.lifeline.analysis.uncertainty.Uncertainty;
import org.lifeline.figure.style.ChartStyles;
import org.lifeline.model.EventFootprint;
import org.lifeline.model.check.TypeDraft;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.study.ReportChoices;
import org.lifeline.report.findings.ActionFindings;
import org.lifeline.report.findings.PlaceholderTypes;

/** A run and the analyses that follow from it, as the reports show them. */
public final class ReportContent {

    final Results results;
    final Provenance provenance;
    final ReportPictures pictures;
    final ReportChoices choices;
    final Stationery stationery;
    private final List<FocalScenarioDamage> damages = new ArrayList<>();
    /** Those that an exposed component has, by name. */
    List<TypeDraft> types = List.of();

    private Optional<RestorationFindings> restoration = Optional.empty();
    Optional<Exposure> exposure = Optional.empty();
    Optional<Weakness> weakness = Optional.empty();
    Optional<PricedRetrofit> retrofit = Optional.empty();
    Optional<ActionFindings.Strengthening> strengthening = Optional.empty();
    Optional<EarthquakeAnswer> outages = Optional.empty();
    Optional<Comparison> comparison = Optional.empty();
    Optional<Minutes> minutes = Optional.empty();
    Optional<AssumptionEffects> assumptionEffects = Optional.empty();
    Optional<LossVariance> variance = Optional.empty();
    private Optional<Uncertainty> uncertainty = Optional.empty();

    /** One for each focal scenario, or none. */
    final List<ActionFindings.QuickerRepairs> quickerRepairs = new ArrayList<>();

    final SortedMap<String, String> hashes = new TreeMap<>();

    private final List<String> caveats = new ArrayList<>();
    private final Set<String> placeholders;

    private final long begun = System.nanoTime();

    /** @param hazard where the site's hazard comes from, in words */
    public record Exposure(
            String hazard, AnnualCosts costs, Optional<AnnualCosts> baselineCosts, Optional<LeveeRisk> levee) {
        FacilityRisk facility() {
            return costs.risk();
        }

        Optional<FacilityRisk> baseline() {
            return baselineCosts.map(AnnualCosts::risk);
        }

        /** False for a catalogue, whose repair cost and states the run itself gives. */
        boolean isOfSite() {
            return !facility().ofCatalogue();
        }
    }

    /** What was found about the top event. */
    public record Weakness(WeakPoints found, Optional<RareEstimate> rare) {}

    /**
     * Where the results come from.
     *
     * @param hashes the SHA-256 of each input, by file name
     * @param saved false if the model differs from its file
     * @param notes what a reader should know, beyond the problems in the input
     * @param dataNotes what only a reader of the full tables should know
     */
    public record Provenance(
            DocumentContents contents,
            String version,
            Map<String, String> hashes,
            boolean saved,
            List<Problem> problems,
            List<String> notes,
            List<String> dataNotes,
            Duration simulating,
            Optional<EventFootprint> footprint) {}

    public ReportContent(
            Results results, Provenance provenance, ReportChoices choices, Stationery stationery, int threads) {
        this.choices = choices;
        this.stationery = stationery;
        placeholders = PlaceholderTypes.of(results);

        this.results = results;
        this.provenance = provenance;
        pictures = new ReportPictures(results, ChartStyles.of(provenance.contents()), threads);
        hashes.putAll(provenance.hashes());
    }

    public ReportPictures pictures() {
        return pictures;
    }

    public void addRisk(Exposure found) {
        exposure = Optional.of(found);
        pictures.addRisk(found);
    }

    /** @param ranking for the annual loss or, where there is none, for a focal scenario */
    public void addUncertainty(Uncertainty found, LossVariance ranking) {
        uncertainty = Optional.of(found);
        variance = Optional.of(ranking);
        pictures.addUncertainty(found, ranking);
    }

    public Optional<Uncertainty> uncertainty() {
        return uncertainty;
    }

    public Optional<FacilityRisk> risk() {
        return exposure.filter(Exposure::isOfSite).map(Exposure::facility);
    }

    public void addAssumptionEffects(AssumptionEffects found) {
        assumptionEffects = Optional.of(found);
    }

    public void addWeakPoints(Weakness found) {
        weakness = Optional.of(found);
        pictures.addWeakPoints(found);
    }

    /** The best set of the study's own options, and how it fares over the uncertain medians. */
    public record PricedRetrofit(RetrofitChoice choice, Optional<Robustness> robustness) {}

    public void addRetrofit(PricedRetrofit found) {
        retrofit = Optional.of(found);
    }

    public void addStrengthening(ActionFindings.Strengthening found) {
        strengthening = Optional.of(found);
        pictures.addStrengthening(found);
    }

    public void addComparison(Comparison found) {
        comparison = Optional.of(found);
        pictures.addComparison(found);
    }

    public void addMinutes(Minutes found) {
        minutes = Optional.of(found);
    }

    public void addInput(String file, String sha256) {
        hashes.put(file, sha256);
    }

    public void warn(String caveat) {
        caveats.add(caveat);
    }

    /** Adds the component types' own curves. */
    public void addTypes() {
        types = TypePictures.typesOf(results.facility(), provenance.contents());
        types.forEach(pictures::addType);
    }

    public void addScenario(FocalScenarioDamage damage) {
        damages.add(damage);
        pictures.addScenario(damage);
    }

    public void addRestoration(RestorationFindings findings) {
        restoration = Optional.of(findings);
        pictures.addRestoration(findings);
    }

    public void addOutages(EarthquakeOutages found) {
        outages = Optional.of(new EarthquakeAnswer(found));
    }

    /** Call it for each focal scenario in turn. */
    public void addQuickerRepairs(ActionFindings.QuickerRepairs found) {
        pictures.addCauses(
                quickerRepairs.size(),
                found.focalScenario(),
                found.improvements().savings());
        quickerRepairs.add(found);
    }

    /** The names of the types that stand for no equipment. */
    Set<String> placeholders() {
        return placeholders;
    }

    public List<FocalScenarioDamage> damages() {
        return List.copyOf(damages);
    }

    List<Restoration> restorations() {
        return restoration.map(RestorationFindings::scenarios).orElse(List.of());
    }

    /** What the analyses themselves warn of. */
    public List<String> caveats() {
        return Stream.concat(planCaveats(), caveats.stream()).toList();
    }

    /** About SIRA's plan, which only the full tables hold. */
    private Stream<String> planCaveats() {
        return restorations().stream().flatMap(each -> each.caveat().stream());
    }

    /** All that a reader of the full tables should know. */
    List<String> warnings() {
        return Stream.of(warnings(Problem::message), provenance.dataNotes().stream(), planCaveats())
                .flatMap(some -> some)
                .toList();
    }

    /** Those that bear on what is printed. The remedies are for the author, who has had them from the checks. */
    List<String> warningsOnResults() {
        return warnings(Problem::withoutRemedy).toList();
    }

    private Stream<String> warnings(Function<Problem, String> text) {
        return Stream.of(
                        provenance.notes().stream(),
                        caveats.stream(),
                        pictures.fontWarnings().stream(),
                        provenance.problems().stream()
                                .map(problem -> (problem.isError() ? "Error in " : "") + text.apply(problem)))
                .flatMap(some -> some);
    }

    Duration elapsed() {
        return provenance.simulating().plusNanos(System.nanoTime() - begun);
    }
}
