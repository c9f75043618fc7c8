package org.lifeline.ui;

import java.util.concurrent.atomic.AtomicBoolean;
import org.lifeline.ui.service.Messages;
import org.lifeline.ui.service.Services;

/** Handles exceptions that nothing else caught. It shows one message at a time, and logs the stack trace. */
final class UncaughtErrorHandler implements Thread.UncaughtExceptionHandler {
    private final Services services;
    private final AtomicBoolean telling = new AtomicBoolean();

    UncaughtErrorHandler(Services services) {
        this.services = services;
    }

    @Override
    public void uncaughtException(Thread thread, Throwable failure) {
        // A fault in drawing comes back with every frame.
        if (telling.getAndSet(true)) {
            return;
        }
        services.background()
                .compute(
                        () -> services.background().log().add(failure),
                        written -> tell(
                                failure,
                                written.map(file -> "\nThe details are in " + file + ".")
                                        .orElse("")),
                        unwritten -> tell(failure, ""));
    }

    private void tell(Throwable failure, String details) {
        services.messages()
                .inform(
                        "Something went wrong, but your work is still here",
                        "The last step may not have been carried out. You can go on, or save and start again; unsaved edits are also kept for recovery.\n\n"
                                + Messages.describe(failure) + details,
                        () -> telling.set(false));
    }
}
