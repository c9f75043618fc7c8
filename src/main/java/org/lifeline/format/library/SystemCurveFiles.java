package org.lifeline.format.library;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.lifeline.analysis.fragility.StateFit;
import org.lifeline.analysis.fragility.SystemFragility;
import org.lifeline.curve.Lognormal;
import org.lifeline.format.file.FileContent;
import org.lifeline.format.text.CsvOutput;
import org.lifeline.format.text.XmlOutput;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.Scenario;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/**
 * The fitted system curves as an OpenQuake fragility model and as a pelicun table, each with its own program's name and unit
 * for the measure. {@link CurveLibraryReader} reads both back.
 */
public final class SystemCurveFiles {
    public static final String NRML = "system_fragility_nrml.xml";
    public static final String PELICUN = "system_fragility_pelicun.csv";

    /** Within OpenQuake's limits for an id. */
    private static final int LONGEST_ID = 50;

    /** OpenQuake holds a curve level beyond minIML and maxIML, so they are put this many betas from the medians. */
    private static final double REACH = 6;

    private final SystemFragility fragility;
    private final Scenario scenario;
    private final List<StateFit> fitted;

    public SystemCurveFiles(SystemFragility fragility, Scenario scenario) {
        this.fragility = fragility;
        this.scenario = scenario;
        fitted = fragility.states().stream().filter(fit -> fit.curve() != null).toList();
    }

    /** By name. There are none if no state has a curve. */
    public Map<String, FileContent> files() {
        return fitted.isEmpty() ? Map.of() : new TreeMap<>(Map.of(NRML, nrml(), PELICUN, pelicun()));
    }

    /** What someone who hands the files on should know. */
    public List<String> notes() {
        List<String> missing = fragility.states().stream()
                .filter(fit -> fit.curve() == null)
                .map(StateFit::state)
                .toList();
        if (fitted.isEmpty()) {
            return List.of("No system state has a fitted curve, so none is written for OpenQuake or pelicun.");
        }
        List<String> notes = new ArrayList<>();
        if (!missing.isEmpty()) {
            notes.add("The curves for OpenQuake and pelicun leave out " + Names.listed(missing, missing.size())
                    + ", for want of a fit.");
        }
        List<String> strangers = new ArrayList<>();
        strangers.addAll(inOpenQuake().isEmpty() ? List.of(NRML) : List.of());
        strangers.addAll(inPelicun().isEmpty() ? List.of(PELICUN) : List.of());
        if (!strangers.isEmpty()) {
            notes.add("In " + Names.listed(strangers, 2) + ", the measure is left as "
                    + Names.brief(scenario.measure().label()) + ", which the other program may not know.");
        }
        return notes;
    }

    /** From OpenQuake's {@code hazardlib/imt.py}. */
    private Optional<IntensityMeasure> inOpenQuake() {
        String period = scenario.measure().period();
        return sameAsTheModels(Stream.of("PGA", "PGV", "SA(" + period + ")", "MMI", "FlowDepth")
                .map(IntensityMeasure::ofOpenQuake));
    }

    /** From pelicun's {@code EDP_to_demand_type} and {@code default_units.json}. */
    private Optional<IntensityMeasure> inPelicun() {
        return sameAsTheModels(Stream.of(
                new IntensityMeasure("Peak Ground Acceleration", "g"),
                new IntensityMeasure("Peak Ground Velocity", "cmps"),
                new IntensityMeasure("Spectral Acceleration|" + decimalPeriod(), "g"),
                new IntensityMeasure("Permanent Ground Deformation", "m"),
                new IntensityMeasure("Peak Gust Wind Speed", "mps"),
                new IntensityMeasure("Peak Inundation Height", "m")));
    }

    /** pelicun matches a period as text, and Hazus's tables write one second as 1.0. */
    private String decimalPeriod() {
        String period = scenario.measure().period();
        return period.isEmpty() || period.contains(".") ? period : period + ".0";
    }

    private Optional<IntensityMeasure> sameAsTheModels(Stream<IntensityMeasure> known) {
        IntensityMeasure own = scenario.measure();
        return known.filter(measure ->
                        !measure.name().endsWith("()") && !measure.name().endsWith("|"))
                .filter(measure -> own.match(measure) == IntensityMeasure.Match.SAME
                        && own.factorTo(measure).isPresent())
                .findFirst();
    }

