package org.lifeline.ui.document;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.lifeline.study.project.RecoverySlot;
import org.lifeline.study.project.Study;
import org.lifeline.ui.service.Messages;
import org.lifeline.ui.service.Services;

/** Keeps unsaved work on disk as it is typed, and offers what a crash left behind. */
public final class Autosave {
    private static final DateTimeFormatter WHEN = DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm", Locale.ENGLISH);

    private final Document document;
    private final SaveController saves;
    private final Services services;
    private final Path folder;
    private final AtomicInteger latest = new AtomicInteger();
    /** Holding these keeps them from being offered again until the next start. */
    private final List<RecoverySlot> passedOver = new ArrayList<>();

    private RecoverySlot slot;
    private @Nullable RecoverySlot recovered;
    private boolean failing;

    public Autosave(Document document, SaveController saves, Services services) {
        this.document = document;
        this.saves = saves;
        this.services = services;
        folder = services.preferences().settingsFolder().resolve("recovery");
        slot = RecoverySlot.fresh(folder);
        document.onLeavingStudy(this::changeSlot);
        document.studyProperty().addListener((changed, before, after) -> after.ifPresent(this::keep));
    }

    /** Looks for work that a crash left behind, and offers each in turn until the user recovers one. */
    public void offerRecovery() {
        services.background()
                .compute(
                        () -> RecoverySlot.abandoned(folder),
                        found -> found.ifPresent(this::examine),
                        failure -> services.messages()
                                .inform("Unsaved work could not be recovered", Messages.describe(failure)));
    }

    private void examine(RecoverySlot left) {
        services.background()
                .compute(left::summary, summary -> offer(left, summary), failure -> reportDamaged(left, failure));
    }

    private void offer(RecoverySlot left, RecoverySlot.Summary summary) {
        services.messages()
                .ask(
                        "Recover unsaved changes to " + summary.modelName() + "?",
                        "Lifeline Workbench ended before they were saved, on "
                                + WHEN.format(summary.time().atZone(ZoneId.systemDefault()))
                                + ". Cancel keeps them for the next start.",
                        () -> passOver(left),
                        new Messages.Choice(
                                "Recover",
                                () -> services.background()
                                        .compute(
                                                left::restore,
                                                study -> saves.whenSafeToDiscard(() -> {
                                                    recovered = left;
                                                    document.open(study, true);
                                                }),
                                                failure -> reportDamaged(left, failure))),
                        discarding(left));
    }

    private void reportDamaged(RecoverySlot left, Throwable failure) {
        Runnable keep = () -> passOver(left);
        services.messages()
                .ask(
                        "Unsaved work could not be recovered",
                        Messages.describe(failure) + "\n\nIt is in " + left.folder() + ".",
                        keep,
                        new Messages.Choice("Keep", keep),
                        discarding(left));
    }

    private Messages.Choice discarding(RecoverySlot left) {
        return new Messages.Choice(
                "Discard",
                () -> services.background()
                        .save(
                                () -> discard(left),
                                done -> offerRecovery(),
                                failure -> services.messages()
                                        .inform(
                                                "Unsaved work could not be discarded",
                                                Messages.describe(failure),
                                                () -> passOver(left))));
    }

    private void passOver(RecoverySlot left) {
        passedOver.add(left);
        offerRecovery();
    }

    /** Recovered work stays in the slot where it was found, so that there is no moment at which it is on no disk. */
    private void changeSlot() {
        RecoverySlot old = slot;
        latest.incrementAndGet();
        services.background().save(() -> discard(old), done -> {}, this::failed);
        slot = recovered == null ? RecoverySlot.fresh(folder) : recovered;
        recovered = null;
    }

    /** Of a burst of edits, only the newest is written. */
    private void keep(Study study) {
        int request = latest.incrementAndGet();
        RecoverySlot own = slot;
        boolean unsaved = document.unsavedProperty().get();
        services.background()
                .save(
                        () -> {
                            if (request == latest.get() && unsaved) {
                                own.keep(study);
                            } else if (request == latest.get()) {
                                own.discard();
                            }
                            return request;
                        },
                        done -> {},
                        this::failed);
    }

    private static boolean discard(RecoverySlot slot) throws IOException {
        slot.discard();
        return true;
    }

    private void failed(Throwable failure) {
        if (!failing) {
            services.messages()
                    .failure("Autosave is not working, so save often")
                    .accept(failure);
        }
        failing = true;
    }
}
