package org.lifeline.ui.problems;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import org.lifeline.model.problem.Fix;
import org.lifeline.model.problem.Problem;
import org.lifeline.study.project.StudyReview;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.Observables;

/** The document's errors and warnings, each with its place and its remedy. */
public final class ProblemsView extends BorderPane {
    private final ListView<Problem> list = Nodes.named(new ListView<Problem>(), "problems");

    private final Document document;

    /** @param reveal shows the place of a problem */
    public ProblemsView(Document document, Consumer<Problem> reveal) {
        this.document = document;
        getStyleClass().add("problems");
        Label tally = Nodes.named(Nodes.label("", "muted"), "problem-tally");
        Label placeholder = Nodes.label("", "muted");
        setTop(Nodes.bar(Nodes.label("Problems", "strong"), tally));
        setCenter(list);
        list.setPlaceholder(placeholder);
        list.setCellFactory(view -> new ProblemCell(reveal, this::fix, document.checkingProperty()));
        list.setContextMenu(new ContextMenu(
                new Action(
                                "copy-problem",
                                "Copy",
                                () -> copy(list.getSelectionModel().getSelectedItems()))
                        .menuItem(),
                new Action("copy-problems", "Copy All", () -> copy(list.getItems())).menuItem()));
        list.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            Problem selected = list.getSelectionModel().getSelectedItem();
            if (selected != null && key.isShortcutDown() && key.getCode() == KeyCode.C) {
                copy(List.of(selected));
                key.consume();
            } else if (selected != null && key.getCode() == KeyCode.ENTER) {
                (key.isShortcutDown() ? (Consumer<Problem>) this::fix : reveal).accept(selected);
                key.consume();
            }
        });
        Observables.follow(
                () -> {
                    Optional<StudyReview> review = document.reviewProperty().get();
                    int selected = list.getSelectionModel().getSelectedIndex();
                    list.getItems().setAll(review.map(StudyReview::problems).orElse(List.of()));
                    if (list.isFocused()) {
                        list.getSelectionModel()
                                .select(Math.min(selected, list.getItems().size() - 1));
                    }
                    tally.setText(
                            list.getItems().isEmpty()
                                    ? ""
                                    : review.orElseThrow().tally());
                    placeholder.setText(
                            review.isEmpty() ? "Checking\u2026" : "No problems in the model or its config.");
                },
                document.reviewProperty());
    }

    public void focus() {
        list.requestFocus();
        list.getSelectionModel().selectFirst();
    }

    /** A fix names rows by their place, so it is applied only to the contents in which its problem was found. */
    private void fix(Problem problem) {
        document.commitTyping();
        Fix fix = problem.fix();
        if (fix != null && !document.checkingProperty().get()) {
            document.apply(fix.edit());
        }
    }

    private static void copy(List<Problem> problems) {
        Nodes.copyText(problems.stream()
                .map(problem -> problem.severity().label() + ": " + problem.message())
                .collect(Collectors.joining("\n")));
    }
}
