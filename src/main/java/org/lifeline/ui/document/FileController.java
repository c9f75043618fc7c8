package org.lifeline.ui.document;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.lifeline.format.file.InputFile;
import org.lifeline.study.Project;
import org.lifeline.study.Sample;
import org.lifeline.study.Study;
import org.lifeline.ui.shared.Background;
import org.lifeline.ui.shared.FileChoosers;
import org.lifeline.ui.shared.Messages;
import org.lifeline.ui.shared.Preferences;

/** Opens, reloads and closes the document. */
public final class FileController {
    private final Document document;
    private final Preferences preferences;
    private final FileChoosers choosers;
    private final Background background;
    private final Messages messages;
    private int latestRequest;

    public FileController(
            Document document,
            Preferences preferences,
            FileChoosers choosers,
            Background background,
            Messages messages) {
        this.document = document;
        this.preferences = preferences;
        this.choosers = choosers;
        this.background = background;
        this.messages = messages;
    }

    public void chooseModel() {
        choosers.modelToOpen(lastFolder()).ifPresent(this::open);
    }

    public void chooseProject() {
        choosers.folder("Open a project folder", lastFolder()).ifPresent(this::open);
    }

    public void open(Path path) {
        load(InputFile.nameOf(path), () -> Project.locate(path, Optional.empty()));
    }

    public void open(Sample sample) {
        load(sample.title(), () -> Project.locate(sample.copyInto(preferences.samplesFolder()), Optional.empty()));
    }

    public void reload() {
        document.studyProperty().get().ifPresent(study -> load(study.project().modelName(), study::project));
    }

    public void close() {
        latestRequest++;
        messages.status("");
        document.close();
    }

    private void load(String name, Callable<Project> project) {
        int request = ++latestRequest;
        messages.status("Opening " + name + "\u2026");
        background.compute(
                () -> Study.open(project.call()),
                study -> {
                    if (request == latestRequest) {
                        messages.status("");
                        preferences.remember(study.project().model());
                        document.open(study);
                    }
                },
                messages.failure(name + " could not be opened"));
    }

    private Optional<Path> lastFolder() {
        return preferences.recent().stream().findFirst().map(Path::getParent);
    }
}
