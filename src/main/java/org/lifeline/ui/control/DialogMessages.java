package org.lifeline.ui.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lifeline.model.value.Names;
import org.lifeline.ui.service.Messages;

/** Messages and questions as dialogs over the window. */
public final class DialogMessages extends Messages {
    /** JavaFX's own would follow the system's language, unlike everything around it. */
    private static final ButtonType CANCEL = new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE);

    /** A longer warning would push the pages out of the way, so it gets a dialog. */
    private static final int LONGEST_NOTICE = 300;

    private final Window owner;
    private final List<Alert> waiting = new ArrayList<>();
    private boolean held;
    private @Nullable NoticeBar notices;

    public DialogMessages(Window owner) {
        this.owner = owner;
    }

    /** From now on a short warning needs no dialog. It stays in the bar until it is closed, or there is a newer message. */
    public void showWarningsIn(NoticeBar bar) {
        notices = bar;
        statusProperty().addListener((changed, before, after) -> bar.hide());
    }

    /** From now on, errors and information wait for {@link #release}. */
    public void hold() {
        held = true;
    }

    public void release() {
        held = false;
        waiting.forEach(Alert::show);
        waiting.clear();
    }

    private void showOrHold(Alert alert) {
        if (held) {
            waiting.add(alert);
        } else {
            alert.show();
        }
    }

    @Override
    protected void warn(String heading, String text) {
        if (notices != null && text.length() <= LONGEST_NOTICE) {
            notices.display(heading + ": " + text.replace("\n\n", " "));

        } else {
            inform(heading, text);
        }
    }

    @Override
    public void error(String heading, String text) {
        showOrHold(dialog(Alert.AlertType.ERROR, heading, text));
    }

    @Override
    public void inform(String heading, String text, Runnable closed) {
        Alert alert = dialog(Alert.AlertType.INFORMATION, heading, text);
        alert.setOnHidden(hidden -> closed.run());
        showOrHold(alert);
    }

    @Override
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

    @Override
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
        field.selectAll();
    }

    /** Shows any content, with buttons that act and leave it open. */
    public Dialog<ButtonType> panel(String heading, Node content, Choice... choices) {
        Alert alert = dialog(
                Alert.AlertType.NONE,
                Names.brief(heading),
                "",
                new ButtonType("Close", ButtonBar.ButtonData.CANCEL_CLOSE));
        alert.getDialogPane().setContent(new StackPane(content));
        alert.setResizable(true);
        // The theme would keep it to 600 pixels, too few for a table.
        alert.getDialogPane()
                .setStyle(alert.getDialogPane().getStyle() + "-fx-max-width: " + (int) owner.getWidth() + ";");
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
        return alert;
    }

    /** Shows any content, with Cancel and one button that closes the dialog and acts. Returns the way to press that button. */
    public Runnable form(String heading, Node content, ObservableValue<Boolean> incomplete, Choice choice) {
        return form(heading, content, incomplete, choice, () -> {});
    }

    public Runnable form(
            String heading, Node content, ObservableValue<Boolean> incomplete, Choice choice, Runnable cancelled) {
        ButtonType accept = new ButtonType(choice.label(), ButtonBar.ButtonData.OK_DONE);
        Alert alert = dialog(Alert.AlertType.NONE, heading, "", accept, CANCEL);
        alert.getDialogPane().setContent(new StackPane(content));
        alert.setResizable(true);
        alert.getDialogPane()
                .setStyle(alert.getDialogPane().getStyle() + "-fx-max-width: " + (int) owner.getWidth() + ";");
        Button button = (Button) alert.getDialogPane().lookupButton(accept);
        button.disableProperty().bind(incomplete);
        // A list would keep these two keys to itself.
        alert.getDialogPane().addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getTarget() instanceof ListView<?>
                    && (key.getCode() == KeyCode.ENTER || key.getCode() == KeyCode.ESCAPE)) {
                key.consume();
                (key.getCode() == KeyCode.ENTER
                                ? button
                                : (Button) alert.getDialogPane().lookupButton(CANCEL))
                        .fire();
            }
        });
        alert.setOnHidden(hidden -> Platform.runLater(accept.equals(alert.getResult()) ? choice.action() : cancelled));
        alert.show();
        return button::fire;
    }

    private Alert dialog(Alert.AlertType type, String heading, String text, ButtonType... buttons) {
        Alert alert = new Alert(type, "", buttons);
        alert.initOwner(owner);
        alert.setTitle("Lifeline Workbench");
        alert.setHeaderText(heading);
        alert.setGraphic(
                type == Alert.AlertType.ERROR ? Nodes.styled(new FontIcon(Feather.X_OCTAGON), "error") : new Region());
        Label content = Nodes.named(Nodes.paragraph(text), "message");

        alert.getDialogPane().setContent(content);
        alert.getDialogPane().setStyle(owner.getScene().getRoot().getStyle());
        return alert;
    }
}
