package org.lifeline.format.hazard;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifeline.engine.CorrelatedResiduals;
import org.lifeline.engine.Progress;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.file.Spool;
import org.lifeline.format.shakemap.Grid;
import org.lifeline.format.shakemap.GridHeader;
import org.lifeline.format.shakemap.ShakeMapFile;
import org.lifeline.format.table.MeasureConversion;
import org.lifeline.format.text.TableHead;
import org.lifeline.model.Earthquake;
import org.lifeline.model.EventMeasures;
import org.lifeline.model.Facility;
import org.lifeline.model.FileNames;
import org.lifeline.model.Hazard;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.Scenario;
import org.lifeline.model.config.Setting;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;
import org.lifeline.model.value.SizeLimits;

/** Turns a ShakeMap into events: one with the map's own values, or SHAKEMAP_FIELDS of them that are drawn about those values. */
final class ShakeMapEvents {
    /** The paper has no range for PGV, which follows the spectrum at about this period, in seconds. */
    private static final double PERIOD_OF_PGV = 1;

    /** A factor of 20 either way, which no map of ground motion is in doubt by. */
    private static final int GREATEST_DEVIATION = 3;

    private static final String NO_FIELDS = "set SHAKEMAP_FIELDS to 0 to run the map's own values.";

    private final ShakeMapFile file;
    private final Scenario scenario;
    private final List<Problem> warnings;
    private final ShakeMapSites model;
    private final EventMeasures measures;
    private final int fields;
    private final Map<String, String> hashes = new HashMap<>();

    ShakeMapEvents(Path path, Facility facility, Scenario scenario, List<Problem> warnings) throws InputException {
        this.scenario = scenario;
        this.warnings = warnings;
        file = ShakeMapFile.grid(path);
        model = new ShakeMapSites(file.name(), facility, scenario);
        measures = EventMeasures.of(facility, scenario);
        fields = model.places().isEmpty() ? 0 : (int) scenario.number(Setting.SHAKEMAP_FIELDS);
    }

    EventCatalogue read(Progress progress) throws IOException, InputException {
        checkSettings();
        Grid grid = read(file, this::wanted, progress.step(0, 2));
        GridHeader header = grid.header();
        List<GridHeader.Field> columns = new ArrayList<>();
        double[] factors = new double[measures.count()];
        double[][] mapped = new double[measures.count()][];
        for (int index = 0; index < mapped.length; index++) {
            IntensityMeasure measure = measures.wanted().get(index);
            GridHeader.Field column = header.holding(measure).orElseThrow(() -> missing(grid, measure));
            double factor = factor(column.measure().orElseThrow(), index);
            columns.add(column);
            factors[index] = factor;
            mapped[index] = Arrays.stream(model.valuesIn(grid, column))
                    .map(value -> factor * value)
                    .toArray();
        }
        Footprint own = Footprint.whole(header.eventId().isEmpty() ? "shakemap" : header.eventId(), mapped);
        IntFunction<Footprint> events = fields == 0 ? any -> own : drawn(mapped, deviations(grid, columns, progress));
        Spool spool = new Spool();
        EventSetSummary summary = new EventSetSummary(model.siteOfComponent(), measures, scenario);
        for (int number = 0; number < Math.max(1, fields); number++) {
            progress.report(0.75 + 0.25 * number / (fields + 1));
            Footprint event = events.apply(number);
            event.write(spool);
            summary.add(event, number);
        }
        // A drawn field may stray far, so only the map's own values are held against what nature reaches.
        Hazard.EventSet mapOnly = new EventSetSummary(model.siteOfComponent(), measures, scenario)
                .add(own, 0)
                .held(file.name(), false, warnings);
        return new EventCatalogue(
                spool,
                summary.held(file.name(), false, new ArrayList<>()),
                hashes,
                true,
                Optional.of(new Earthquake(
                        header.title(),
                        header.epicentre(),
                        grid.thinned(columns.get(0), factors[0]),
                        mapOnly,
                        fields)));
    }

    private void checkSettings() throws InputException {
        if (scenario.text(Setting.HAZARD_CATALOGUE_YEARS).isPresent()) {
            throw new InputException(
                    file.name(),
                    "A ShakeMap is one earthquake, so it stands for no number of years.",
                    "Clear HAZARD_CATALOGUE_YEARS.");
        }
        if (fields > 0 && model.places().size() > SizeLimits.CORRELATED_PLACES) {
            throw new InputException(
                    file.name(),
                    "The model has " + Names.count(model.places().size(), "position")
                            + ", and fields are drawn for at most "
                            + Names.count(SizeLimits.CORRELATED_PLACES, "position") + ".",
                    "Give components that stand together the same position, or " + NO_FIELDS);
        }
    }

    private Grid read(ShakeMapFile source, Function<GridHeader, List<GridHeader.Field>> wanted, Progress progress)
            throws IOException, InputException {
        Grid grid = source.read(wanted, warnings, progress);
        hashes.put(FileNames.nameOf(source.path()), InputFile.sha256(Files.newInputStream(source.path())));
        return grid;
    }

    private List<GridHeader.Field> wanted(GridHeader header) {
        return measures.wanted().stream()
                .flatMap(measure -> header.holding(measure).stream())
                .flatMap(field -> Stream.concat(
                        Stream.of(field), header.named(field.deviationName()).filter(any -> fields > 0).stream()))
                .toList();
    }

