package org.lifeline.ui;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lifeline.model.value.Names;
import org.lifeline.study.project.Project;
import org.lifeline.study.project.Study;
import org.lifeline.study.project.StudyReview;
import org.lifeline.study.project.Version;
import org.lifeline.study.run.RemainingTimeEstimator;
import org.lifeline.ui.document.Autosave;
import org.lifeline.ui.document.DiskWatcher;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.document.FileController;
import org.lifeline.ui.document.RunController;
import org.lifeline.ui.document.SaveController;
import org.lifeline.ui.export.ExportAllController;
import org.lifeline.ui.report.ReportController;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Preferences;
import org.lifeline.ui.service.Services;

/** What the window does outside its pages. It joins the controllers that open, save, watch and run the document. */
final class WindowController {
    private static final double ZOOM_STEP = 0.1;

    final WindowModel model = new WindowModel();
    final SaveController saves;
    final RunController runs;
    final ReportController reports;
    final ExportAllController exports;
    final FileController files;
    final DiskWatcher watcher;

    private final Document document;
    private final Services services;
    private final Autosave autosave;

    WindowController(Document document, Services services) {
        this.document = document;
        this.services = services;
        saves = new SaveController(document, services);
        runs = new RunController(document, services);
        reports = new ReportController(document, services, runs);
        exports = new ExportAllController(document, services, runs);
        files = new FileController(document, saves, runs, services);
        autosave = new Autosave(document, saves, services);
        watcher = new DiskWatcher(document, saves, services);
        Preferences preferences = services.preferences();
        preferences.keepSaved(
                services.background(),
                failure -> services.messages()
                        .status("Preferences could not be saved in " + preferences.settingsFolder()));

        model.status.bind(services.messages().statusProperty());
        model.activity.bind(runs.activityProperty());
        model.progress.bind(runs.progressProperty());
        model.diskNotice.bind(watcher.noticeProperty());
        RemainingTimeEstimator estimate = new RemainingTimeEstimator(System::nanoTime);
        Observables.follow(() -> model.timeLeft.set(estimate.after(model.progress.get())), model.progress);
        Observables.follow(this::name, document.studyProperty(), document.unsavedProperty());
        Observables.follow(
                () -> model.summary.set(summary()), document.reviewProperty(), document.eventsReadProperty());
    }

    void offerRecovery() {
        autosave.offerRecovery();
    }

    void undo() {
        document.undo();
    }

    void redo() {
        document.redo();
    }

    /** @param steps negative to zoom out */
    void zoomBy(int steps) {
        services.preferences().setZoom(services.preferences().zoomProperty().get() + steps * ZOOM_STEP);
    }

    void resetZoom() {
        services.preferences().setZoom(1);
    }

    void showAbout() {
        services.messages()
                .inform("Lifeline Workbench", "Version " + Version.current() + ", under the Apache License 2.0.");
    }

    private void name() {
        Optional<Project> project =
                document.studyProperty().get().filter(Study::hasFile).map(Study::project);
        String mark = document.unsavedProperty().get() ? " \u2022" : "";
        model.title.set(Names.brief(document.title()) + mark);
        model.alternative.set(document.studyProperty()
                .get()
                .flatMap(open -> open.contents().alternativeName())
                .map(Names::brief)
                .orElse(""));
        model.fileName.set(project.map(Project::modelName)
                .filter(name -> !name.equals(document.title()))
                .orElse(""));
        model.paths.set(project.stream()
                .flatMap(own -> own.files().stream())
                .map(Path::toString)
                .collect(Collectors.joining("\n")));
    }

    private String summary() {
        double read = document.eventsReadProperty().get();
        if (read > 0) {
            return "Reading the hazard file: " + (int) (100 * read) + "%";
        }
        return document.reviewProperty()
                .get()
                .flatMap(StudyReview::facility)
                .map(facility -> Names.count(facility.components().size(), "component"))
                .orElse("");
    }
}
