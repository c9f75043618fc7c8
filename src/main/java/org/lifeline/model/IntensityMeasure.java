package org.lifeline.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lifeline.model.value.Names;

/**
 * What an intensity is a measure of, and in which unit.
 *
 * @param unit empty if it is not stated
 */
public record IntensityMeasure(String name, String unit) {
    private static final Map<String, String> SHORT_NAMES = Map.of(
            "peakgroundacceleration",
            "pga",
            "sa(0.0)",
            "pga",
            "peakgroundvelocity",
            "pgv",
            "peakgrounddisplacement",
            "pgd",
            "permanentgrounddeformation",
            "pgd",
            "peakgustwindspeed",
            "windspeed",
            "peakinundationheight",
            "flooddepth",
            "waterdepth",
            "flooddepth");
    private static final double GRAVITY = 9.80665;
    private static final double INCH = 0.0254;

    /** For each kind of quantity, its units' sizes. */
    private static final List<Map<String, Double>> UNITS = List.of(
            Map.of(
                    "g",
                    GRAVITY,
                    "%g",
                    GRAVITY / 100,
                    "mps2",
                    1.0,
                    "cmps2",
                    0.01,
                    "gal",
                    0.01,
                    "inps2",
                    INCH,
                    "inchps2",
                    INCH,
                    "ftps2",
                    12 * INCH),
            Map.of(
                    "mps",
                    1.0,
                    "cmps",
                    0.01,
                    "mmps",
                    0.001,
                    "inps",
                    INCH,
                    "inchps",
                    INCH,
                    "ftps",
                    12 * INCH,
                    "mph",
                    0.44704,
                    "kph",
                    1 / 3.6,
                    "kmph",
                    1 / 3.6,
                    "kts",
                    1852 / 3600.0),
            Map.of("m", 1.0, "cm", 0.01, "mm", 0.001, "in", INCH, "inch", INCH, "ft", 12 * INCH));

    /** A measure as OpenQuake names it, in the unit that it uses. */
    public static IntensityMeasure ofOpenQuake(String name) {
        String key = Names.key(name);
        return new IntensityMeasure(
                name, key.equals("pga") || key.startsWith("sa(") ? "g" : key.equals("pgv") ? "cm/s" : "");
    }

    /** The measure that a column's header names, such as {@code PGV (cm/s)}, if it is a well-known one. */
    public static Optional<IntensityMeasure> inHeader(String header) {
        Matcher parts = Pattern.compile("(.+?) *(?:[(\\[]([a-zA-Z%][^()\\[\\]]*)[)\\]])?")
                .matcher(header);
        return Optional.of(parts)
                .filter(Matcher::matches)
                .map(found -> new IntensityMeasure(found.group(1), Objects.requireNonNullElse(found.group(2), "")))
                .filter(measure -> SHORT_NAMES.containsValue(measure.key())
                        || measure.key().matches("sa(\\(.*)?"));
    }

    /** For example {@code PGA (g)}. */
    public String label() {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }

    /** What turns this one's values into the other's; empty if it measures something else, or no factor is known. */
    public OptionalDouble factorTo(IntensityMeasure other) {
        if (!key().equals(other.key())) {
            return OptionalDouble.empty();
        }
        if (unitKey().equals(other.unitKey())) {
            return OptionalDouble.of(1);
        }
        return UNITS.stream()
                .filter(sizes -> sizes.containsKey(unitKey()) && sizes.containsKey(other.unitKey()))
                .mapToDouble(sizes -> Objects.requireNonNull(sizes.get(unitKey()))
                        / Objects.requireNonNull(sizes.get(other.unitKey())))
                .findFirst();
    }

    /** What to tell someone who uses values of this measure in a model of the other; empty if the two are the same. */
    public String differenceFrom(IntensityMeasure model) {
        OptionalDouble factor = factorTo(model);
        if (factor.isEmpty()) {
            return "This is in " + label() + ", but the model is in " + model.label()
                    + ", and the one cannot be converted to the other.";
        }
        return factor.getAsDouble() == 1 ? "" : "Converted from " + unit + " to the model's " + model.unit + ".";
    }

    private String key() {
        return SHORT_NAMES.getOrDefault(Names.key(name), Names.key(name));
    }

    private String unitKey() {
        return Names.key(unit)
                .replace("/", "p")
                .replace("^", "")
                .replace("\u00b2", "2")
                .replace("sec", "s");
    }
}