    /** From the grid's unit to that of a wanted measure. HAZARD_SCALING_FACTOR is for the model's own. */
    private double factor(IntensityMeasure given, int wanted) throws InputException {
        return wanted == 0
                ? IntensityRule.of(given, new TableHead(file.name(), List.of(), 0, "", List.of()), scenario, warnings)
                        .factor()
                : MeasureConversion.factor(given, measures.wanted().get(wanted), file.name(), 0, warnings);
    }

    private static InputException missing(Grid grid, IntensityMeasure measure) {
        List<String> present = grid.header().measures();
        return present.isEmpty()
                ? new InputException(
                        grid.file(),
                        "The grid has no intensities, so it may be the map's uncertainty file.",
                        "Name the grid.xml, and keep this file beside it.")
                : new InputException(
                        grid.file(),
                        "The model needs " + Names.brief(measure.name()) + ", but the grid has only "
                                + Names.listed(present, 8) + ".",
                        "Use a map that has it, or curves in one of those measures.");
    }

    /** By measure and site, the standard deviation of the intensity's logarithm. It has no unit, whatever the file calls it. */
    private double[][] deviations(Grid grid, List<GridHeader.Field> columns, Progress progress)
            throws IOException, InputException {
        List<String> needed =
                columns.stream().map(GridHeader.Field::deviationName).toList();
        if (needed.contains("STDMMI")) {
            throw new InputException(
                    grid.file(),
                    "Fields are lognormal, and MMI is not.",
                    "Use curves in another measure, or " + NO_FIELDS);
        }
        Grid source = lacking(grid, needed).isEmpty() ? grid : uncertainty(grid, needed, progress.between(0.5, 0.75));
        double[][] deviations = new double[needed.size()][];
        for (int measure = 0; measure < deviations.length; measure++) {
            deviations[measure] = model.valuesIn(
                    source, source.header().named(needed.get(measure)).orElseThrow());
        }
        double greatest =
                Arrays.stream(deviations).flatMapToDouble(Arrays::stream).max().orElseThrow();
        if (greatest > GREATEST_DEVIATION) {
            throw new InputException(
                    source.file(),
                    "A deviation at the model's sites is above " + GREATEST_DEVIATION
                            + ", so it is not that of a logarithm.",
                    "Use the map as ShakeMap wrote it, or " + NO_FIELDS);
        }
        if (greatest == 0) {
            warnings.add(Problem.warning(
                    source.file(),
                    "The deviations are 0 at every site, so all the fields are alike.",
                    Names.capitalised(NO_FIELDS)));
        }
        return deviations;
    }

    private Grid uncertainty(Grid grid, List<String> needed, Progress progress) throws IOException, InputException {
        ShakeMapFile beside = file.uncertainty()
                .orElseThrow(() -> new InputException(
                        grid.file(),
                        "Fields need the map's deviations, but the grid has no " + lacking(grid, needed)
                                + ", and no uncertainty file is beside it.",
                        "Put the map's uncertainty.xml there, named as the grid is but with \"uncertainty\" for \"grid\"; or "
                                + NO_FIELDS));
        Grid found = read(
                beside,
                header -> needed.stream()
                        .flatMap(name -> header.named(name).stream())
                        .toList(),
                progress);
        if (!found.header().eventId().equalsIgnoreCase(grid.header().eventId())) {
            throw new InputException(
                    found.file(),
                    "This is of the event " + Names.quote(found.header().eventId()) + ", but the grid is of "
                            + Names.quote(grid.header().eventId()) + ".",
                    "Download both from the same ShakeMap.");
        }
        if (!found.header().version().equals(grid.header().version())) {
            warnings.add(Problem.warning(
                    found.file(),
                    "This is version " + Names.quote(found.header().version()) + " of the map, but the grid is version "
                            + Names.quote(grid.header().version()) + ".",
                    "Download both again."));
        }
        if (!lacking(found, needed).isEmpty()) {
            throw new InputException(
                    found.file(),
                    "Fields need the map's deviations, but this file has no " + lacking(found, needed) + ".",
                    "Use a map that has them, or " + NO_FIELDS);
        }
        return found;
    }

    private static String lacking(Grid grid, List<String> columns) {
        return Names.listed(
                columns.stream()
                        .filter(name -> grid.header().named(name).isEmpty())
                        .toList(),
                8);
    }

    /** The map's values are the medians. */
    private IntFunction<Footprint> drawn(double[][] medians, double[][] deviations) {
        List<CorrelatedResiduals> residuals = measures.wanted().stream()
                .map(measure -> new CorrelatedResiduals(model.places(), rangeKm(measure), scenario.seed()))
                .toList();
        return number -> Footprint.whole(
                Earthquake.FIELD + (number + 1),
                IntStream.range(0, medians.length)
                        .mapToObj(measure -> {
                            double[] field = residuals.get(measure).field(number);
                            Arrays.setAll(
                                    field,
                                    site -> medians[measure][site] * Math.exp(deviations[measure][site] * field[site]));
                            return field;
                        })
                        .toArray(double[][]::new));
    }

    private double rangeKm(IntensityMeasure measure) {
        boolean velocity = measure.match(IntensityMeasure.ofOpenQuake("PGV")) == IntensityMeasure.Match.SAME;
        return CorrelatedResiduals.rangeKm(
                velocity ? PERIOD_OF_PGV : Numbers.parse(measure.period()).orElse(0),
                scenario.isOn(Setting.SHAKEMAP_CLUSTERED_SOIL));
    }
}
