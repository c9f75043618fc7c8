package org.lifeline.ui.shared;

import java.nio.file.Path;
import java.util.Optional;

/** Asks the user for a file or a folder; empty if they cancel. */
public interface FileChoosers {
    Optional<Path> modelToOpen(Optional<Path> near);

    /** A workbook or a JSON file; the dialog itself asks before an existing one is chosen. */
    Optional<Path> modelToSave(Path suggestion);

    /** A picture or a graph file. */
    Optional<Path> diagramToSave(Path suggestion);

    Optional<Path> hazardFile(Optional<Path> near);

    Optional<Path> folder(String title, Optional<Path> near);
}
