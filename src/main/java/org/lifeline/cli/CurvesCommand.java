package org.lifeline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.library.CurveJson;
import org.lifeline.format.library.CurveLibrary;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "curves", description = "List the damage curves in a pelicun CSV or an OpenQuake NRML file.")
final class CurvesCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "LIBRARY", description = "The file.")
    @Nullable
    Path file;

    @Option(names = "--json", description = "Print the curves as JSON.")
    boolean json;

    CurvesCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InputException, IOException {
        CurveLibrary library = CurveLibrary.read(InputFile.read(Objects.requireNonNull(file)));
        terminal.report(library.warnings());
        terminal.report(library.incomplete());
        if (json) {
            CurveJson.of(library).writeTo(terminal.out());
            return LifelineCommand.DONE;
        }
        DataTable.Builder table = DataTable.headed(
                "Type", "Intensity", "State", "Function", "Median", "Beta", "Points", "No damage up to");
        DoubleFunction<Object> given = value ->
                Double.isNaN(value) ? "" : DataTable.Value.exact(Double.parseDouble(Numbers.rounded(value, 6)));
        library.types()
                .forEach(type -> type.curves()
                        .forEach(curve -> table.row(
                                type.id(),
                                type.measure().label(),
                                curve.state(),
                                curve.function().label(),
                                given.apply(curve.median()),
                                given.apply(curve.beta()),
                                curve.points().isEmpty() ? "" : curve.points().size(),
                                given.apply(curve.noDamageLimit()))));
        TextTable.print(table.build().withoutBlankColumns(), terminal.out());
        return LifelineCommand.DONE;
    }
}
