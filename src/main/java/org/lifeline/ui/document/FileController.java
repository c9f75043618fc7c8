package org.lifeline.ui.document;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.lifeline.model.FileNames;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.study.project.Project;
import org.lifeline.study.project.SampleProject;
import org.lifeline.study.project.Study;
import org.lifeline.study.template.ModelTemplate;
import org.lifeline.ui.service.Messages;
import org.lifeline.ui.service.Services;

/** Starts, opens, reloads and closes the document, never dropping unsaved work or a run unasked. */
public final class FileController {
    private final Document document;
    private final SaveController saves;
    private final RunController runs;
    private final Services services;
    private int latestRequest;

    public FileController(Document document, SaveController saves, RunController runs, Services services) {
        this.runs = runs;
        this.document = document;
        this.saves = saves;
        this.services = services;
    }

    public void create(ModelTemplate template, int size) {
        int request = ++latestRequest;
        Path folder = services.preferences().samplesFolder();
        services.background()
                .compute(
                        () -> template.create(folder, size),
                        study -> {
                            if (request == latestRequest) {
                                whenSafeToLeave(() -> {
                                    services.messages().status("");
                                    document.open(study, false);
                                });
                            }
                        },
                        services.messages().failure("The model could not be made"));
    }

    public void chooseModel() {
        services.choosers()
                .fileToOpen(
                        "Open a model",
                        services.lastFolder(),
                        List.of("xlsx", "xlsm", "xls", "ods", "json", "ini", "conf"))
                .ifPresent(this::open);
    }

    public void chooseProject() {
        services.choosers()
                .folder("Open a project folder", services.lastFolder())
                .ifPresent(this::open);
    }

    public void open(Path path) {
        load(FileNames.nameOf(path), () -> Project.locate(path, Optional.empty()));
    }

    public void open(EarlyReading early) {
        read(
                FileNames.nameOf(early.path),
                early::await,
                () -> Project.locate(early.path, Optional.empty()),
                this::whenSafeToLeave);
    }

    public void open(SampleProject sample) {
        load(
                sample.title(),
                () -> Project.locate(sample.copyInto(services.preferences().samplesFolder()), Optional.empty()));
    }

    /** Takes the files as they are on disk. Saving first would defeat that, so it is not offered. */
    public void reload() {
        document.commitTyping();
        Project project = document.studyProperty().get().orElseThrow().project();
        Runnable read = () -> read(
                project.modelName(),
                () -> project.config().filter(Files::exists).isPresent()
                        ? project
                        : Project.locate(project.model(), Optional.empty()),
                runs::whenSafeToLeave);
        if (document.unsavedProperty().get()) {
            services.messages()
                    .ask(
                            "Reload " + project.modelName() + "?",
                            "Your unsaved changes will be lost. Save As keeps them in another file.",
                            new Messages.Choice("Reload", read));
        } else {
            read.run();
        }
    }

    public void close() {
        whenSafeToLeave(this::closeNow);
    }

    /** Closes the document, stops any work, and then ends the program in this way. */
    public void quit(Runnable exit) {
        runs.whenSafeToQuit(() -> saves.whenSafeToDiscard(() -> {
            runs.cancel();
            closeNow();
            exit.run();
        }));
    }

    private void closeNow() {
        latestRequest++;
        services.messages().status("");
        document.close();
    }

    /** The run goes on until every question has been answered. */
    private void whenSafeToLeave(Runnable next) {
        runs.whenSafeToLeave(() -> saves.whenSafeToDiscard(next));
    }

    /** Asks only once the new study has been read, so that neither a failure nor an edit made meanwhile loses anything. */
    private void load(String name, Callable<Project> project) {
        read(name, project, this::whenSafeToLeave);
    }

    private void read(String name, Callable<Project> project, Consumer<Runnable> permission) {
        read(name, () -> Study.open(project.call()), project, permission);
    }

    private void read(String name, Callable<Study> reading, Callable<Project> project, Consumer<Runnable> permission) {
        int request = ++latestRequest;
        services.messages().status("Opening " + name + "\u2026");
        services.background()
                .compute(
                        reading,
                        study -> {
                            if (request == latestRequest) {
                                services.messages().status("");
                                Optional<DocumentContents> savedBefore = document.savedContents();
                                // Saving at the prompt may change the very file that was read, so then it is read
                                // again.
                                permission.accept(() -> {
                                    if (document.savedContents().equals(savedBefore)) {
                                        services.preferences()
                                                .remember(study.project().model());
                                        document.open(study, false);
                                        warnOfStudyFile(study);
                                    } else {
                                        read(name, project, saves::whenSafeToDiscard);
                                    }
                                });
                            }
                        },
                        services.messages().failure(name + " could not be opened"));
    }

    /** Among the model's own warnings this would be missed, and the work would seem to be lost. */
    private void warnOfStudyFile(Study study) {
        if (!study.studyFileWarnings().isEmpty()) {
            services.messages()
                    .inform(
                            "The model is open, with a warning about its study file",
                            Messages.list(study.studyFileWarnings(), 3, "\n\n"));
        }
    }
}
