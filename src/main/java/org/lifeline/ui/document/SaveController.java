package org.lifeline.ui.document;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lifeline.model.FileNames;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.value.Names;
import org.lifeline.study.project.ModelFile;
import org.lifeline.study.project.SavePlan;
import org.lifeline.study.project.Study;
import org.lifeline.ui.service.Messages;
import org.lifeline.ui.service.Services;

/** Saves the document in the background, after the user has agreed to whatever the save would lose or overwrite. */
public final class SaveController {
    private final Document document;
    private final Services services;
    private final Set<String> acceptedLosses = new HashSet<>();
    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private boolean saving;

    public SaveController(Document document, Services services) {
        this.document = document;
        this.services = services;
        document.openingProperty().addListener((changed, before, after) -> acceptedLosses.clear());
    }

    public void save() {
        whenIdle(() -> save(false, () -> {}));
    }

    public void saveAs() {
        whenIdle(() -> save(true, () -> {}));
    }

    boolean isSaving() {
        return saving;
    }

    /** Goes on at once if nothing is unsaved, and otherwise asks first. */
    void whenSafeToDiscard(Runnable next) {
        whenIdle(() -> {
            document.commitTyping();
            if (document.unsavedProperty().get()) {
                services.messages()
                        .ask(
                                "Save the changes to " + Names.brief(document.title()) + "?",
                                "They will be lost otherwise.",
                                new Messages.Choice("Save", () -> save(false, () -> whenSafeToDiscard(next))),
                                new Messages.Choice("Don't Save", next));
            } else {
                next.run();
            }
        });
    }

    /** One save at a time, since each must know what the last one left on disk. */
    private void whenIdle(Runnable action) {
        if (saving) {
            waiting.add(action);
        } else {
            action.run();
        }
    }

    private void save(boolean askWhere, Runnable next) {
        document.commitTyping();
        document.studyProperty().get().ifPresent(study -> {
            Path own = study.project().model();
            boolean writable = ModelFile.canBeWritten(own);
            Optional<Path> target = study.hasFile() && writable && !askWhere
                    ? Optional.of(own)
                    : services.choosers()
                            .modelToSave(writable ? own : own.resolveSibling(FileNames.stemOf(own) + ".xlsx"));
            target.ifPresent(path -> plan(study, path, next));
        });
    }

    private void plan(Study study, Path path, Runnable next) {
        saving = true;
        Optional<DocumentContents> saved = document.savedContents();
        services.messages().status("Saving\u2026");
        services.background()
                .compute(
                        () -> new SavePlan(study, saved, path),
                        plan -> {
                            List<String> cautions = Stream.concat(
                                            plan.conflicts().stream(),
                                            plan.losses().stream().filter(loss -> !acceptedLosses.contains(loss)))
                                    .toList();
                            if (cautions.isEmpty()) {
                                write(plan, path, next);
                                return;
                            }
                            services.messages()
                                    .ask(
                                            "Save as " + FileNames.nameOf(path) + "?",
                                            String.join("\n\n", cautions),
                                            () -> finish("Not saved"),
                                            new Messages.Choice("Save", () -> {
                                                acceptedLosses.addAll(plan.losses());
                                                write(plan, path, next);
                                            }));
                        },
                        this::failed);
    }

    private void write(SavePlan plan, Path path, Runnable next) {
        services.background()
                .save(
                        plan::carryOut,
                        onDisk -> {
                            document.savedAs(onDisk);
                            services.preferences().remember(onDisk.project().model());
                            waiting.addFirst(next);
                            finish("Saved " + FileNames.nameOf(path));
                        },
                        this::failed);
    }

    private void failed(Throwable failure) {
        waiting.clear();
        finish("");
        services.messages()
                .failure("The model was not saved. Your changes are still here.")
                .accept(failure);
    }

    private void finish(String status) {
        saving = false;
        services.messages().status(status);
        while (!saving && !waiting.isEmpty()) {
            waiting.remove().run();
        }
    }
}
