package org.lifeline.ui.curves;

import org.lifeline.engine.Progress;
import org.lifeline.model.calibration.Provenance;
import org.lifeline.model.value.Names;
import org.lifeline.study.export.CalibrationMinutes;
import org.lifeline.study.project.Study;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.Services;

/** The record of a meeting: why a type was changed, which placeholders are accepted, and the minutes. */
final class RecordController {
    private final Document document;
    private final Services services;
    private final TypeController type;

    RecordController(Document document, Services services, TypeController type) {
        this.document = document;
        this.services = services;
        this.type = type;
    }

    void giveReason() {
        document.commitTyping();
        services.messages()
                .askText(
                        "Why was " + Names.quote(type.typeName()) + " changed?",
                        Provenance.reason(type.chosen().type()),
                        reason -> type.apply(Provenance.explain(type.chosen().type(), reason)));
    }

    void acceptPlaceholders() {
        type.applyAfterTyping(() -> Provenance.acceptPlaceholders(type.chosen().type()));
    }

    /** The model is checked afresh, since the last check may be of an earlier state. */
    void exportMinutes() {
        document.commitTyping();
        Study study = document.studyProperty().get().orElseThrow();
        services.save("Write the minutes", "minutes", CalibrationMinutes.EXTENSIONS, file -> {
            CalibrationMinutes.write(study, file, Progress.NONE);
            return file;
        });
    }
}
