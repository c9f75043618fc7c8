package org.lifeline.model.check;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lifeline.curve.Interval;
import org.lifeline.model.IntensityMeasure;

/**
 * Another unit that a curve may have been typed in.
 *
 * @param factor turns its values into the model's
 */
record UnitGuess(String unit, double factor) {
    /** A kind of intensity, the units that it is published in, and where real medians lie, in the first of them. */
    private record Kind(
            String measure, List<String> units, @Nullable Interval usual) {}

    /** An empty measure stands for any that can be given in the units. */
    private static final List<Kind> KINDS = List.of(
            new Kind("", List.of("g", "%g", "cm/s2", "m/s2"), new Interval(0.04, 4)),
            new Kind("PGV", List.of("m/s", "cm/s", "in/s"), new Interval(0.04, 6)),
            new Kind("Wind speed", List.of("m/s", "km/h", "mph"), new Interval(10, 130)),
            new Kind("", List.of("m/s", "cm/s", "km/h", "mph"), null),
            new Kind("", List.of("m", "cm", "mm", "ft", "inch"), null));

    /** The guesses for a measure, which are powers of ten if its unit is not a known one. */
    static List<UnitGuess> all(IntensityMeasure model) {
        return kindOf(model)
                .map(kind -> kind.units().stream()
                        .flatMap(unit ->
                                factor(kind, unit, model).stream().mapToObj(factor -> new UnitGuess(unit, factor))))
                .orElseGet(() -> IntStream.of(10, 100, 1000)
                        .boxed()
                        .flatMap(times -> Stream.of(
                                new UnitGuess("a unit " + times + " times smaller", 1.0 / times),
                                new UnitGuess("a unit " + times + " times larger", times))))
                .toList();
    }

    /** Where the medians of real equipment lie, in the model's unit; empty for a measure, such as a water level, that has no such range. */
    static Optional<Interval> usualMedians(IntensityMeasure model) {
        return kindOf(model).flatMap(kind -> {
            double factor = factor(kind, kind.units().get(0), model).orElseThrow();
            return Optional.ofNullable(kind.usual())
                    .map(usual -> new Interval(factor * usual.from(), factor * usual.to()));
        });
    }

    private static Optional<Kind> kindOf(IntensityMeasure model) {
        return KINDS.stream()
                .filter(kind -> factor(kind, kind.units().get(0), model).isPresent())
                .findFirst();
    }

    private static OptionalDouble factor(Kind kind, String unit, IntensityMeasure model) {
        return new IntensityMeasure(kind.measure().isEmpty() ? model.name() : kind.measure(), unit).factorTo(model);
    }
}