    private Lognormal curveIn(IntensityMeasure measure, StateFit fit) {
        Lognormal curve = Objects.requireNonNull(fit.curve());
        return new Lognormal(
                curve.median() * scenario.measure().factorTo(measure).orElseThrow(), curve.beta(), 0);
    }

    private FileContent nrml() {
        String description = scenario.modelName() + ": system fragility by "
                + fragility.basis().description() + ", fitted by Lifeline Workbench.";
        String states = fitted.stream().map(fit -> identifier(fit.state())).collect(Collectors.joining(" "));
        return XmlOutput.document(xml -> xml.parent(
                "nrml",
                () -> xml.parent(
                        "fragilityModel",
                        () -> {
                            xml.text("description", description);
                            xml.text("limitStates", states);
                            xml.parent(
                                    "fragilityFunction",
                                    () -> writeCurves(xml),
                                    "id",
                                    identifier(scenario.modelName()),
                                    "format",
                                    "continuous",
                                    "shape",
                                    "logncdf");
                        },
                        "id",
                        identifier(scenario.modelName()),
                        "assetCategory",
                        "infrastructure",
                        "lossCategory",
                        "structural"),
                "xmlns",
                "http://openquake.org/xmlns/nrml/0.5"));
    }

    /** NRML's mean and deviation are those of the intensity itself, not of its logarithm. */
    private void writeCurves(XmlOutput xml) throws XMLStreamException {
        IntensityMeasure measure = inOpenQuake().orElse(scenario.measure());
        DoubleSummaryStatistics ends = fitted.stream()
                .map(fit -> curveIn(measure, fit))
                .flatMapToDouble(curve ->
                        DoubleStream.of(-REACH, REACH).map(z -> curve.median() * StrictMath.exp(z * curve.beta())))
                .summaryStatistics();
        String lowest = Numbers.rounded(ends.getMin(), 2);
        List<Object> levels = new ArrayList<>(List.of(
                "imt",
                measure.name(),
                "noDamageLimit",
                lowest,
                "minIML",
                lowest,
                "maxIML",
                Numbers.rounded(ends.getMax(), 2)));
        levels.addAll(inOpenQuake().isEmpty() ? List.of("imlUnit", measure.unit()) : List.of());
        xml.leaf("imls", levels.toArray());
        for (StateFit fit : fitted) {
            Lognormal curve = curveIn(measure, fit);
            double variance = curve.beta() * curve.beta();
            double mean = curve.median() * StrictMath.exp(variance / 2);
            xml.leaf(
                    "params",
                    "ls",
                    identifier(fit.state()),
                    "mean",
                    Numbers.exact(mean),
                    "stddev",
                    Numbers.exact(mean * Math.sqrt(StrictMath.expm1(variance))));
        }
    }

    /** The demand is directional, since pelicun would otherwise multiply it by 1.2. Its limit states have no names or gaps. */
    private FileContent pelicun() {
        IntensityMeasure measure = inPelicun().orElse(scenario.measure());
        return CsvOutput.file(csv -> {
            csv.texts(List.of("ID", "Incomplete", "Demand-Type", "Demand-Unit", "Demand-Offset", "Demand-Directional"));
            for (int state = 1; state <= fitted.size(); state++) {
                csv.texts(List.of("LS" + state + "-Family", "LS" + state + "-Theta_0", "LS" + state + "-Theta_1"));
            }
            csv.endRow();
            csv.text(identifier(scenario.modelName())).integer(0);
            csv.text(measure.name()).text(measure.unit()).integer(0).integer(1);
            for (StateFit fit : fitted) {
                Lognormal curve = curveIn(measure, fit);
                csv.text("lognormal").number(curve.median()).number(curve.beta());
            }
            csv.endRow();
        });
    }

    /** OpenQuake's names are ASCII with no spaces, and pelicun splits its ids at hyphens. */
    private static String identifier(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9]+", "_");
        String id = (plain.matches("[A-Za-z].*") ? plain : "System_" + plain).replace("__", "_");
        return id.substring(0, Math.min(LONGEST_ID, id.length())).replaceFirst("_$", "");
    }
}
