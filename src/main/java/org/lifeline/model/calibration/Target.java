package org.lifeline.model.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.config.ConfigValue;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.study.StudyObject;
import org.lifeline.model.study.StudySection;
import org.lifeline.model.study.StudyValue;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/**
 * What the system's curves are compared with, and may be calibrated to: a record of real facilities, or published curves.
 *
 * @param state the system state that it stands for; empty for the top event or, if it has several, for its own states
 * @param doubted the types whose medians are to be found from it
 */
public record Target(String name, Content content, String state, List<String> doubted) {
    /** The newest comes first. */
    public static final StudySection<List<Target>> SECTION = new StudySection<>(
            "targets",
            List.of(),
            json -> json.list(Target::read),
            all -> StudyObject.list(all, Target::json),
            (all, rename) -> all.stream()
                    .map(target -> target.doubting(
                            target.doubted.stream().map(rename::ofType).toList()))
                    .toList());

    /** What a target says. */
    public sealed interface Content {}

    /**
     * A table of observations, as it was pasted or loaded.
     *
     * @param columns the column that the user chose for each role, where several could be meant
     */
    public record Observed(List<String> lines, Map<String, String> columns) implements Content {
        public Observed {
            lines = List.copyOf(lines);
            columns = Map.copyOf(columns);
        }
    }

    /**
     * Lognormal curves, the lightest first.
     *
     * @param source the citation; empty for a curve that was typed
     */
    public record Published(List<StateCurve> curves, IntensityMeasure measure, String source) implements Content {
        public Published {
            curves = List.copyOf(curves);
        }
    }

    /** One state's lognormal. Both numbers are above 0. */
    public record StateCurve(String state, double median, double beta) {}

    public Target {
        doubted = doubted.stream().distinct().sorted(Names.NATURAL_ORDER).toList();
    }

    public static Target of(String name, Content content) {
        return new Target(name, content, "", List.of());
    }

    /** A single curve, named by its numbers. */
    private static Target lognormal(double median, double beta, IntensityMeasure measure) {
        return of(
                ("Median " + Numbers.exact(median) + " " + measure.unit()).strip() + ", beta " + Numbers.exact(beta),
                new Published(List.of(new StateCurve("Failure", median, beta)), measure, ""));
    }

    /** The same from two numbers above 0, with a space, a colon or a semicolon between them; empty for any other text. */
    public static Optional<Target> lognormal(String typed, IntensityMeasure measure) {
        List<Double> numbers = Arrays.stream(typed.strip().split("\\s*[:;]\\s*|,?\\s+", -1))
                .map(word -> Numbers.isAmbiguous(word) ? 0 : Numbers.parse(word).orElse(0))
                .toList();
        return numbers.size() == 2 && numbers.get(0) > 0 && numbers.get(1) > 0
                ? Optional.of(lognormal(numbers.get(0), numbers.get(1), measure))
                : Optional.empty();
    }

    public Target standingFor(String systemState) {
        return new Target(name, content, systemState, doubted);
    }

    public Target doubting(List<String> types) {
        return new Target(name, content, state, types);
    }

    public Target holding(Content other) {
        return new Target(name, other, state, doubted);
    }

    /** The same under a name that none of these has. */
    public Target namedApartFrom(List<Target> others) {
        Set<String> taken = others.stream().map(Target::name).collect(Collectors.toSet());
        String free = name;
        for (int number = 2; taken.contains(free); number++) {
            free = name + " (" + number + ")";
        }
        return new Target(free, content, state, doubted);
    }

    public Edit add() {
        return Edit.ofSection(
                "Add the target " + Names.brief(name),
                SECTION,
                all -> Stream.concat(Stream.of(this), all.stream()).toList());
    }

    /** Keeps this in place of the one of its name. */
    public Edit replace(String label) {
        return Edit.ofSection(
                label,
                SECTION,
                all -> all.stream()
                        .map(old -> old.name.equals(name) ? this : old)
                        .toList());
    }

    public Edit remove() {
        return Edit.ofSection(
                "Remove the target " + Names.brief(name),
                SECTION,
                all -> all.stream().filter(old -> !old.name.equals(name)).toList());
    }

    private static Target read(StudyValue json) {
        Content content = json.find("table").isPresent()
                ? new Observed(
                        json.get("table").list(StudyValue::text),
                        json.find("columns").map(StudyValue::textsByName).orElse(Map.of()))
                : new Published(
                        json.get("curves").list(Target::readCurve),
                        new IntensityMeasure(json.textOf("intensity_measure"), json.textOf("unit")),
                        json.textOf("source"));
        if (content instanceof Published published && published.curves().isEmpty()) {
            throw json.get("curves").fault("is empty");
        }
        return new Target(
                json.get("name").text(),
                content,
                json.textOf("system_state"),
                json.find("types_in_doubt")
                        .map(types -> types.list(StudyValue::text))
                        .orElse(List.of()));
    }

    private static StateCurve readCurve(StudyValue json) {
        return new StateCurve(
                json.get("damage_state").text(), positive(json.get("median")), positive(json.get("beta")));
    }

    private static double positive(StudyValue json) {
        if (json.number() <= 0) {
            throw json.expected("a number above 0");
        }
        return json.number();
    }

    private ConfigValue json() {
        StudyObject json = new StudyObject().with("name", name);
        if (!state.isEmpty()) {
            json.with("system_state", state);
        }
        if (!doubted.isEmpty()) {
            json.with("types_in_doubt", StudyObject.list(doubted, StudyObject::text));
        }
        if (content instanceof Observed table) {
            if (!table.columns().isEmpty()) {
                json.with("columns", StudyObject.textsByName(new TreeMap<>(table.columns())));
            }
            json.with("table", StudyObject.list(table.lines(), StudyObject::text));
        } else if (content instanceof Published published) {
            json.with("source", published.source())
                    .with("intensity_measure", published.measure().name())
                    .with("unit", published.measure().unit())
                    .with(
                            "curves",
                            StudyObject.list(
                                    published.curves(),
                                    curve -> new StudyObject()
                                            .with("damage_state", curve.state())
                                            .with("median", curve.median())
                                            .with("beta", curve.beta())
                                            .json()));
        }
        return json.json();
    }
}
