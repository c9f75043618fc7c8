package org.lifeline.ui;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.lifeline.format.file.InputFile;
import org.lifeline.study.ModelFile;
import org.lifeline.ui.shared.FileChoosers;

/** The platform's own file dialogs. */
final class SystemFileChoosers implements FileChoosers {
    private final Stage owner;

    SystemFileChoosers(Stage owner) {
        this.owner = owner;
    }

    @Override
    public Optional<Path> modelToOpen(Optional<Path> near) {
        return open(
                "Open a model",
                near,
                new FileChooser.ExtensionFilter(
                        "Models and configs", "*.xlsx", "*.xlsm", "*.xls", "*.json", "*.ini", "*.conf"));
    }

    @Override
    public Optional<Path> hazardFile(Optional<Path> near) {
        return open("Choose a hazard file", near, new FileChooser.ExtensionFilter("CSV files", "*.csv", "*.txt"));
    }

    @Override
    public Optional<Path> modelToSave(Path suggestion) {
        FileChooser.ExtensionFilter workbook = new FileChooser.ExtensionFilter("Excel workbook", "*.xlsx", "*.xlsm");
        FileChooser.ExtensionFilter json = new FileChooser.ExtensionFilter("SIRA JSON", "*.json");
        FileChooser chooser = chooser("Save the model", Optional.ofNullable(suggestion.getParent()), workbook, json);
        chooser.setInitialFileName(InputFile.nameOf(suggestion));
        chooser.setSelectedExtensionFilter(InputFile.extensionOf(suggestion).equals("json") ? json : workbook);
        Path chosen = Optional.ofNullable(chooser.showSaveDialog(owner))
                .map(File::toPath)
                .orElse(null);
        if (chosen == null || ModelFile.canBeWritten(chosen)) {
            return Optional.ofNullable(chosen);
        }
        // GTK adds no extension, and so has not asked about replacing the file that has one.
        Path completed = chosen.resolveSibling(
                chosen.getFileName() + (json.equals(chooser.getSelectedExtensionFilter()) ? ".json" : ".xlsx"));
        return Files.exists(completed) ? modelToSave(completed) : Optional.of(completed);
    }

    private Optional<Path> open(String title, Optional<Path> near, FileChooser.ExtensionFilter kind) {
        return Optional.ofNullable(chooser(title, near, kind, new FileChooser.ExtensionFilter("All files", "*"))
                        .showOpenDialog(owner))
                .map(File::toPath);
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
