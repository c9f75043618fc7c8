package org.lifeline.format.sira;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.lifeline.model.config.ConfigValue;
import org.lifeline.model.config.ConfigValue.Member;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/** Reports the keys of a JSON model that are unknown or given twice. */
final class JsonKeys {
    private final String file;
    private final List<Problem> warnings;
    private final Set<List<String>> reported = new HashSet<>();

    JsonKeys(String file, List<Problem> warnings) {
        this.file = file;
        this.warnings = warnings;
    }

    /** Refuses an object in which two keys mean the same and say different things. A null says nothing. */
    void requireAgreement(List<Member> fields, Function<String, Optional<?>> meaning) throws InputException {
        Map<Object, Member> first = new HashMap<>();
        for (Member field : fields) {
            Optional<?> meant = meaning.apply(field.name());
            if (meant.isEmpty() || isEmpty(field.value())) {
                continue;
            }
            Member earlier = first.putIfAbsent(meant.get(), field);
            if (earlier != null && !agree(earlier.value(), field.value())) {
                throw new InputException(Problem.inFile(
                                file,
                                "The value is given twice; " + Names.brief(earlier.name()) + " in line "
                                        + earlier.line() + " already says "
                                        + Names.quote(earlier.value().display()) + ".",
                                "Delete one of the two.")
                        .at(field.line(), field.name(), field.value().display()));
            }
        }
    }

    /** For an object whose keys are all fixed ones. */
    void requireKnown(List<Member> fields, List<String> known) throws InputException {
        List<String> keys = known.stream().map(Names::key).toList();
        requireAgreement(fields, name -> Optional.of(Names.key(name)).filter(keys::contains));
        fields.stream()
                .filter(field -> !keys.contains(Names.key(field.name())))
                .forEach(field -> warnOnce(
                        field,
                        "No key of this name is read here, so it has no effect.",
                        Names.suggestion(field.name(), known) + "Correct it, or delete it."));
    }

    /** Once for each key and fault, since the curves are repeated in every component. */
    void warnOnce(Member field, String fault, String remedy) {
        if (reported.add(List.of(field.name(), fault))) {
            warnings.add(Problem.inFile(file, fault, remedy)
                    .at(
                            field.line(),
                            field.name(),
                            field.value() instanceof ConfigValue.Scalar
                                    ? field.value().display()
                                    : null)
                    .asWarning());
        }
    }

    static boolean isEmpty(ConfigValue value) {
        return value instanceof ConfigValue.Scalar && Names.isNoValue(Names.tidy(JsonModelReader.cellText(value)));
    }

    private static boolean agree(ConfigValue a, ConfigValue b) {
        return a.hasSameContent(b)
                || (a instanceof ConfigValue.Scalar
                        && b instanceof ConfigValue.Scalar
                        && Numbers.parse(a.display()).isPresent()
                        && Numbers.parse(a.display()).equals(Numbers.parse(b.display())));
    }
}
