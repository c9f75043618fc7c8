package org.lifeline.format.library;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lifeline.curve.BeyondLimits;
import org.lifeline.curve.CurveFunction;
import org.lifeline.curve.Interval;
import org.lifeline.curve.Point;
import org.lifeline.format.library.CurveLibraryReader.IncompleteException;
import org.lifeline.format.text.Xml;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.calibration.CandidateCurve;
import org.lifeline.model.calibration.CurveLibrary;
import org.lifeline.model.calibration.CurveLimits;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/** Reads an OpenQuake fragility model, of NRML 0.4 or 0.5, continuous or discrete. */
final class NrmlReader {
    private static final String SPACES = ",?[\\s\u00a0]+";
    private static final String SPACES_OR_COMMAS = "[,\\s\u00a0]+";

    private final Xml function;
    private final Xml levels;
    private final Set<String> remarks = new LinkedHashSet<>();

    private NrmlReader(Xml function) throws IncompleteException {
        this.function = function;
        levels = atMostOne(function.all("imls", "IML"), "lists of intensities")
                .filter(found -> !found.attribute("imt").isEmpty())
                .orElseThrow(() -> new IncompleteException("It names no intensity measure."));
    }

    static void read(Xml root, CurveLibraryReader.Builder library) throws InputException {
        List<Xml> models = root.all("fragilityModel");
        if (models.isEmpty()) {
            throw new InputException(
                    library.file,
                    "This XML has no fragilityModel.",
                    "Choose an OpenQuake fragility model, not a vulnerability or exposure model.");
        }
        for (Xml model : models) {
            List<String> states = model.all("limitStates").stream()
                    .flatMap(list -> Arrays.stream(words(list, SPACES_OR_COMMAS)))
                    .toList();
            String description = model.first("description").map(Xml::text).orElse("");
            for (Xml function : model.all("fragilityFunction", "ffs")) {
                String id = function.first("taxonomy").map(Xml::text).orElse(function.attribute("id"));
                library.add(
                        id,
                        function.line(),
                        () -> new NrmlReader(function).type(id, states, description, library.file));
            }
        }
    }

    private CurveLibrary.Type type(String id, List<String> listedStates, String description, String file)
            throws IncompleteException {
        List<Xml> given = function.all("params", "poes", "ffc", "ffd");
        List<String> states = listedStates.isEmpty()
                ? given.stream().map(curve -> curve.attribute("ls")).toList()
                : listedStates;
        List<CandidateCurve> curves = new ArrayList<>();
        for (String state : states) {
            List<Xml> named = given.stream()
                    .filter(each -> each.attribute("ls").equalsIgnoreCase(state))
                    .toList();
            Xml curve = atMostOne(named, "curves for " + Names.quote(state))
                    .orElseThrow(() -> new IncompleteException("It has no curve for " + Names.quote(state) + "."));
            Xml values = atMostOne(curve.all("params", "poEs"), "curves for " + Names.quote(state))
                    .orElse(curve);
            curves.add(values.name().equalsIgnoreCase("params") ? continuous(state, values) : discrete(state, values));
        }
        if (given.size() != states.size()) {
            throw new IncompleteException(
                    "It has " + Names.count(given.size(), "curve") + ", and limitStates names " + states.size() + ".");
        }
        IntensityMeasure measure = measure();
        String notes = String.join(" ", remarks);
        return CurveLibrary.Type.ofCurves(
                id,
                measure,
                curves,
                file,
                notes.isEmpty() || description.isEmpty() ? notes + description : notes + " " + description);
    }

    private IntensityMeasure measure() {
        IntensityMeasure usual = IntensityMeasure.ofOpenQuake(levels.attribute("imt"));
        if (levels.attribute("imlUnit").isEmpty()) {
            return usual;
        }
        IntensityMeasure named = new IntensityMeasure(levels.attribute("imt"), levels.attribute("imlUnit"));
        if (!usual.unit().isEmpty() && named.factorTo(usual).orElse(0) != 1) {
            remarks.add("The intensities are read in " + named.unit()
                    + ", as imlUnit says; OpenQuake ignores that, and takes them to be in " + usual.unit() + ".");
        }
        return named;
    }

