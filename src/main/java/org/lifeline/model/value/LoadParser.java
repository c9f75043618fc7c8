package org.lifeline.model.value;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifeline.curve.LoadDistribution;

/** Loads as they are typed: a distribution such as {@code gumbel:-5,0.2}, and a range such as {@code -9:0:3}. */
public final class LoadParser {
    private static final int MOST_LOADS = 1000;
    private static final String FORMS = Arrays.stream(LoadDistribution.Family.values())
            .map(family -> family.key() + ":"
                    + String.join(",", family.parameterNames()).toUpperCase(Locale.ROOT))
            .collect(Collectors.joining(", "));

    private LoadParser() {}

    /** Semicolons part the parameters where commas mark decimals. */
    public static Optional<LoadDistribution> distribution(String text) {
        return written(text)
                .filter(load -> load.family().faultIn(load.parameters()).isEmpty());
    }

    static Optional<ValueType.Objection> objection(String text) {
        return written(text)
                .map(load -> load.family()
                        .faultIn(load.parameters())
                        .map(name ->
                                new ValueType.Objection("The " + name + " is out of range.", "Give a number above 0.")))
                .orElse(Optional.of(
                        new ValueType.Objection("This is not a load distribution.", "Write one of " + FORMS + ".")));
    }

    /** From, to and step; both ends are included. Empty if the text is no such range of up to 1,000 loads. */
    public static Optional<List<Double>> range(String text) {
        List<BigDecimal> parts = Arrays.stream(text.split(":", -1))
                .flatMap(part -> Numbers.parse(part).stream().mapToObj(BigDecimal::valueOf))
                .toList();
        if (parts.size() != 3
                || text.split(":", -1).length != 3
                || parts.get(2).signum() <= 0
                || parts.get(1).compareTo(parts.get(0)) < 0) {
            return Optional.empty();
        }
        return Optional.of(Stream.concat(
                                Stream.iterate(
                                        parts.get(0), load -> load.compareTo(parts.get(1)) < 0, parts.get(2)::add),
                                Stream.of(parts.get(1)))
                        .limit(MOST_LOADS + 1)
                        .map(BigDecimal::doubleValue)
                        .toList())
                .filter(loads -> loads.size() <= MOST_LOADS);
    }

    public static String describe(LoadDistribution load) {
        return load.family().label()
                + IntStream.range(0, load.parameters().size())
                        .mapToObj(index -> load.family().parameterNames().get(index) + " "
                                + Numbers.exact(load.parameters().get(index)))
                        .collect(Collectors.joining(", ", " (", ")"));
    }

    /** Whether or not its parameters are in range. */
    public static Optional<LoadDistribution> written(String text) {
        String[] parts = text.replaceFirst("^(\\w+)\\s*\\((.*)\\)$", "$1:$2").split(":", 2);
        List<OptionalDouble> numbers = parts.length < 2
                ? List.of()
                : Arrays.stream(parts[1].split(parts[1].contains(";") ? ";" : ",", -1))
                        .map(Numbers::parse)
                        .toList();
        return Arrays.stream(LoadDistribution.Family.values())
                .filter(family -> family.key().equals(Names.key(parts[0]))
                        && family.parameterNames().size() == numbers.size()
                        && numbers.stream().allMatch(OptionalDouble::isPresent))
                .findFirst()
                .map(family -> new LoadDistribution(
                        family,
                        numbers.stream().map(OptionalDouble::getAsDouble).toList()));
    }
}
