package org.lifeline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lifeline.curve.BeyondLimits;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.library.CurveJson;
import org.lifeline.format.library.CurveLibrary;
import org.lifeline.format.library.ListedParameters;
import org.lifeline.model.calibration.CandidateCurve;
import org.lifeline.model.calibration.CurveLimits;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Names;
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
        TextTable.print(table(library), terminal.out());
        printRemarks(library);
        return LifelineCommand.DONE;
    }

    private static DataTable table(CurveLibrary library) {
        DataTable.Builder table = DataTable.headed(
                "Type",
                "Intensity",
                "State",
                "Function",
                "Median",
                "Beta",
                "Scale",
                "Shape",
                "Points",
                "No damage up to",
                "Lower limit",
                "Upper limit",
                "Beyond limits");
        for (CurveLibrary.Type type : library.types()) {
            for (CandidateCurve curve : type.curves()) {
                ListedParameters parameters = ListedParameters.of(curve);
                CurveLimits limits = curve.limits();
                table.row(
                        type.id(),
                        type.measure().label(),
                        curve.state(),
                        curve.function().label(),
                        cell(parameters.median()),
                        cell(parameters.beta()),
                        cell(parameters.scale()),
                        cell(parameters.shape()),
                        curve.points().isEmpty() ? "" : curve.points().size(),
                        cell(limits.noDamageLimit()),
                        cell(limits.range().from()),
                        cell(limits.range().to()),
                        limits.beyond() == BeyondLimits.CONTINUE
                                ? ""
                                : limits.beyond().label());
            }
        }
        return table.build().withoutBlankColumns();
    }

    private static Object cell(double value) {
        return Double.isFinite(value) ? DataTable.Value.exact(Double.parseDouble(Numbers.rounded(value, 6))) : "";
    }

    /** Each remark once, after the types that it is about. */
    private void printRemarks(CurveLibrary library) {
        Map<String, List<String>> ids = library.types().stream()
                .filter(type -> !type.remark().isEmpty())
                .collect(Collectors.groupingBy(
                        CurveLibrary.Type::remark,
                        LinkedHashMap::new,
                        Collectors.mapping(type -> Names.brief(type.id()), Collectors.toList())));
        ids.forEach((remark, types) -> terminal.note(
                (types.size() > 1 && types.size() == library.types().size() ? "Every type" : String.join(", ", types))
                        + ": " + Names.oneLine(remark)));
    }
}
