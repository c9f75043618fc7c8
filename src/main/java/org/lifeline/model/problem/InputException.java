package org.lifeline.model.problem;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Input that cannot be read or used, or output that cannot be written, with a message for the user. */
public class InputException extends Exception {
    private final List<Problem> problems;

    public InputException(List<Problem> problems) {
        super(problems.stream().map(Problem::message).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    public InputException(Problem problem) {
        this(List.of(problem));
    }

    public InputException(String file, String fault, String remedy) {
        this(Problem.inFile(file, fault, remedy));
    }

    public InputException(String file, String fault, String remedy, Throwable cause) {
        this(file, fault, remedy);
        initCause(cause);
    }

    /** A refusal that names the limit that the file passes. */
    public static InputException pastLimit(String file, String what, long limit, String unit) {
        return new InputException(
                file,
                String.format(Locale.ROOT, "%s is past the limit of %,d %s.", what, limit, unit),
                "Make it smaller, or split it.");
    }

    public List<Problem> problems() {
        return problems;
    }
}