    /** The mean and the deviation are those of the intensity itself, not of its logarithm. */
    private CandidateCurve continuous(String state, Xml values) throws IncompleteException {
        for (String shape : List.of(function.attribute("shape"), function.attribute("type"))) {
            if (!Set.of("", "logncdf", "lognormal").contains(Names.key(shape))) {
                throw IncompleteException.unsupported("The shape " + Names.quote(shape) + " is not supported.");
            }
        }
        double mean = CurveLibraryReader.number(values.attribute("mean"), "The mean of " + state);
        double deviation = CurveLibraryReader.number(values.attribute("stddev"), "The stddev of " + state);
        double spread = 1 + Math.pow(deviation / mean, 2);
        return CandidateCurve.of(
                        state,
                        CurveFunction.LOGNORMAL,
                        mean / Math.sqrt(spread),
                        Math.copySign(Math.sqrt(Math.log(spread)), deviation))
                .limited(continuousLimits());
    }

    /** OpenQuake moves the intensity to within minIML and maxIML first, and only then compares it with noDamageLimit. */
    private CurveLimits continuousLimits() throws IncompleteException {
        double limit = noDamageLimit();
        double lowest = optional(levels, "minIML", 0);
        double highest = optional(levels, "maxIML", 0);
        if (highest > 0 && limit >= highest) {
            throw new IncompleteException("Its noDamageLimit is not below its maxIML, so it never gives damage.");
        }
        boolean heldBelow = lowest > 0 && (Double.isNaN(limit) || limit < lowest);
        if (heldBelow || highest > 0) {
            remarks.add("As in OpenQuake, the curves are held level beyond minIML and maxIML.");
        }
        if (heldBelow) {
            remarks.add("They give damage even at an intensity of 0"
                    + (Double.isNaN(limit)
                            ? "."
                            : ", since the noDamageLimit of " + Numbers.exact(limit)
                                    + " is below minIML and so has no effect."));
        }
        return CurveLimits.NONE
                .noDamageUpTo(heldBelow ? Double.NaN : limit)
                .beyond(
                        new Interval(
                                heldBelow ? lowest : Double.NEGATIVE_INFINITY,
                                highest > 0 ? highest : Double.POSITIVE_INFINITY),
                        BeyondLimits.HOLD);
    }

    /** Below its first level a curve falls straight to 0, at the no-damage limit or else at an intensity of 0. */
    private CandidateCurve discrete(String state, Xml values) throws IncompleteException {
        // OpenQuake takes a comma among probabilities as a space. Where that cannot be meant, it marks decimals.
        String[] intensities = words(
                levels, levels.text().contains(".") || words(levels, SPACES).length == 1 ? SPACES_OR_COMMAS : SPACES);
        String[] parted = words(values, SPACES_OR_COMMAS);
        String[] spaced = words(values, SPACES);
        List<Point> points = CurveLibraryReader.points(
                intensities,
                parted.length != intensities.length && spaced.length == intensities.length ? spaced : parted,
                state);
        double limit = noDamageLimit();
        double start = Double.isNaN(limit) ? 0 : limit;
        if (!points.isEmpty() && points.get(0).y() > 0 && start < points.get(0).x()) {
            points.add(0, new Point(start, 0));
        }
        return CandidateCurve.of(state, CurveFunction.TABULATED, points).limited(CurveLimits.NONE.noDamageBelow(limit));
    }

    /** NRML 0.5 has it on the intensities, and 0.4 on the function. */
    private double noDamageLimit() throws IncompleteException {
        double outer = optional(function, "noDamageLimit", Double.NaN);
        double limit = optional(levels, "noDamageLimit", outer);
        if (!Double.isNaN(outer) && outer != limit) {
            throw new IncompleteException("It has two different values of noDamageLimit.");
        }
        return limit;
    }

    private static Optional<Xml> atMostOne(List<Xml> elements, String what) throws IncompleteException {
        if (elements.size() > 1) {
            throw new IncompleteException("It has " + elements.size() + " " + what + ", where one is needed.");
        }
        return elements.stream().findFirst();
    }

    private static double optional(Xml element, String attribute, double absent) throws IncompleteException {
        return element.attribute(attribute).isEmpty()
                ? absent
                : CurveLibraryReader.number(element.attribute(attribute), attribute);
    }

    private static String[] words(Xml element, String separator) {
        return Arrays.stream(element.text().split(separator, -1))
                .filter(word -> !word.isEmpty())
                .toArray(String[]::new);
    }
}
