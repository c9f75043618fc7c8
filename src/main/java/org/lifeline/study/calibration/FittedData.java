package org.lifeline.study.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lifeline.curve.fit.NoFitException;
import org.lifeline.curve.fit.ObservedFit;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.observations.ObservationReader;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.calibration.CandidateCurve;
import org.lifeline.model.problem.ColumnChoices;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Names;

/** Observations, and their fit or the reason that there is none. */
public record FittedData(ObservationReader.Loaded data, Optional<ObservedFit> fit, List<Problem> problems) {
    /** @param model picks the column where there are several measures; nothing is converted */
    public static FittedData of(InputFile file, IntensityMeasure model, ColumnChoices choices) throws InputException {
        List<Problem> problems = new ArrayList<>();
        ObservationReader.Loaded data = ObservationReader.read(file, model, choices, problems);
        try {
            return new FittedData(data, Optional.of(ObservedFit.of(data.observations())), problems);
        } catch (NoFitException impossible) {
            problems.add(Problem.inFile(file.name(), impossible.reason(), impossible.remedy()));
            return new FittedData(data, Optional.empty(), problems);
        }
    }

    public List<CandidateCurve> curves() {
        return fit.stream()
                .flatMap(found -> found.states().stream())
                .map(state -> CandidateCurve.of(state.name(), state.curve()))
                .toList();
    }

    /** For data_source. */
    public String origin() {
        return "Maximum-likelihood fit to "
                + Names.count((long) data.observations().count(), "observation") + " in " + data.file();
    }

    /** The medians and the shared beta, with their intervals, and each state's goodness of fit. */
    public DataTable table() {
        ObservedFit found = fit.orElseThrow();
        DataTable.Builder table = DataTable.headed("Median of", "Fit", "95% from", "to", "p");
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
