package org.lifeline.ui.service;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Asks the user for a file or a folder; empty if they cancel. */
public interface FileChoosers {
    /** @param extensions without their dots; any other file can be chosen too */
    Optional<Path> fileToOpen(String title, Optional<Path> near, List<String> extensions);

    /** The dialog itself asks before an existing file is chosen. */
    Optional<Path> fileToSave(String title, Path suggestion, List<String> extensions);

    Optional<Path> modelToSave(Path suggestion);

    Optional<Path> folder(String title, Optional<Path> near);
}
