package org.lifeline.ui;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.lifeline.model.FileNames;
import org.lifeline.ui.service.FileChoosers;

/** The platform's own file dialogs. */
final class SystemFileChoosers implements FileChoosers {
    private final Stage owner;

    SystemFileChoosers(Stage owner) {
        this.owner = owner;
    }

    @Override
    public Optional<Path> fileToOpen(String title, Optional<Path> near, List<String> extensions) {
        List<String> patterns =
                extensions.stream().map(extension -> "*." + extension).toList();
        FileChooser chooser = chooser(
                title,
                near,
                new FileChooser.ExtensionFilter(String.join(", ", patterns), patterns),
                new FileChooser.ExtensionFilter("All files", "*"));
        return Optional.ofNullable(chooser.showOpenDialog(owner)).map(File::toPath);
    }

    @Override
    public Optional<Path> modelToSave(Path suggestion) {
        return save(
                "Save the model",
                suggestion,
                new FileChooser.ExtensionFilter("Excel workbook", "*.xlsx", "*.xlsm"),
                new FileChooser.ExtensionFilter("SIRA JSON", "*.json"));
    }

    @Override
    public Optional<Path> fileToSave(String title, Path suggestion, List<String> extensions) {
        return save(
                title,
                suggestion,
                extensions.stream()
                        .map(extension ->
                                new FileChooser.ExtensionFilter(extension.toUpperCase(Locale.ROOT), "*." + extension))
                        .toArray(FileChooser.ExtensionFilter[]::new));
    }

    private Optional<Path> save(String title, Path suggestion, FileChooser.ExtensionFilter... kinds) {
        Function<Path, Optional<FileChooser.ExtensionFilter>> kindOf = path -> Arrays.stream(kinds)
                .filter(kind -> kind.getExtensions().contains("*." + FileNames.extensionOf(path)))
                .findFirst();
        FileChooser chooser = chooser(title, Optional.ofNullable(suggestion.getParent()), kinds);
        chooser.setInitialFileName(FileNames.nameOf(suggestion));
        FileChooser.ExtensionFilter suggested = kindOf.apply(suggestion).orElse(kinds[0]);
        chooser.setSelectedExtensionFilter(suggested);
        Path chosen = Optional.ofNullable(chooser.showSaveDialog(owner))
                .map(File::toPath)
                .orElse(null);
        FileChooser.ExtensionFilter kind = Objects.requireNonNullElse(chooser.getSelectedExtensionFilter(), suggested);
        // GTK neither adds an extension nor changes the suggested one when another kind is picked.
        boolean leftOver = chosen != null
                && !kind.equals(suggested)
                && kindOf.apply(chosen).equals(Optional.of(suggested));
        if (chosen == null || (kindOf.apply(chosen).isPresent() && !leftOver)) {
            return Optional.ofNullable(chosen);
        }
        Path completed = chosen.resolveSibling((leftOver ? FileNames.stemOf(chosen) : FileNames.nameOf(chosen))
                + kind.getExtensions().get(0).substring(1));
        return Files.exists(completed) ? save(title, completed, kinds) : Optional.of(completed);
    }

    private static FileChooser chooser(String title, Optional<Path> near, FileChooser.ExtensionFilter... kinds) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.getExtensionFilters().addAll(kinds);
        existing(near).ifPresent(chooser::setInitialDirectory);
        return chooser;
    }

    @Override
    public Optional<Path> folder(String title, Optional<Path> near) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        existing(near).ifPresent(chooser::setInitialDirectory);
        return Optional.ofNullable(chooser.showDialog(owner)).map(File::toPath);
    }

    /** The dialogs refuse to open in a folder that is gone. */
    private static Optional<File> existing(Optional<Path> folder) {
        return folder.filter(Files::isDirectory).map(Path::toFile);
    }
}
