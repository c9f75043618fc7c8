package org.lifeline.study.calibration;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lifeline.format.library.PersonalLibraryFile;
import org.lifeline.model.calibration.CurveLibrary;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;

/** The types that a user keeps for every study, in {@code library.json} of the settings folder. */
public final class PersonalLibrary {
    private final PersonalLibraryFile file;

    public PersonalLibrary(Path settingsFolder) {
        file = new PersonalLibraryFile(settingsFolder.resolve("library.json"));
    }

    /** The user's types and then the built-in ones. A file that cannot be read becomes a warning. */
    public CurveLibrary withBuiltIn() {
        CurveLibrary builtIn = CurveLibraries.builtIn();
        List<Problem> warnings = new ArrayList<>(builtIn.warnings());
        List<CurveLibrary.Type> own = List.of();
        try {
            CurveLibrary read = file.read();
            own = read.types();
            warnings.addAll(read.warnings());
        } catch (InputException unreadable) {
            Problem cause = unreadable.problems().get(0);
            warnings.add(Problem.warning(
                            file.path().toString(),
                            cause.fault() + " Your own types are not listed.",
                            cause.remedy() + " Until then it is left as it is.")
                    .at(cause.row().orElse(0), null, null));
        }
        return new CurveLibrary(
                own.isEmpty() ? builtIn.file() : "Your own and the built-in library",
                Stream.concat(own.stream(), builtIn.types().stream()).toList(),
                List.of(),
                warnings);
    }

    public Path path() {
        return file.path();
    }

    public boolean has(String id) throws InputException {
        return file.read().find(id).isPresent();
    }

    /** In place of any of the user's types that has its name. */
    public void add(CurveLibrary.Type type) throws InputException {
        file.add(type);
    }

    public void remove(String id) throws InputException {
        file.remove(id);
    }
}
