package org.lifeline.ui.service;

import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lifeline.format.file.PathText;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.ui.control.Nodes;

/** Tells the user things: small ones in the status bar, failures and questions in a dialog. */
public final class Messages {
    /** JavaFX's own would follow the system's language, unlike everything around it. */
    private static final ButtonType CANCEL = new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE);

    /** One answer to a question, and what follows from it. */
    public record Choice(String label, Runnable action) {}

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
            dialog(
                            Alert.AlertType.ERROR,
                            heading,
                            describe(failure)
                                    + (failure instanceof InputException
                                            ? ""
                                            : "\n\nYour model is as it was, and can be saved."))
                    .show();
        };
    }

    /** Says that something is done: in the status bar, and in a dialog too if there are warnings about it. */
    public void done(String text, List<String> warnings) {
        status(text);
        if (!warnings.isEmpty()) {
            inform("Done, with " + Names.count(warnings.size(), "warning"), String.join("\n\n", warnings));
        }
    }

    public void inform(String heading, String text) {
        inform(heading, text, () -> {});
    }

    public void inform(String heading, String text, Runnable closed) {
        Alert alert = dialog(Alert.AlertType.INFORMATION, heading, text);
        alert.setOnHidden(hidden -> closed.run());
        alert.show();
    }

    /** Asks a question. The first choice is the default, and Cancel does nothing. */
    public void ask(String heading, String text, Choice... choices) {
        ask(heading, text, () -> {}, choices);
    }

    public void ask(String heading, String text, Runnable cancelled, Choice... choices) {
        List<ButtonType> buttons = IntStream.range(0, choices.length)
                .mapToObj(i ->
                        new ButtonType(choices[i].label(), i == 0 ? ButtonBar.ButtonData.YES : ButtonBar.ButtonData.NO))
                .toList();
        Alert alert = dialog(
                Alert.AlertType.CONFIRMATION,
                heading,
                text,
                Stream.concat(buttons.stream(), Stream.of(CANCEL)).toArray(ButtonType[]::new));
        alert.getButtonTypes()
                .forEach(type ->
                        ButtonBar.setButtonUniformSize(alert.getDialogPane().lookupButton(type), false));
        alert.setOnHidden(hidden -> {
            int chosen = alert.getResult() == null ? -1 : buttons.indexOf(alert.getResult());
            // After the dialog has gone, so that the answer may open another.
            Platform.runLater(chosen < 0 ? cancelled : choices[chosen].action());
        });
        alert.show();
    }

    public void askText(String heading, String initial, Consumer<String> entered) {
        Alert alert = dialog(Alert.AlertType.NONE, heading, "", ButtonType.OK, CANCEL);
        TextField field = Nodes.named(new TextField(initial), "answer");
        field.setPrefColumnCount(32);
        alert.getDialogPane().setContent(new VBox(field));
        alert.setOnHidden(hidden -> {
            if (ButtonType.OK.equals(alert.getResult())) {
                Platform.runLater(() -> entered.accept(field.getText()));
            }
        });
        alert.show();
        field.requestFocus();
    }

    /** Shows any content, with buttons that act and leave it open. */
    public void panel(String heading, Node content, Choice... choices) {
        Alert alert = dialog(
                Alert.AlertType.NONE,
                Names.brief(heading),
                "",
                new ButtonType("Close", ButtonBar.ButtonData.CANCEL_CLOSE));
        alert.getDialogPane().setContent(new StackPane(content));
        alert.setResizable(true);
        List<ButtonType> types = Arrays.stream(choices)
                .map(choice -> new ButtonType(choice.label(), ButtonBar.ButtonData.LEFT))
                .toList();
        alert.getButtonTypes().addAll(types);
        for (int index = 0; index < choices.length; index++) {
            Runnable action = choices[index].action();
            alert.getDialogPane().lookupButton(types.get(index)).addEventFilter(ActionEvent.ACTION, event -> {
                event.consume();
                action.run();
            });
        }
        alert.show();
    }

    /** The gravest problems' messages, and how many more there are. */
    public static String list(List<Problem> problems, int most, String separator) {
        return problems.stream()
                        .sorted(Comparator.comparing(Problem::severity))
                        .limit(most)
                        .map(Problem::message)
                        .collect(Collectors.joining(separator))
                + (problems.size() > most ? separator + "And " + (problems.size() - most) + " more." : "");
    }

    /** A failure in the user's words. */
    public static String describe(Throwable failure) {
        if (failure instanceof InputException input) {
            return list(input.problems(), 8, "\n\n");
        }
        if (failure instanceof InvalidPathException invalid) {
            return describe(PathText.explain(invalid));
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
        alert.setGraphic(
                type == Alert.AlertType.ERROR ? Nodes.styled(new FontIcon(Feather.X_OCTAGON), "error") : new Region());
        Label content = Nodes.named(Nodes.paragraph(text), "message");
        content.setStyle("-fx-pref-width: 38em;");
        alert.getDialogPane().setContent(content);
        alert.getDialogPane().setStyle(owner.getScene().getRoot().getStyle());
        return alert;
    }
}
