package org.lifeline.ui.problems;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.SelectionMode;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import org.lifeline.model.problem.Problem;
import org.lifeline.study.Review;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.shared.Action;
import org.lifeline.ui.shared.Nodes;

/** The document's errors and warnings, each with its place and its remedy. */
public final class ProblemsView extends BorderPane {
    private final ListView<Problem> list = Nodes.named(new ListView<Problem>(), "problems");

    public ProblemsView(Document document) {
        getStyleClass().add("problems");
        Label tally = Nodes.named(Nodes.label("", "muted"), "problem-tally");
        Label placeholder = Nodes.label("", "muted");
        setTop(Nodes.bar(Nodes.label("Problems", "strong"), tally));
        setCenter(list);
        list.setPlaceholder(placeholder);
        list.setCellFactory(view -> new ProblemCell());
        list.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        list.setContextMenu(new ContextMenu(new Action("copy-problem", "Copy", this::copy).menuItem()));
        list.setOnKeyPressed(key -> {
            if (key.isShortcutDown() && key.getCode() == KeyCode.C) {
                copy();
                key.consume();
            }
        });
        Nodes.follow(
                () -> {
                    Optional<Review> review = document.reviewProperty().get();
                    list.getItems().setAll(review.map(Review::problems).orElse(List.of()));
                    tally.setText(
                            list.getItems().isEmpty()
                                    ? ""
                                    : review.orElseThrow().tally());
                    placeholder.setText(
                            review.isEmpty() ? "Checking\u2026" : "No problems in the model or its config.");
                },
                document.reviewProperty());
    }

    private void copy() {
        Nodes.copyText(list.getSelectionModel().getSelectedItems().stream()
                .map(problem -> problem.severity().label() + ": " + problem.message())
                .collect(Collectors.joining("\n")));
    }
}
