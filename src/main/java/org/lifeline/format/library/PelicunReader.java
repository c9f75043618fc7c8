package org.lifeline.format.library;

import java.util.ArrayList;
import java.util.List;
import org.lifeline.curve.CurveFunction;
import org.lifeline.curve.Point;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.text.CsvInput;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.calibration.OfferedCurve;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.ValueTypes;

/** Reads a fragility table of pelicun, the form in which SimCenter publishes Hazus's curves. */
final class PelicunReader {
    private final CsvInput csv;

    private PelicunReader(CsvInput csv) {
        this.csv = csv;
    }

    static void read(InputFile file, CurveLibrary.Builder library) throws InputException {
        CsvInput.read(
                file,
                header -> header.size() > 1 && CsvInput.column(header, "LS1-Theta_0") >= 0,
                width -> List.of(),
                "Choose a pelicun fragility table, with the columns ID, Demand-Type and LS1-Theta_0, or an OpenQuake NRML file.",
                library.warnings,
                csv -> {
                    PelicunReader reader = new PelicunReader(csv);
                    while (csv.next()) {
                        String id = csv.field(Math.max(0, CsvInput.column(csv.header(), "ID")));
                        library.add(id, csv.line(), () -> reader.type(id));
                    }
                    return library;
                });
    }

    private CurveLibrary.Type type(String id) throws CurveLibrary.IncompleteException {
        if (ValueTypes.YES_NO.resolve(field("Incomplete")).filter("yes"::equals).isPresent()) {
            throw new CurveLibrary.IncompleteException("The library marks it so.");
        }
        if (field("Demand-Type").isEmpty() || field("Demand-Unit").isEmpty()) {
            throw new CurveLibrary.IncompleteException("Its Demand-Type or Demand-Unit is missing.");
        }
        List<OfferedCurve> curves = new ArrayList<>();
        List<String> remarks = new ArrayList<>();
        for (int number = 1; CsvInput.column(csv.header(), "LS" + number + "-Theta_0") >= 0; number++) {
            String state = "LS" + number;
            if (!(field(state + "-Family") + field(state + "-Theta_0") + field(state + "-Theta_1")).isEmpty()) {
                curves.add(curve(state));
            }
            if (!field(state + "-DamageStateWeights").isEmpty()) {
                remarks.add(state + " stands for alternative damage states in the shares "
                        + field(state + "-DamageStateWeights") + "; the curve is for any of them.");
            }
        }
        return new CurveLibrary.Type(
                id,
                new IntensityMeasure(field("Demand-Type"), field("Demand-Unit")),
                curves,
                String.join(" ", remarks));
    }

    private OfferedCurve curve(String state) throws CurveLibrary.IncompleteException {
        String family = field(state + "-Family");
        return switch (Names.key(family)) {
            case "lognormal" -> OfferedCurve.of(state, CurveFunction.LOGNORMAL, theta(state, 0), theta(state, 1));
            // The second parameter of pelicun's plain "normal" is a coefficient of variation.
            case "normal", "normalcov" ->
                OfferedCurve.of(
                        state, CurveFunction.NORMAL, theta(state, 0), Math.abs(theta(state, 0)) * theta(state, 1));
            case "normalstd" -> OfferedCurve.of(state, CurveFunction.NORMAL, theta(state, 0), theta(state, 1));
            case "uniform" ->
                OfferedCurve.of(
                        state,
                        CurveFunction.TABULATED,
                        List.of(new Point(theta(state, 0), 0), new Point(theta(state, 1), 1)));
            case "multilinearcdf" -> {
                String[] lists = field(state + "-Theta_0").split("\\|", -1);
                if (lists.length != 2) {
                    throw new CurveLibrary.IncompleteException(state + " is not two lists with a | between them.");
                }
                yield OfferedCurve.of(
                        state,
                        CurveFunction.TABULATED,
                        CurveLibrary.points(lists[0].split(",", -1), lists[1].split(",", -1), state));
            }
            case "", "deterministic" -> {
                if (!field(state + "-Theta_1").isEmpty()) {
                    throw new CurveLibrary.IncompleteException(state + "-Family is missing.");
                }
                yield OfferedCurve.of(
                        state,
                        CurveFunction.STEP,
                        List.of(
                                new Point(theta(state, 0), 0),
                                new Point(theta(state, 0) + Math.max(1, Math.abs(theta(state, 0))), 1)));
            }
            default ->
                throw new CurveLibrary.IncompleteException("The family " + Names.quote(family) + " is not supported.");
        };
    }

    private double theta(String state, int number) throws CurveLibrary.IncompleteException {
        return CurveLibrary.number(field(state + "-Theta_" + number), state + "-Theta_" + number);
    }

    private String field(String column) {
        String text = csv.field(CsvInput.column(csv.header(), column));
        return Names.isNoValue(text) ? "" : text;
    }
}
