package org.lifeline.report;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifeline.analysis.Results;
import org.lifeline.analysis.cutsets.Importance;
import org.lifeline.analysis.cutsets.Retrofit;
import org.lifeline.analysis.cutsets.WeakPoints;
import org.lifeline.analysis.damage.OccasionDamage;
import org.lifeline.analysis.rare.RareEstimate;
import org.lifeline.analysis.restoration.Restoration;
import org.lifeline.analysis.restoration.RestorationFit;
import org.lifeline.analysis.risk.FacilityRisk;
import org.lifeline.analysis.risk.LeveeRisk;
import org.lifeline.engine.Progress;
import org.lifeline.figure.Axis;
import org.lifeline.figure.Figure;
import org.lifeline.figure.MissingGlyphs;
import org.lifeline.figure.Paper;
import org.lifeline.figure.chart.EventFigures;
import org.lifeline.figure.chart.OccasionFigures;
import org.lifeline.figure.chart.RestorationFigures;
import org.lifeline.figure.chart.RiskFigures;
import org.lifeline.figure.chart.SystemFigures;
import org.lifeline.figure.chart.TypeFigures;
import org.lifeline.figure.chart.WeakPointFigures;
import org.lifeline.model.Component;
import org.lifeline.model.Facility;
import org.lifeline.model.Hazard;
import org.lifeline.model.Occasion;
import org.lifeline.model.Scenario;
import org.lifeline.model.check.TypeDraft;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.Contents;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.value.Names;

/** A run and the analyses that follow from it, as the reports and the figure files show them. */
public final class Dossier {
    private static final int MOST_TYPES_DRAWN = 60;
    private static final Paper LOW = new Paper(160, 76, 8.5, 200);
    private static final Paper STRIP = new Paper(160, 62, 8, 170);

    final Results results;
    final Provenance provenance;
    final List<Plate> systemPlates = new ArrayList<>();
    final Map<String, Plate> typePlates = new LinkedHashMap<>();
    final List<Case> cases = new ArrayList<>();
    final List<Plate> fitPlates = new ArrayList<>();

    /** Those that an exposed component has, by name. */
    List<TypeDraft> types = List.of();

    List<RestorationFit> fits = List.of();
    Optional<Exposure> exposure = Optional.empty();
    Optional<Weakness> weakness = Optional.empty();
    final List<Plate> riskPlates = new ArrayList<>();
    final List<Plate> weakPlates = new ArrayList<>();
    final SortedMap<String, String> hashes = new TreeMap<>();

    private final List<String> caveats = new ArrayList<>();
    private final Set<String> undrawable = new TreeSet<>();
    private final long begun = System.nanoTime();

    /** @param hazard where the site's hazard comes from, in words */
    public record Exposure(
            String hazard, FacilityRisk facility, Optional<FacilityRisk> baseline, Optional<LeveeRisk> levee) {}

    /** What was found about the top event. */
    public record Weakness(WeakPoints found, List<Retrofit> retrofits, Optional<RareEstimate> rare) {}

    /**
     * Where the results come from.
     *
     * @param hashes the SHA-256 of each input, by file name
     * @param saved false if the model differs from its file
     * @param notes what a reader should know, beyond the problems in the input
     */
    public record Provenance(
            Contents contents,
            String version,
            Map<String, String> hashes,
            boolean saved,
            List<Problem> problems,
            List<String> notes,
            Duration simulating) {}

    /** One occasion's findings. */
    record Case(
            OccasionDamage damage,
            List<Plate> damagePlates,
            Optional<Restoration> restoration,
            List<Plate> restorationPlates) {}

