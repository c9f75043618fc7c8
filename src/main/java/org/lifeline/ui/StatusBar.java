package org.lifeline.ui;

import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.lifeline.model.value.Names;
import org.lifeline.study.project.StudyReview;
import org.lifeline.study.run.RemainingTimeEstimator;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.document.RunController;
import org.lifeline.ui.service.Messages;
import org.lifeline.ui.service.Observables;

/** The document in a few words on the left; the last message, or a run's progress, on the right. */
final class StatusBar extends HBox {
    StatusBar(Document document, RunController runs, Messages messages, Action cancel) {
        getStyleClass().addAll("bar", "status-bar");
        Label summary = Nodes.named(Nodes.whole(Nodes.label("", "muted")), "summary");
        Observables.follow(
                () -> summary.setText(
                        document.eventsReadProperty().get() > 0
                                ? "Reading the hazard file: "
                                        + (int) (100
                                                * document.eventsReadProperty().get()) + "%"
                                : document.reviewProperty()
                                        .get()
                                        .map(StatusBar::summarise)
                                        .orElse("")),
                document.reviewProperty(),
                document.eventsReadProperty());
        Label message = Nodes.named(Nodes.label("", "muted"), "status");
        message.textProperty().bind(messages.statusProperty());
        ProgressBar bar = new ProgressBar();
        bar.progressProperty().bind(runs.progressProperty());
        Label percent = Nodes.label("");
        percent.setStyle("-fx-min-width: 2.6em;");
        percent.textProperty().bind(runs.progressProperty().map(share -> (int) (100 * share.doubleValue()) + "%"));
        Label activity = Nodes.label("");
        activity.textProperty().bind(runs.activityProperty());
        Label left = Nodes.named(Nodes.label("", "muted"), "time-left");
        RemainingTimeEstimator estimate = new RemainingTimeEstimator(System::nanoTime);
        Observables.follow(
                () -> left.setText(estimate.after(runs.progressProperty().get())), runs.progressProperty());
        HBox progress = Nodes.whole(new HBox(8, activity, bar, percent, left, cancel.button("Cancel")));
        progress.setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(summary, Nodes.spacer(), message, Nodes.shownWhen(runs.busyProperty(), progress));
    }

    private static String summarise(StudyReview review) {
        return review.facility()
                        .map(facility -> Names.count(facility.components().size(), "component") + "  \u00b7  ")
                        .orElse("")
                + review.tally();
    }
}
