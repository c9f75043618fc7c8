package org.lifeline.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.lifeline.ui.service.FileChoosers;

/** File dialogs that all give the answer that the test has set; null cancels them. */
public record FixedFileChoosers(Supplier<Path> chosen) implements FileChoosers {
    @Override
    public Optional<Path> fileToOpen(String title, Optional<Path> near, List<String> extensions) {
        return Optional.ofNullable(chosen.get());
    }

    @Override
    public Optional<Path> modelToSave(Path suggestion) {
        return Optional.ofNullable(chosen.get());
    }

    @Override
    public Optional<Path> fileToSave(String title, Path suggestion, List<String> extensions) {
        return Optional.ofNullable(chosen.get());
    }

    @Override
    public Optional<Path> folder(String title, Optional<Path> near) {
        return Optional.ofNullable(chosen.get());
    }
}
