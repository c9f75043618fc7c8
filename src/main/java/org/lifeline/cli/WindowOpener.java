package org.lifeline.cli;

import java.nio.file.Path;
import java.util.Optional;

/** The way from the command line to the window, which this package does not know. */
@FunctionalInterface
public interface WindowOpener {
    /** Shows the window until it is closed. If it cannot be shown, returns the reason at once. */
    Optional<String> show(Optional<Path> path);
}