    public Dossier(Results results, Provenance provenance) {
        this.results = results;
        this.provenance = provenance;
        hashes.putAll(provenance.hashes());
        SystemFigures system = new SystemFigures(results, Optional.empty());
        Stream.of(system.fragility(results.scenario().basis()), system.loss(), system.output(), system.lines())
                .map(Plate::of)
                .forEach(systemPlates::add);
        if (results.hazard() instanceof Hazard.EventSet) {
            Stream.concat(
                            EventFigures.of(results).stream(),
                            results.annualRisk().map(EventFigures::lossExceedance).stream())
                    .map(Plate::of)
                    .forEach(systemPlates::add);
        }
    }

    public void addRisk(Exposure found) {
        exposure = Optional.of(found);
        List<Figure> figures = new ArrayList<>();
        FacilityRisk risk = found.facility();
        figures.addAll(List.of(
                RiskFigures.hazard(risk),
                RiskFigures.lossExceedance(
                        risk.lossExceedance(), found.baseline().map(FacilityRisk::lossExceedance), ""),
                RiskFigures.types(risk, found.baseline())));
        IntStream.range(0, risk.states().size()).forEach(state -> figures.add(RiskFigures.product(risk, state)));
        found.levee().ifPresent(levee -> {
            figures.addAll(RiskFigures.levee(
                    results.scenario().leveePoints(),
                    results.scenario().measure().label()));
            figures.add(RiskFigures.product(levee, results.scenario().measure().label()));
        });
        figures.forEach(figure -> riskPlates.add(Plate.of("", figure, LOW, "")));
    }

    public void addWeakPoints(Weakness found) {
        weakness = Optional.of(found);
        Stream.concat(
                        Stream.of(
                                        WeakPointFigures.importance(found.found(), Importance.Measure.FUSSELL_VESELY),
                                        WeakPointFigures.retrofits(
                                                found.retrofits(),
                                                found.found().cuts().occasion()))
                                .filter(figure -> !figure.up().rows().isEmpty()),
                        found
                                .rare()
                                .filter(estimate -> estimate.samples() > 0)
                                .map(WeakPointFigures::convergence)
                                .stream())
                .forEach(figure -> weakPlates.add(Plate.of("", figure, LOW, "")));
    }

    public void addInput(String file, String sha256) {
        hashes.put(file, sha256);
    }

    public void warn(String caveat) {
        caveats.add(caveat);
    }

    /** Adds the component types' own curves. */
    public void addTypes() {
        Table curves = provenance.contents().sheets().table(SheetName.COMP_TYPE_DMG_ALGO);
        types = results.facility().components().stream()
                .filter(Component::isDamageable)
                .map(component -> component.type().name())
                .distinct()
                .sorted(Names.NATURAL_ORDER)
                .limit(MOST_TYPES_DRAWN)
                .map(name -> TypeDraft.of(curves, name))
                .toList();
        for (TypeDraft type : types) {
            Figure figure = new TypeFigures(
                            type,
                            Axis.of(
                                    results.scenario().measure().label(),
                                    type.span(results.hazard().span())),
                            -1)
                    .damage(List.of());
            typePlates.put(
                    type.name(),
                    Plate.of(
                            Plate.prefix("type", typePlates.size(), type.name()),
                            figure.titled(Names.brief(type.name()), ""),
                            STRIP,
                            ": damage curves"));
        }
    }

