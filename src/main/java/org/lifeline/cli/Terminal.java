package org.lifeline.cli;

import java.io.FileDescriptor;
import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.study.project.WriteOutcome;

/** The two streams of a command: results on one, progress and problems on the other. */
public final class Terminal {
    /** SIRA's levels. From WARNING up notes are left out, and from ERROR up warnings too. */
    enum Verbosity {
        DEBUG,
        INFO,
        WARNING,
        ERROR,
        CRITICAL
    }

    private final PrintStream out;
    private final PrintStream err;
    private final boolean interactive;
    private BooleanSupplier readerLeft = () -> false;
    private Verbosity verbosity = Verbosity.INFO;
    private volatile boolean interrupted;

    /** @param interactive true if a person is watching, so that a progress bar is of use */
    public Terminal(PrintStream out, PrintStream err, boolean interactive) {
        this.out = out;
        this.err = err;
        this.interactive = interactive;
    }

    /** On this process's standard output and error. */
    public static Terminal standard(boolean interactive) {
        StandardStream out = new StandardStream(FileDescriptor.out);
        Terminal terminal = new Terminal(out.printer(), new StandardStream(FileDescriptor.err).printer(), interactive);
        terminal.readerLeft = out::hasReaderLeft;
        return terminal;
    }

    /** False if some output was lost, which a PrintStream tells only when asked. It is reported unless its reader chose to stop. */
    boolean confirmOutput() {
        boolean lost = out.checkError();
        if (lost && !readerLeft.getAsBoolean()) {
            err.println("error: The standard output could not be written, so it is missing or cut short. "
                    + "Free some space on the disk that it goes to, or send it elsewhere.");
        }
        return !lost;
    }

    /** Makes the running job stop at its next report of progress. */
    public void interrupt() {
        interrupted = true;
    }

    PrintStream out() {
        return out;
    }

    PrintStream err() {
        return err;
    }

    void setVerbosity(Verbosity level) {
        verbosity = level;
    }

    boolean shows(Verbosity level) {
        return verbosity.compareTo(level) <= 0;
    }

    boolean showsProgress() {
        return interactive && shows(Verbosity.INFO);
    }

    void stopIfInterrupted() {
        if (interrupted) {
            throw new CancellationException();
        }
    }

    void note(String text) {
        if (shows(Verbosity.INFO)) {
            err.println("note: " + text);
        }
    }

    void warn(String text) {
        if (shows(Verbosity.WARNING)) {
            err.println("warning: " + Names.oneLine(text));
        }
    }

    void report(WriteOutcome written) {
        written.notes().forEach(this::note);
        written.warnings().forEach(this::warn);
    }

    void report(List<Problem> problems) {
        problems.stream()
                .filter(problem -> problem.isError() || shows(problem.isNote() ? Verbosity.INFO : Verbosity.WARNING))
                .forEach(problem -> err.println(problem.severity().label() + ": " + problem.message()));
    }
}
