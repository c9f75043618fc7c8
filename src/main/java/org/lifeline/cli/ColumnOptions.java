package org.lifeline.cli;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lifeline.model.problem.ColumnChoices;
import picocli.CommandLine.Option;

/** The option that says which column of a table is which. */
final class ColumnOptions {
    @Option(
            names = "--column",
            paramLabel = "ROLE=HEADER",
            description = "Which column of the table is which, such as intensity=PGA or intensity=3. May be repeated.")
    Map<String, String> byRole = new LinkedHashMap<>();

    ColumnChoices choices() {
        return choices(any -> true);
    }

    ColumnChoices choices(Predicate<String> roles) {
        Map<String, String> wanted = new HashMap<>(byRole);
        wanted.keySet().removeIf(roles.negate());
        return new ColumnChoices(wanted, "Choose one with --column ROLE=HEADER.");
    }

    /** In the form of a list setting; null if none is chosen. */
    @Nullable
    String asSetting() {
        return byRole.isEmpty()
                ? null
                : byRole.entrySet().stream()
                        .map(choice -> choice.getKey() + "=" + choice.getValue())
                        .collect(Collectors.joining("; "));
    }
}
