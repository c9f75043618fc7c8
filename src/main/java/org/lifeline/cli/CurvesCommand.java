package org.lifeline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lifeline.model.calibration.CurveLibrary;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.value.Names;
import org.lifeline.study.calibration.CurveLibraries;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "curves", description = "List the damage curves of the built-in library, or of a file.")
final class CurvesCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "LIBRARY",
            description =
                    "A pelicun CSV, an OpenQuake NRML file or a personal library. By default, the built-in library.")
    @Nullable
    Path file;

    @Option(
            names = "--search",
            paramLabel = "TEXT",
            description = "Only the types that have all these words in their name, source or remark.")
    String search = "";

    @Option(names = "--json", description = "Print the curves as JSON.")
    boolean json;

    CurvesCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InputException, IOException {
        CurveLibrary library = (file == null ? CurveLibraries.builtIn() : CurveLibraries.load(file)).matching(search);
        terminal.report(library.warnings());
        terminal.report(library.incomplete());
        if (json) {
            CurveLibraries.writeJson(library, terminal.out());
            return LifelineCommand.DONE;
        }
        if (library.types().isEmpty() && !search.isBlank()) {
            terminal.note("No type has all of " + Names.quote(search) + ". Try fewer words.");
            return LifelineCommand.DONE;
        }
        TextTable.print(CurveLibraries.table(library), terminal.out());
        CurveLibraries.sources(library).forEach(terminal::note);
        CurveLibraries.remarks(library).forEach(terminal::note);
        return LifelineCommand.DONE;
    }
}
