package org.lifeline.ui;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.lifeline.ui.shared.FileChoosers;

/** The platform's own file dialogs. */
final class SystemFileChoosers implements FileChoosers {
    private final Stage owner;

    SystemFileChoosers(Stage owner) {
        this.owner = owner;
    }

    @Override
    public Optional<Path> modelToOpen(Optional<Path> near) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle("Open a model");
        chooser.getExtensionFilters()
                .addAll(
                        new FileChooser.ExtensionFilter(
                                "Models and configs", "*.xlsx", "*.xlsm", "*.xls", "*.json", "*.ini", "*.conf"),
                        new FileChooser.ExtensionFilter("All files", "*"));
        existing(near).ifPresent(chooser::setInitialDirectory);
        return Optional.ofNullable(chooser.showOpenDialog(owner)).map(File::toPath);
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
