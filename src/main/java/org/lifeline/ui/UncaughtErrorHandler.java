package org.lifeline.ui;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import org.lifeline.format.file.AtomicFileWriter;
import org.lifeline.study.project.Version;
import org.lifeline.ui.service.Messages;
import org.lifeline.ui.service.Services;

/** Meets exceptions that nothing else caught: one calm message at a time, and the details in a file. */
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
        Path log = services.preferences().settingsFolder().resolve("last-failure.txt");
        services.background()
                .write(
                        () -> {
                            StringWriter details =
                                    new StringWriter().append("Lifeline Workbench " + Version.current() + "\n");
                            failure.printStackTrace(new PrintWriter(details));
                            Files.createDirectories(services.preferences().settingsFolder());
                            return AtomicFileWriter.write(
                                    log, out -> out.write(details.toString().getBytes(StandardCharsets.UTF_8)));
                        },
                        written -> tell(failure, "\nThe details are in " + written + "."),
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
