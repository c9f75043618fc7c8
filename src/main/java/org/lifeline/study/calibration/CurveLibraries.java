package org.lifeline.study.calibration;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lifeline.curve.BeyondLimits;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.library.CurveJson;
import org.lifeline.format.library.CurveLibraryReader;
import org.lifeline.format.library.LibraryJson;
import org.lifeline.format.library.ListedParameters;
import org.lifeline.model.calibration.CandidateCurve;
import org.lifeline.model.calibration.Consequences;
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

    /** Hazus's facilities and the equipment curves that come with the program. */
    public static CurveLibrary builtIn() {
        return BuiltIn.LIBRARY;
    }

    public static boolean isBuiltIn(CurveLibrary.Type entry) {
        return builtIn().types().contains(entry);
    }

    /** Read when it is first asked for. */
    private static final class BuiltIn {
        static final CurveLibrary LIBRARY = LibraryJson.builtIn();
    }

    public static void writeJson(CurveLibrary library, OutputStream out) throws IOException {
        CurveJson.of(library).writeTo(out);
    }

    /** Each source once, after the types that it is for. A file of curves alone is its own source, and has none. */
    public static List<String> sources(CurveLibrary library) {
        return once(
                library, type -> type.source().equals(type.id() + " in " + library.file()) ? "" : type.source() + ".");
    }

    /** Each remark once, after the types that it is about. */
    public static List<String> remarks(CurveLibrary library) {
        return once(library, CurveLibrary.Type::remark);
    }

    private static List<String> once(CurveLibrary library, Function<CurveLibrary.Type, String> text) {
        Map<String, List<String>> ids = library.types().stream()
                .filter(type -> !text.apply(type).isEmpty())
                .collect(Collectors.groupingBy(
                        text,
                        LinkedHashMap::new,
                        Collectors.mapping(type -> Names.brief(type.id()), Collectors.toList())));

        List<String> lines = new ArrayList<>();
        ids.forEach((remark, types) ->
                lines.add((types.size() > 1 && types.size() == library.types().size()
                                ? "Every type"
                                : String.join(types.stream().anyMatch(id -> id.contains(",")) ? "; " : ", ", types))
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
                "Beyond limits",
                "Damage ratio",
                "Functionality",
                "Repair (days)");
        for (CurveLibrary.Type type : library.types()) {
            for (CandidateCurve curve : type.curves()) {
                ListedParameters parameters = ListedParameters.of(curve);
                CurveLimits limits = curve.limits();
                Consequences given = type.consequences().get(type.curves().indexOf(curve));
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
                                : limits.beyond().label(),
                        cell(given.damageRatio().orElse(Double.NaN)),
                        cell(given.functionality().orElse(Double.NaN)),
                        given.repair().map(Consequences.Repair::label).orElse(""));
            }
        }
        return table.build().withoutBlankColumns();
    }

    private static Object cell(double value) {
        return Double.isFinite(value) ? DataTable.Value.exact(Double.parseDouble(Numbers.rounded(value, 6))) : "";
    }
}
