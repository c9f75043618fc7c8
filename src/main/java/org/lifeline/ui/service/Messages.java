package org.lifeline.ui.service;

import java.nio.file.InvalidPathException;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.study.project.PathText;

/** Tells the user things and asks them questions. The window does so in dialogs, and a controller's test records them. */
public abstract class Messages {
    private final StringProperty status = new SimpleStringProperty("");

    /** One answer to a question, and what follows from it. */
    public record Choice(String label, Runnable action) {}

    public abstract void error(String heading, String text);

    public abstract void inform(String heading, String text, Runnable closed);

    /** Asks a question. The first choice is the default. */
    public abstract void ask(String heading, String text, Runnable cancelled, Choice... choices);

    public abstract void askText(String heading, String initial, Consumer<String> entered);

    public void inform(String heading, String text) {
        inform(heading, text, () -> {});
    }

    /** Asks a question whose Cancel does nothing. */
    public void ask(String heading, String text, Choice... choices) {
        ask(heading, text, () -> {}, choices);
    }

    public ReadOnlyStringProperty statusProperty() {
        return status;
    }

    /** A few words for the status bar. */
    public void status(String text) {
        status.set(text);
    }

    /** Says that something is done, and shows its warnings if it has any. */
    public void done(String text, List<String> warnings) {
        status(text);
        if (!warnings.isEmpty()) {
            warn("Done, with " + Names.count(warnings.size(), "warning"), String.join("\n\n", warnings));
        }
    }

    /** Shows the warnings about work that is done. */
    protected void warn(String heading, String text) {
        inform(heading, text);
    }

    /** A handler that reports a failure under this heading. */
    public Consumer<Throwable> failure(String heading) {
        return failure -> {
            status("");
            error(
                    heading,
                    describe(failure)
                            + (failure instanceof InputException
                                    ? ""
                                    : "\n\nYour model is as it was, and can be saved."));
        };
    }

    /** The gravest problems' messages, and how many more there are. */
    public static String list(List<Problem> problems, int most, String separator) {
        return problems.stream()
                        .sorted(Comparator.comparing(Problem::severity))
                        .limit(most)
                        .map(Problem::message)
                        .collect(Collectors.joining(separator))
                + (problems.size() > most ? separator + "And " + (problems.size() - most) + " more." : "");
    }

    /** A failure in the user's words. */
    public static String describe(Throwable failure) {
        if (failure instanceof InputException input) {
            return list(input.problems(), 8, "\n\n");
        }
        if (failure instanceof InvalidPathException invalid) {
            return describe(PathText.explain(invalid));
        }
        return failure instanceof OutOfMemoryError
                ? "Java ran out of memory. Start it with a larger -Xmx, or make the input smaller."
                : "The program failed: " + failure;
    }
}
