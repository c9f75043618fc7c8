package org.lifeline.ui.document;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lifeline.study.project.Study;
import org.lifeline.ui.service.BackgroundTasks;
import org.lifeline.ui.service.LatestOnlyWorker;
import org.lifeline.ui.service.Services;

/** Notices when another program changes the document's files. It polls, since network drives send no notice. */
public final class DiskWatcher {
    private static final Duration INTERVAL = Duration.ofMillis(1500);

    private final Document document;
    private final SaveController saves;
    private final StringProperty notice = new SimpleStringProperty("");
    private final LatestOnlyWorker<Study, Optional<Map<String, String>>> looks;
    private final BackgroundTasks background;
    private boolean stopped;
    private Map<String, String> changes = Map.of();
    private Map<String, String> dismissed = Map.of();

    /** Touched by one background look at a time. */
    private List<Object> lastSeen = List.of();

    public DiskWatcher(Document document, SaveController saves, Services services) {
        this.document = document;
        this.saves = saves;
        looks = new LatestOnlyWorker<>(
                services.background(),
                this::changesIfTouched,
                this::seen,
                services.messages().failure("The files could not be watched"));
        document.studyProperty().addListener((changed, before, after) -> {
            if (!before.map(Study::hashes).equals(after.map(Study::hashes))) {
                notice.set("");
            }
        });
        background = services.background();
        background.after(INTERVAL, this::look);
    }

    /** What has changed, in words; empty if nothing has. */
    public ReadOnlyStringProperty noticeProperty() {
        return notice;
    }

    /** Hides the notice until the files change again. Saving still asks before it overwrites them. */
    public void dismiss() {
        dismissed = changes;
        notice.set("");
    }

    public void stop() {
        stopped = true;
    }

    private void look() {
        if (!stopped) {
            background.after(INTERVAL, this::look);
            document.studyProperty().get().filter(study -> !saves.isSaving()).ifPresent(looks::submit);
        }
    }

    /** The files are read only when their times or sizes have moved. */
    private Optional<Map<String, String>> changesIfTouched(Study study) {
        List<Object> now = List.of(
                study.hashes(),
                study.files().stream()
                        .map(Path::toFile)
                        .map(file -> file + " " + file.lastModified() + " " + file.length())
                        .toList());
        boolean touched = !now.equals(lastSeen);
        lastSeen = now;
        return touched ? Optional.of(study.changesOnDisk()) : Optional.empty();
    }

    private void seen(Study study, Optional<Map<String, String>> found) {
        if (found.isPresent()
                && !saves.isSaving()
                && document.studyProperty()
                        .get()
                        .filter(open -> open.hashes().equals(study.hashes()))
                        .isPresent()) {
            changes = found.get();
            notice.set(
                    changes.equals(dismissed)
                            ? ""
                            : changes.entrySet().stream()
                                    .map(change -> change.getKey()
                                            + (change.getValue().isEmpty()
                                                    ? " is no longer on disk."
                                                    : " has been changed by another program."))
                                    .collect(Collectors.joining(" ")));
        }
    }
}
