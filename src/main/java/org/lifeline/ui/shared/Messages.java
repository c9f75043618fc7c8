package org.lifeline.ui.shared;

import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.stage.Stage;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;

/** Tells the user things: small ones in the status bar, failures and questions in a dialog. */
public final class Messages {
    private final Stage owner;
    private final StringProperty status = new SimpleStringProperty("");

    public Messages(Stage owner) {
        this.owner = owner;
    }

    public ReadOnlyStringProperty statusProperty() {
        return status;
    }

    public void status(String text) {
        status.set(text);
    }

    /** A handler that reports a failure under this heading. */
    public Consumer<Throwable> failure(String heading) {
        return failure -> {
            status("");
            dialog(Alert.AlertType.ERROR, heading, describe(failure)).show();
        };
    }

    public void inform(String heading, String text) {
        dialog(Alert.AlertType.INFORMATION, heading, text).show();
    }

    private static String describe(Throwable failure) {
        if (failure instanceof InputException input) {
            return input.problems().stream().limit(8).map(Problem::message).collect(Collectors.joining("\n\n"));
        }
        return failure instanceof OutOfMemoryError
                ? "Java ran out of memory. Start it with a larger -Xmx, or make the input smaller."
                : "The program failed: " + failure;
    }

    private Alert dialog(Alert.AlertType type, String heading, String text, ButtonType... buttons) {
        Alert alert = new Alert(type, "", buttons);
        alert.initOwner(owner);
        alert.setTitle("Lifeline Workbench");
        alert.setHeaderText(heading);
        Label content = Nodes.named(Nodes.paragraph(text), "message");
        content.setStyle("-fx-pref-width: 38em;");
        alert.getDialogPane().setContent(content);
        alert.getDialogPane().setStyle(owner.getScene().getRoot().getStyle());
        return alert;
    }
}
