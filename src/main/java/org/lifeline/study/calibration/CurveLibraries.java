package org.lifeline.study.calibration;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lifeline.curve.BeyondLimits;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.library.CurveJson;
import org.lifeline.format.library.CurveLibraryReader;
import org.lifeline.format.library.ListedParameters;
import org.lifeline.model.calibration.CandidateCurve;
import org.lifeline.model.calibration.CurveLibrary;
import org.lifeline.model.calibration.CurveLimits;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/** Loads a curve library, and lists what is in it, for the window and for {@code lifeline curves}. */
public final class CurveLibraries {
    private CurveLibraries() {}

    public static CurveLibrary load(Path file) throws InputException {
        return CurveLibraryReader.read(InputFile.read(file));
    }

    public static void writeJson(CurveLibrary library, OutputStream out) throws IOException {
        CurveJson.of(library).writeTo(out);
    }

    /** Each remark once, after the types that it is about. */
    public static List<String> remarks(CurveLibrary library) {
        Map<String, List<String>> ids = library.types().stream()
                .filter(type -> !type.remark().isEmpty())
                .collect(Collectors.groupingBy(
                        CurveLibrary.Type::remark,
                        LinkedHashMap::new,
                        Collectors.mapping(type -> Names.brief(type.id()), Collectors.toList())));

        List<String> lines = new ArrayList<>();
        ids.forEach((remark, types) -> lines.add(
                (types.size() > 1 && types.size() == library.types().size() ? "Every type" : String.join(", ", types))
                        + ": " + Names.oneLine(remark)));
        return lines;
    }

    /** The entries that are left out, and why. */
    public static DataTable incomplete(CurveLibrary library) {
        DataTable.Builder table = DataTable.headed("Line", "Entry", "Why it is left out");
        library.incomplete()
                .forEach(problem -> table.row(
                        problem.row().orElse(0),
                        String.valueOf(problem.places().get(0).value()),
                        problem.fault().replaceFirst("^.*?\\. ", "")));
        return table.build();
    }

    /** A row for each curve, with the columns that some curve has. */
    public static DataTable table(CurveLibrary library) {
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
}
