package org.lifeline.format.library;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lifeline.curve.Point;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.text.TextDecoding;
import org.lifeline.format.text.Xml;
import org.lifeline.model.calibration.CandidateCurve;
import org.lifeline.model.calibration.CurveLibrary;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/** Reads the damage curves in a pelicun CSV, an OpenQuake NRML file or a library of our own. */
public final class CurveLibraryReader {
    private CurveLibraryReader() {}

    /** Collects the entries, and the reasons that some cannot be used. */
    static final class Builder {
        final String file;
        final List<Problem> warnings = new ArrayList<>();
        private final List<CurveLibrary.Type> types = new ArrayList<>();
        private final List<Problem> incomplete = new ArrayList<>();

        private final Set<List<String>> listed = new HashSet<>();

        private Builder(String file) {
            this.file = file;
        }

        void add(String id, int line, Entry entry) {
            try {
                CurveLibrary.Type type = entry.read();
                if (id.isEmpty() || type.curves().isEmpty()) {
                    throw new IncompleteException(id.isEmpty() ? "It has no id." : "It has no curves.");
                }
                for (CandidateCurve curve : type.curves()) {
                    Optional<String> fault = curve.fault();
                    if (fault.isPresent()) {
                        throw new IncompleteException(curve.state() + ": " + fault.get());
                    }
                }
                if (!listed.add(List.of(id, type.measure().name()))) {
                    warnings.add(Problem.inFile(
                                    file,
                                    "An earlier entry has the same id and measure. Both are listed.",
                                    "Rename or delete one of them.")
                            .at(line, null, id)
                            .asWarning());
                }
                types.add(type);
            } catch (IncompleteException unusable) {
                incomplete.add(Problem.inFile(
                                file,
                                (unusable.supported
                                                ? "This entry is incomplete, and is left out. "
                                                : "This entry cannot be used here, and is left out. ")
                                        + unusable.getMessage(),
                                unusable.supported
                                        ? "Complete it to use it."
                                        : "To use it, type its curve into the model as points.")
                        .at(line, null, id)
                        .asWarning());
            }
        }
    }

    /** Reads one entry. */
    @FunctionalInterface
    interface Entry {
        CurveLibrary.Type read() throws IncompleteException;
    }

    /** Why one entry cannot be used. */
    static final class IncompleteException extends Exception {
        private final boolean supported;

        IncompleteException(String reason) {
            this(reason, true);
        }

        private IncompleteException(String reason, boolean supported) {
            super(reason);
            this.supported = supported;
        }

        /** For an entry that lacks nothing, but is of a kind that a model has no curve for. */
        static IncompleteException unsupported(String reason) {
            return new IncompleteException(reason, false);
        }
    }

    /** The content, not the name, tells which kind of file it is. */
    public static CurveLibrary read(InputFile file) throws InputException {
        Builder library = new Builder(file.name());
        // The reader decodes the file again, and passes on the warnings about its encoding.
        String text = TextDecoding.text(file, new ArrayList<>()).stripLeading();
        if (text.startsWith("{")) {
            return LibraryJson.read(file);
        }
        if (text.startsWith("<")) {
            NrmlReader.read(Xml.read(file, library.warnings), library);
        } else {
            PelicunReader.read(file, library);
        }
        if (library.types.isEmpty() && library.incomplete.isEmpty()) {
            throw new InputException(file.name(), "The library has no entries.", "Choose another file.");
        }
        return new CurveLibrary(
                file.name(),
                List.copyOf(library.types),
                List.copyOf(library.incomplete),
                List.copyOf(library.warnings));
    }

    static double number(String text, String role) throws IncompleteException {
        if (Numbers.isAmbiguous(text)) {
            throw new IncompleteException(
                    "In " + role + ", " + Names.quote(text) + ", the comma could mark decimals or thousands.");
        }
        return Numbers.parse(text)
                .orElseThrow(() -> new IncompleteException(
                        role + (text.isEmpty() ? " is missing." : " is not a number: " + Names.quote(text) + ".")));
    }

    static List<Point> points(String[] xs, String[] ys, String state) throws IncompleteException {
        if (xs.length != ys.length) {
            throw new IncompleteException(
                    state + " has " + xs.length + " intensities for " + ys.length + " probabilities.");
        }
        List<Point> points = new ArrayList<>();
        for (int index = 0; index < xs.length; index++) {
            points.add(new Point(
                    number(xs[index], "An intensity of " + state), number(ys[index], "A probability of " + state)));
        }
        return points;
    }
}
