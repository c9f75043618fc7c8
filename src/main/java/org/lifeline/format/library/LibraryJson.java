package org.lifeline.format.library;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.text.Json;
import org.lifeline.format.text.TextDecoding;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.calibration.CandidateCurve;
import org.lifeline.model.calibration.CandidateCurveJson;
import org.lifeline.model.calibration.Consequences;
import org.lifeline.model.calibration.CurveLibrary;
import org.lifeline.model.config.ConfigValue;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.study.StudyObject;
import org.lifeline.model.study.StudyValue;

/**
 * Our own library file, which serves the built-in library and a user's. It lists families. A family's types share a source,
 * a measure and their states, and differ in their medians and betas. A state may give its curve itself instead.
 */
public final class LibraryJson {
    static final int FORMAT = 1;
    private static final String SECOND_HAND =
            "The built-in values are second-hand: none was compared with the publication that it is credited to.";

    private LibraryJson() {}

    public static CurveLibrary builtIn() {
        try (InputStream in = Objects.requireNonNull(LibraryJson.class.getResourceAsStream("built-in.json"))) {
            return new CurveLibrary(
                    "The built-in library",
                    read(new InputFile(Path.of("built-in.json"), in.readAllBytes()), " (second-hand)")
                            .types(),
                    List.of(),
                    List.of(Problem.note("The built-in library", SECOND_HAND)));
        } catch (IOException | InputException broken) {
            throw new IllegalStateException("the built-in library cannot be read", broken);
        }
    }

    static CurveLibrary read(InputFile file) throws InputException {
        return read(file, "");
    }

    /** @param caveat follows each source, and so goes wherever the type is cited */
    private static CurveLibrary read(InputFile file, String caveat) throws InputException {
        List<Problem> warnings = new ArrayList<>();
        StudyValue json = StudyValue.of(Json.read(TextDecoding.text(file, warnings), file.name()));
        try {
            if (json.get("format").number() > FORMAT) {
                throw new InputException(
                        file.name(), "It is from a newer version of Lifeline Workbench.", "Use it with that version.");
            }
            List<CurveLibrary.Type> types = json
                    .get("families")
                    .list(family -> family.get("types").list(type -> type(family, type, caveat)))
                    .stream()
                    .flatMap(List::stream)
                    .toList();
            return new CurveLibrary(file.name(), types, List.of(), List.copyOf(warnings));
        } catch (StudyValue.Unreadable wrong) {
            throw new InputException(Problem.inFile(
                            file.name(),
                            "The library is damaged: " + wrong.getMessage(),
                            "Correct it there, or restore it from a backup.")
                    .at(wrong.line(), null, null));
        }
    }

    /** A family of this one type. */
    static ConfigValue family(CurveLibrary.Type type) {
        return new StudyObject()
                .with(
                        "types",
                        StudyObject.list(
                                List.of(type),
                                own -> new StudyObject().with("id", own.id()).json()))
                .with("source", type.source())
                .with("remark", type.remark())
                .with("intensity_measure", type.measure().name())
                .with("unit", type.measure().unit())
                .with(
                        "states",
                        StudyObject.list(
                                IntStream.range(0, type.curves().size()).boxed().toList(),
                                state -> state(
                                        type.curves().get(state),
                                        type.consequences().get(state))))
                .json();
    }

    private static CurveLibrary.Type type(StudyValue family, StudyValue type, String caveat) {
        List<StudyValue> states = family.get("states").list(state -> state);
        List<CandidateCurve> curves = IntStream.range(0, states.size())
                .mapToObj(state -> CandidateCurveJson.read(
                        states.get(state),
                        parameter("median", type, states, state),
                        parameter("beta", type, states, state)))
                .toList();
        if (curves.isEmpty()
                || curves.stream().map(CandidateCurve::state).distinct().count() < curves.size()) {
            throw family.get("states").fault("should list states of different names");
        }
        return new CurveLibrary.Type(
                CandidateCurveJson.name(type.get("id")),
                new IntensityMeasure(
                        family.get("intensity_measure").text(),
                        family.get("unit").text()),
                curves,
                states.stream().map(LibraryJson::consequences).toList(),
                type.find("source").orElseGet(() -> family.get("source")).text()
                        + caveat
                        + family.find("consequence_source")
                                .map(other -> ". Consequences from " + other.text())
                                .orElse(""),
                family.textOf("remark"),
                family.find("whole_facility").map(StudyValue::isTrue).orElse(false));
    }

    private static double parameter(String name, StudyValue type, List<StudyValue> states, int index) {
        Optional<List<Double>> listed = type.find(name).map(values -> values.list(StudyValue::number));
        if (listed.isPresent() && listed.get().size() != states.size()) {
            throw type.get(name).expected("a number for each state");
        }
        return listed.map(values -> values.get(index))
                .orElseGet(() -> number(states.get(index), name).orElse(Double.NaN));
    }

    private static Consequences consequences(StudyValue state) {
        Consequences given = new Consequences(
                number(state, "damage_ratio"),
                number(state, "functionality"),
                state.find("repair").map(LibraryJson::repair));
        if (given.damageRatio().orElse(0) < 0) {
            throw state.get("damage_ratio").expected("0 or more");
        }
        if (given.functionality().orElse(0) < 0 || given.functionality().orElse(0) > 1) {
            throw state.get("functionality").expected("from 0 to 1");
        }
        return given;
    }

    private static Consequences.Repair repair(StudyValue json) {
        return Optional.of(json.list(value -> value))
                .filter(values -> values.size() == 3)
                .map(values -> new Consequences.Repair(
                        CandidateCurveJson.function(values.get(0)),
                        values.get(1).number(),
                        values.get(2).number()))
                .filter(Consequences.Repair::isValid)
                .orElseThrow(
                        () -> json.expected("a recovery function and its two parameters, such as [\"normal\", 7, 2]"));
    }

    private static ConfigValue state(CandidateCurve curve, Consequences given) {
        StudyObject json = CandidateCurveJson.write(curve);
        given.damageRatio().ifPresent(ratio -> json.with("damage_ratio", ratio));
        given.functionality().ifPresent(share -> json.with("functionality", share));
        given.repair()
                .ifPresent(repair -> json.with(
                        "repair",
                        new ConfigValue.Items(List.of(
                                StudyObject.text(repair.function().label()),
                                StudyObject.number(repair.first()),
                                StudyObject.number(repair.second())))));
        return json.json();
    }

    private static OptionalDouble number(StudyValue object, String name) {
        return object.find(name).stream().mapToDouble(StudyValue::number).findFirst();
    }
}
