package org.lifeline.ui.document;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.recovery.Journal;
import org.lifeline.study.RecoverySlot;
import org.lifeline.study.Study;
import org.lifeline.ui.shared.Messages;
import org.lifeline.ui.shared.Services;

/** Keeps unsaved work on disk as it is typed, and offers what a crash left behind. */
public final class Autosave {
    private static final DateTimeFormatter WHEN = DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm", Locale.ENGLISH);

    private record Found(RecoverySlot slot, Journal journal) {}

    private final Document document;
    private final SaveController saves;
    private final Services services;
    private final Path folder;
    private final AtomicInteger latest = new AtomicInteger();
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

    /** Looks for work that a crash left behind, and then goes on, unless the user recovers some. */
    public void offerRecovery(Runnable otherwise) {
        services.background()
                .compute(
                        () -> {
                            Optional<RecoverySlot> left = RecoverySlot.abandoned(folder);
                            return left.isEmpty()
                                    ? Optional.<Found>empty()
                                    : Optional.of(
                                            new Found(left.get(), left.get().journal()));
                        },
                        found -> found.ifPresentOrElse(work -> offer(work, otherwise), otherwise),
                        failure -> {
                            services.messages()
                                    .failure("Unsaved work could not be recovered")
                                    .accept(failure);
                            otherwise.run();
                        });
    }

    private void offer(Found work, Runnable otherwise) {
        Consumer<Throwable> failed = services.messages().failure("Unsaved work could not be recovered");
        services.messages()
                .ask(
                        "Recover unsaved changes to "
                                + InputFile.nameOf(work.journal().model()) + "?",
                        "Lifeline Workbench ended before they were saved, on "
                                + WHEN.format(work.journal().time().atZone(ZoneId.systemDefault()))
                                + ". Cancel keeps them for the next start.",
                        otherwise,
                        new Messages.Choice(
                                "Recover",
                                () -> services.background()
                                        .compute(
                                                work.slot()::restore,
                                                study -> saves.whenSafeToDiscard(() -> {
                                                    recovered = work.slot();
                                                    document.open(study, true);
                                                }),
                                                failed)),
                        new Messages.Choice(
                                "Discard",
                                () -> services.background()
                                        .write(() -> discard(work.slot()), done -> offerRecovery(otherwise), failed)));
    }

    /** Recovered work stays in the slot where it was found, so that there is no moment at which it is on no disk. */
    private void changeSlot() {
        RecoverySlot old = slot;
        latest.incrementAndGet();
        services.background().write(() -> discard(old), done -> {}, this::failed);
        slot = recovered == null ? RecoverySlot.fresh(folder) : recovered;
        recovered = null;
    }

    /** Of a burst of edits, only the newest is written. */
    private void keep(Study study) {
        int request = latest.incrementAndGet();
        RecoverySlot own = slot;
        boolean unsaved = document.unsavedProperty().get();
        services.background()
                .write(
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