    /**
     * Analyses the focal scenarios.
     *
     * @param planned false if the repairs cannot be planned
     */
    public void addScenarios(boolean planned, Progress progress) {
        Facility facility = results.facility();
        Scenario scenario = results.scenario();
        List<Integer> streams = Restoration.usualStreams(scenario);
        for (Occasion occasion : Occasion.focal(results.hazard(), scenario)) {
            Function<Figure, Plate> plate = figure -> Plate.of(
                    Plate.prefix("scenario", cases.size(), occasion.key()),
                    figure,
                    Paper.PAGE,
                    " (" + Names.brief(occasion.title()) + ")");
            OccasionDamage damage = OccasionDamage.of(results, occasion, progress);
            Optional<Restoration> restoration = planned
                    ? Optional.of(Restoration.of(
                            facility,
                            scenario,
                            occasion,
                            streams,
                            Restoration.usualSamples(facility, scenario),
                            progress))
                    : Optional.empty();
            cases.add(new Case(
                    damage,
                    new OccasionFigures(damage).all().stream().map(plate).toList(),
                    restoration,
                    restoration.map(RestorationFigures::new).stream()
                            .flatMap(figures -> Stream.concat(
                                    Stream.of(figures.capacity(streams)),
                                    streams.stream().map(figures::gantt)))
                            .map(plate)
                            .toList()));
        }
        if (planned && scenario.isOn(Setting.SWITCH_FIT_RESTORATION_DATA)) {
            fits = RestorationFit.of(facility, scenario, results.hazard(), streams, progress);
            streams.forEach(count -> fitPlates.add(Plate.of(RestorationFigures.fits(fits, count, scenario))));
        }
    }

    public List<OccasionDamage> damages() {
        return cases.stream().map(Case::damage).toList();
    }

    public List<Restoration> restorations() {
        return cases.stream().flatMap(each -> each.restoration().stream()).toList();
    }

    /** What the analyses themselves warn of. */
    public List<String> caveats() {
        return Stream.concat(
                        restorations().stream().flatMap(restoration -> restoration.caveat().stream()), caveats.stream())
                .toList();
    }

    /** Draws pictures, and remembers the texts that no font could draw. */
    public void draw(List<Plate> plates, Progress progress) {
        Plate.drawAll(plates, progress);
        plates.forEach(plate -> undrawable.addAll(plate.undrawable()));
    }

    /** About the pictures that have been drawn so far. */
    public List<String> fontWarnings() {
        return MissingGlyphs.warnings(undrawable);
    }

    /** All that a reader should know. */
    List<String> warnings() {
        return Stream.of(
                        provenance.notes().stream(),
                        caveats().stream(),
                        fontWarnings().stream(),
                        provenance.problems().stream()
                                .map(problem -> (problem.isError() ? "Error in " : "") + problem.message()))
                .flatMap(some -> some)
                .toList();
    }

    Duration elapsed() {
        return provenance.simulating().plusNanos(System.nanoTime() - begun);
    }

    public List<RestorationFit> fits() {
        return fits;
    }

    public List<Plate> systemPlates() {
        return systemPlates;
    }

    public List<Plate> scenarioPlates() {
        return Stream.concat(
                        cases.stream()
                                .flatMap(each ->
                                        Stream.concat(each.damagePlates().stream(), each.restorationPlates().stream())),
                        fitPlates.stream())
                .toList();
    }

    public List<Plate> reportPlates() {
        return Stream.of(typePlates.values(), riskPlates, weakPlates)
                .flatMap(Collection::stream)
                .toList();
    }

    /**
     * @param illustrated false to leave the pictures out
     * @param drawing is given the pictures before the warnings are listed, since drawing them may add one
     */
    Outline outline(boolean illustrated, Consumer<List<Plate>> drawing) {
        String made = "Lifeline Workbench " + provenance.version();
        Outline outline = new Outline(
                results.scenario().modelName(),
                Names.capitalised(results.scenario().texts(Setting.HAZARD_TYPE).get(0)) + " study"
                        + results.scenario()
                                .text(Setting.SCENARIO_NAME)
                                .map(name -> ": " + name)
                                .orElse("") + ". " + made + ".",
                illustrated);
        ResultChapters found = new ResultChapters(this, outline);
        ModelChapters given = new ModelChapters(this, outline);
        found.summary();
        given.model();
        given.assumptions();
        given.curves();
        found.results();
        found.restoration();
        RiskChapters appraised = new RiskChapters(this, outline);
        appraised.risk();
        appraised.weakPoints();
        drawing.accept(outline.plates());
        given.warnings();
        given.reproduction();
        return outline;
    }
}
