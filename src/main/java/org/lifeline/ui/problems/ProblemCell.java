package org.lifeline.ui.problems;

import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.lifeline.model.problem.Fix;
import org.lifeline.model.problem.Problem;
import org.lifeline.ui.control.Nodes;

/** One problem: its place on the first line, and the rest wrapped below. */
final class ProblemCell extends ListCell<Problem> {
    private final Label icon = new Label();
    private final Button fix = Nodes.whole(Nodes.styled(new Button(), "fix"));
    private final Label place = Nodes.label("", "strong");
    private final Label file = Nodes.label("", "muted");
    private final Label explanation = Nodes.paragraph("");
    private final HBox content =
            new HBox(10, icon, Nodes.growing(new VBox(1, new HBox(10, place, file), explanation)), fix);

    ProblemCell(Consumer<Problem> reveal, Consumer<Problem> mend, ObservableValue<Boolean> outOfDate) {
        fix.setMnemonicParsing(false);
        fix.setFocusTraversable(false);
        fix.setTooltip(new Tooltip("One step, which Undo takes back"));
        fix.disableProperty().bind(outOfDate);
        fix.setOnAction(event -> mend.accept(getItem()));
        setOnMouseClicked(click -> {
            if (getItem() != null && click.getButton() == MouseButton.PRIMARY) {
                reveal.accept(getItem());
            }
        });
        // With no width of its own, the cell wraps its text rather than make the list scroll sideways.
        setPrefWidth(0);
    }

    @Override
    protected void updateItem(@Nullable Problem problem, boolean empty) {
        super.updateItem(problem, empty);
        setGraphic(empty || problem == null ? null : content);
        if (problem != null) {
            Fix offered = problem.fix();
            icon.setGraphic(Nodes.severityIcon(problem));
            fix.setText(offered == null ? "" : offered.label());
            fix.setVisible(offered != null);
            fix.setManaged(offered != null);
            place.setText(problem.location().isEmpty() ? problem.file() : problem.location());
            file.setText(problem.location().isEmpty() ? "" : problem.file());
            explanation.setText(problem.explanation());
            setAccessibleText(problem.severity().label() + ": " + problem.message());
        }
    }

    @Override
    protected double computePrefHeight(double width) {
        double room = (width > 0 ? width : getListView().getWidth()) - snappedLeftInset() - snappedRightInset();
        return snappedTopInset() + (getGraphic() == null ? 0 : content.prefHeight(room)) + snappedBottomInset();
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        content.resizeRelocate(
                snappedLeftInset(),
                snappedTopInset(),
                getWidth() - snappedLeftInset() - snappedRightInset(),
                getHeight() - snappedTopInset() - snappedBottomInset());
    }
}
