package org.lifeline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lifeline.curve.fit.ObservedFit;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.problem.InputException;
import org.lifeline.study.calibration.FittedData;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "fit", description = "Fit lognormal damage curves to observations, by maximum likelihood.")
final class FitCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            index = "0",
            paramLabel = "OBSERVATIONS",
            description = "A CSV file of intensity, trials and exceedances; or of intensity and damage_state.")
    @Nullable
    Path file;

    @Mixin
    final ColumnOptions columns = new ColumnOptions();

    @Option(names = "--json", description = "Print the fit as JSON.")
    boolean json;

    FitCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InputException, IOException {
        FittedData data = FittedData.of(
                FittedData.Source.read(Objects.requireNonNull(file)), IntensityMeasure.UNSTATED, columns.choices());
        ObservedFit fit = data.fit().orElseThrow(() -> new InputException(data.problems()));
        terminal.report(data.problems());
        fit.remarks().forEach(terminal::warn);
        if (json) {
            data.writeJson(terminal.out());
            return LifelineCommand.DONE;
        }
        String unit = data.measure().unit();
        terminal.out().println(data.origin() + (unit.isEmpty() ? "" : ", with medians in " + unit) + ":");
        TextTable.print(data.fullTable(), terminal.out());
        return LifelineCommand.DONE;
    }
}
