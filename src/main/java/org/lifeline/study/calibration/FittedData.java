package org.lifeline.study.calibration;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.lifeline.curve.fit.NoFitException;
import org.lifeline.curve.fit.Observations;
import org.lifeline.curve.fit.ObservedFit;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.library.CurveJson;
import org.lifeline.format.observations.ObservationReader;
import org.lifeline.format.text.TextDecoding;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.calibration.CandidateCurve;
import org.lifeline.model.calibration.Target;
import org.lifeline.model.calibration.TypeObservations;
import org.lifeline.model.problem.AmbiguousColumnException;
import org.lifeline.model.problem.ColumnChoices;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/** Fits damage curves to a table of observations, for the window and for {@code lifeline fit}. Where there is no fit, a problem says why. */
public record FittedData(
        String file,
        Observations observations,
        IntensityMeasure measure,
        Optional<ObservedFit> fit,
        List<Problem> problems) {
    /** A table of observations as it was loaded or pasted, which can be fitted again with other columns. */
    public static final class Source {
        private final InputFile file;

        private Source(InputFile file) {
            this.file = file;
        }

        public static Source read(Path path) throws InputException {
            return new Source(InputFile.read(path));
        }

        public static Source pasted(String text) {
            return new Source(InputFile.ofText("the pasted text", text));
        }

        public static Source of(TypeObservations kept) {
            return new Source(InputFile.ofText(kept.source(), String.join("\n", kept.lines()) + "\n"));
        }

        /** The table in the form in which a study keeps it. One that cannot be read is refused. */
        public TypeObservations keptFor(String type, IntensityMeasure model, List<Problem> warnings)
                throws InputException {
            return new TypeObservations(type, file.name(), lines(model, ColumnChoices.NONE, warnings), Map.of());
        }

        /** The same for a record of whole facilities. */
        public Target asTarget(IntensityMeasure model, ColumnChoices choices, List<Problem> warnings)
                throws InputException {
            return Target.of(file.name(), new Target.Observed(lines(model, choices, warnings), choices.byRole()));
        }

        private List<String> lines(IntensityMeasure model, ColumnChoices choices, List<Problem> warnings)
                throws InputException {
            try {
                ObservationReader.read(file, model, choices, new ArrayList<>());
            } catch (AmbiguousColumnException question) {
                // It is asked again when the table is used.
            }
            return TextDecoding.text(file, warnings).lines().toList();
        }
    }

    /** @param model picks the column where there are several measures; nothing is converted */
    public static FittedData of(Source source, IntensityMeasure model, ColumnChoices choices) throws InputException {
        List<Problem> problems = new ArrayList<>();
        ObservationReader.Loaded data = ObservationReader.read(source.file, model, choices, problems);
        Optional<ObservedFit> fit = Optional.empty();
        try {
            fit = Optional.of(ObservedFit.of(data.observations()));
        } catch (NoFitException impossible) {
            problems.add(Problem.inFile(source.file.name(), impossible.reason(), impossible.remedy()));
        }
        return new FittedData(data.file(), data.observations(), data.measure(), fit, problems);
    }

    public List<CandidateCurve> curves() {
        return fit.stream()
                .flatMap(found -> found.states().stream())
                .map(state -> CandidateCurve.of(state.name(), state.curve()))
                .toList();
    }

    public void writeJson(OutputStream out) throws IOException {
        CurveJson.of(fit.orElseThrow()).writeTo(out);
    }

    /** A row for each state, with more digits and statistics than {@link #table()} has room for. */
    public DataTable fullTable() {
        ObservedFit found = fit.orElseThrow();
        DataTable.Builder table = DataTable.headed(
                "State", "Median", "95% from", "to", "Beta", "95% from", "to", "Chi-squared", "Freedom", "p");
        DoubleFunction<DataTable.Value> precise =
                value -> DataTable.Value.exact(Double.parseDouble(Numbers.rounded(value, 5)));
        found.states()
                .forEach(state -> table.row(
                        state.name(),
                        precise.apply(state.curve().median()),
                        state.medianInterval().from(),
                        state.medianInterval().to(),
                        precise.apply(state.curve().beta()),
                        found.betaInterval().from(),
                        found.betaInterval().to(),
                        state.goodness().chiSquared(),
                        state.goodness().degreesOfFreedom(),
                        state.goodness().probability()));
        return table.build();
    }

    /** For data_source. */
    public String origin() {
        return "Maximum-likelihood fit to " + Names.count((long) observations.count(), "observation") + " in " + file;
    }

    /** The medians and the shared beta, with their intervals, and each state's goodness of fit. */
    public DataTable table() {
        ObservedFit found = fit.orElseThrow();
        DataTable.Builder table = DataTable.headed(
                "Median of", measure.unit().isEmpty() ? "Fit" : "Fit (" + measure.unit() + ")", "95% from", "to", "p");
        found.states()
                .forEach(state -> table.row(
                        state.name(),
                        state.curve().median(),
                        state.medianInterval().from(),
                        state.medianInterval().to(),
                        new DataTable.Value(
                                Double.isNaN(state.goodness().probability())
                                        ? "\u2013"
                                        : String.format(
                                                Locale.ROOT,
                                                "%.2f",
                                                state.goodness().probability()),
                                state.goodness().probability(),
                                true)));
        return table.row(
                        "Beta",
                        found.states().get(0).curve().beta(),
                        found.betaInterval().from(),
                        found.betaInterval().to(),
                        "")
                .build();
    }
}
