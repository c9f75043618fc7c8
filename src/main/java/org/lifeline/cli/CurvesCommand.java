package org.lifeline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lifeline.model.calibration.CurveLibrary;
import org.lifeline.model.problem.InputException;
import org.lifeline.study.calibration.CurveLibraries;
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
        CurveLibrary library = CurveLibraries.load(Objects.requireNonNull(file));
        terminal.report(library.warnings());
        terminal.report(library.incomplete());
        if (json) {
            CurveLibraries.writeJson(library, terminal.out());
            return LifelineCommand.DONE;
        }
        TextTable.print(CurveLibraries.table(library), terminal.out());
        CurveLibraries.remarks(library).forEach(terminal::note);
        return LifelineCommand.DONE;
    }
}
