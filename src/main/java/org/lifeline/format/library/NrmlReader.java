package org.lifeline.format.library;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.lifeline.curve.CurveFunction;
import org.lifeline.curve.Interval;
import org.lifeline.curve.Point;
import org.lifeline.format.text.Xml;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.calibration.OfferedCurve;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.value.Names;

/** Reads an OpenQuake fragility model, of NRML 0.4 or 0.5, continuous or discrete. */
final class NrmlReader {
    private NrmlReader() {}

    static void read(Xml root, CurveLibrary.Builder library) throws InputException {
        Xml model = root.first("fragilityModel")
                .orElseThrow(() -> new InputException(
                        library.file,
                        "This XML has no fragilityModel.",
                        "Choose an OpenQuake fragility model, not a vulnerability or exposure model."));
        List<String> states =
                model.first("limitStates").map(list -> List.of(words(list))).orElse(List.of());
        String description = model.first("description").map(Xml::text).orElse("");
        for (Xml function : model.all("fragilityFunction", "ffs")) {
            String id = function.first("taxonomy").map(Xml::text).orElse(function.attribute("id"));
            library.add(id, function.line(), () -> type(id, function, states, description));
        }
    }

    private static CurveLibrary.Type type(String id, Xml function, List<String> states, String description)
            throws CurveLibrary.IncompleteException {
        Xml levels = function.first("imls", "IML")
                .filter(found -> !found.attribute("imt").isEmpty())
                .orElseThrow(() -> new CurveLibrary.IncompleteException("It names no intensity measure."));
        String shape = function.attribute("shape") + function.attribute("type");
        if (!Set.of("", "logncdf", "lognormal").contains(Names.key(shape))) {
            throw new CurveLibrary.IncompleteException("The shape " + Names.quote(shape) + " is not supported.");
        }
        double limit = optional(levels, "noDamageLimit", optional(function, "noDamageLimit", Double.NaN));
        List<Xml> given = function.all("params", "poes", "ffc", "ffd");
        List<OfferedCurve> curves = new ArrayList<>();
        for (String state : states.isEmpty()
                ? given.stream().map(curve -> curve.attribute("ls")).toList()
                : states) {
            Xml curve = given.stream()
                    .filter(each -> each.attribute("ls").equalsIgnoreCase(state))
                    .findFirst()
                    .orElseThrow(() ->
                            new CurveLibrary.IncompleteException("It has no curve for " + Names.quote(state) + "."));
            Xml values = curve.first("params", "poEs").orElse(curve);
            curves.add(
                    values.name().equalsIgnoreCase("params")
                            ? continuous(state, values, levels, limit)
                            : discrete(state, values, levels, limit));
        }
        String measure = levels.attribute("imt");
        return new CurveLibrary.Type(
                id,
                levels.attribute("imlUnit").isEmpty()
                        ? IntensityMeasure.ofOpenQuake(measure)
                        : new IntensityMeasure(measure, levels.attribute("imlUnit")),
                curves,
                description);
    }

    /** The mean and the deviation are those of the intensity itself, not of its logarithm. */
    private static OfferedCurve continuous(String state, Xml values, Xml levels, double limit)
            throws CurveLibrary.IncompleteException {
        double mean = CurveLibrary.number(values.attribute("mean"), "The mean of " + state);
        double deviation = CurveLibrary.number(values.attribute("stddev"), "The stddev of " + state);
        double spread = 1 + Math.pow(deviation / mean, 2);
        double lowest = optional(levels, "minIML", 0);
        return OfferedCurve.of(
                        state,
                        CurveFunction.LOGNORMAL,
                        mean / Math.sqrt(spread),
                        Math.copySign(Math.sqrt(Math.log(spread)), deviation))
                .limited(
                        limit,
                        new Interval(
                                lowest <= 0 || limit >= lowest ? Double.NEGATIVE_INFINITY : lowest,
                                optional(levels, "maxIML", Double.POSITIVE_INFINITY)));
    }

    /** Below its first level a curve falls straight to 0, at the no-damage limit or else at an intensity of 0. */
    private static OfferedCurve discrete(String state, Xml values, Xml levels, double limit)
            throws CurveLibrary.IncompleteException {
        List<Point> points = CurveLibrary.points(words(levels), words(values), state);
        double start = Double.isNaN(limit) ? 0 : limit;
        if (points.get(0).y() > 0 && start < points.get(0).x()) {
            points.add(0, new Point(start, 0));
        }
        OfferedCurve curve = OfferedCurve.of(state, CurveFunction.TABULATED, points);
        return curve.limited(limit, curve.trusted());
    }

    private static double optional(Xml element, String attribute, double absent)
            throws CurveLibrary.IncompleteException {
        return element.attribute(attribute).isEmpty()
                ? absent
                : CurveLibrary.number(element.attribute(attribute), attribute);
    }

    private static String[] words(Xml element) {
        return element.text().split(",?[\\s\u00a0]+", -1);
    }
}
