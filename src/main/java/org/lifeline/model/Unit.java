package org.lifeline.model;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lifeline.model.value.Names;

/**
 * A unit of intensity, in any of its usual spellings.
 *
 * @param size in metres and seconds
 */
record Unit(Dimension dimension, double size) {
    private static final double GRAVITY = 9.80665;

    /** A water level's unit may name its datum, as in {@code m NAP} or {@code mAHD}. */
    private static final Pattern DATUM =
            Pattern.compile("(?<=.)\\+?(nap|ahd|a?msl|asl|a?od|navd(88)?|ngvd(29)?|above.*)$");

    private static final Pattern LENGTH_OVER_TIME = Pattern.compile("(.+?)(?:per|p|/)?(s2|s/s|ss|s|h)");
    private static final Map<String, Double> LENGTHS = new HashMap<>();
    private static final Map<String, Unit> NAMED = new HashMap<>();

    enum Dimension {
        LENGTH,
        SPEED,
        ACCELERATION,
        DISCHARGE
    }

    static {
        length(1, "m", "metre", "metres", "meter", "meters");
        length(0.01, "cm", "centimetre", "centimetres", "centimeter", "centimeters");
        length(0.001, "mm", "millimetre", "millimetres", "millimeter", "millimeters");
        length(1000, "km");
        length(0.0254, "in", "inch", "inches");
        length(0.3048, "ft", "foot", "feet");
        name(Dimension.ACCELERATION, GRAVITY, "g");
        name(Dimension.ACCELERATION, GRAVITY / 100, "%g", "pctg", "percentg", "%ofg");
        name(Dimension.ACCELERATION, GRAVITY / 1000, "mg", "millig");
        name(Dimension.ACCELERATION, 0.01, "gal", "gals");
        name(Dimension.SPEED, 0.44704, "mph", "mi/h");
        name(Dimension.SPEED, 1 / 3.6, "kph");
        name(Dimension.SPEED, 0.3048, "fps");
        name(Dimension.SPEED, 1852 / 3600.0, "kt", "kts", "kn", "knot", "knots");
        name(Dimension.DISCHARGE, 1, "m3/s", "m3s", "m3ps", "cumec", "cumecs");
        name(Dimension.DISCHARGE, Math.pow(0.3048, 3), "ft3/s", "cfs");
    }

    static Optional<Unit> named(String text) {
        String key = key(text);
        Double length = LENGTHS.get(DATUM.matcher(key).replaceFirst(""));
        if (length != null) {
            return Optional.of(new Unit(Dimension.LENGTH, length));
        }
        return Optional.ofNullable(NAMED.get(key)).or(() -> lengthOverTime(key));
    }

    /** The form in which spellings are compared: {@code m s^-2} and {@code m/sec²} both give {@code m/s2}. */
    static String key(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('\u2212', '-')
                .replaceAll("[\\^*{}\u00b7\u22c5.]", "")
                .replaceAll("seconds?|secs?", "s")
                .replaceAll("hours?|hr", "h")
                .replaceFirst("([sh])-1$", "/$1")
                .replaceFirst("s-2$", "/s2");
        return Names.key(plain);
    }

    private static Optional<Unit> lengthOverTime(String key) {
        Matcher parts = LENGTH_OVER_TIME.matcher(key);
        if (!parts.matches()) {
            return Optional.empty();
        }
        return Optional.ofNullable(LENGTHS.get(parts.group(1))).map(length -> switch (parts.group(2)) {
            case "s" -> new Unit(Dimension.SPEED, length);
            case "h" -> new Unit(Dimension.SPEED, length / 3600);
            default -> new Unit(Dimension.ACCELERATION, length);
        });
    }

    private static void length(double metres, String... names) {
        Arrays.stream(names).forEach(name -> LENGTHS.put(name, metres));
    }

    private static void name(Dimension dimension, double size, String... names) {
        Arrays.stream(names).forEach(name -> NAMED.put(name, new Unit(dimension, size)));
    }
}
