package org.lifeline.study.project;

import java.io.File;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;

/** Paths as text, which Java can convert only in the letters of the locale that it started in. */
public final class PathText {
    /** What Java puts for a byte that the locale has no letter for. */
    private static final char UNDECODED = '\ufffd';

    private PathText() {}

    /** The encoding of file names and of a command's arguments. */
    public static Charset encoding() {
        return Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));
    }

    /** False if the text has lost letters on its way in, or would on its way to the file system. */
    private static boolean fitsLocale(String text) {
        // Windows names files in Unicode, whatever its code page.
        return text.indexOf(UNDECODED) < 0
                && (File.separatorChar == '\\' || encoding().newEncoder().canEncode(text));
    }

    /** Why a text that is given in this file cannot be a path. */
    public static Problem problem(String file, String text) {
        if (fitsLocale(text)) {
            return Problem.inFile(file, "This is not a path that this system allows.", "Correct it.");
        }
        return encoding().equals(StandardCharsets.UTF_8)
                ? Problem.inFile(
                        file,
                        "The path has letters that are not in UTF-8, the locale's encoding.",
                        "Rename the file or folder, or set LC_ALL to the locale that it was named in.")
                : Problem.inFile(
                        file,
                        "The locale's encoding, " + encoding() + ", cannot hold the letters of the path.",
                        "Set LC_ALL=C.UTF-8, or another UTF-8 locale that locale -a lists, and start again.");
    }

    /** A path that the user has typed. */
    public static Path parse(String text) throws InputException {
        try {
            Path path = Path.of(text);
            String whole = path.isAbsolute() ? text : System.getProperty("user.dir") + File.separator + text;
            if (fitsLocale(whole) || Files.exists(path)) {
                return path;
            }
            throw new InputException(problem(whole, whole));
        } catch (InvalidPathException invalid) {
            throw explain(invalid);
        }
    }

    public static InputException explain(InvalidPathException invalid) {
        return new InputException(problem(Names.oneLine(invalid.getInput()), invalid.getInput()));
    }
}
