package org.lifeline.ui.problems;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lifeline.model.problem.Fix;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Appearance;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.service.Observables;

/** The foot of the Problems panel. While the panel is folded it is all that shows, and gives the gravest problem with its fix. */
final class ProblemsLine extends HBox {
    ProblemsLine(ProblemsController controller) {
        ProblemsModel model = controller.model();
        BooleanProperty open = model.shownProperty();
        getStyleClass().addAll("bar", "problems-line");
        getStylesheets().add(Appearance.stylesheet("problems"));
        setId("problems-line");
        FontIcon chevron = new FontIcon();
        Label tally = Nodes.named(Nodes.whole(Nodes.label(model.tally)), "problem-tally");
        Label first = Nodes.named(Nodes.label("", "muted"), "first-problem");
        first.setPrefWidth(1);
        first.setMaxWidth(Double.MAX_VALUE);
        Button fix = Nodes.whole(new Action(
                        "fix-first",
                        "Apply this fix, as one step that Undo takes back",
                        () -> model.first.get().ifPresent(controller::fix))
                .disabledWhen(model.outOfDate)
                .button(""));
        fix.setMnemonicParsing(false);
        Observables.follow(
                () -> {
                    Optional<Problem> gravest = model.first.get();
                    Optional<Fix> offered = gravest.map(Problem::fix).filter(any -> !open.get());
                    chevron.setIconCode(open.get() ? Feather.CHEVRON_DOWN : Feather.CHEVRON_UP);
                    tally.setGraphic(gravest.map(Nodes::severityIcon).orElse(null));
                    first.setText(
                            open.get()
                                    ? ""
                                    : gravest.map(problem -> Names.oneLine(
                                                    (problem.location().isEmpty() ? problem.file() : problem.location())
                                                            + ": " + problem.explanation()))
                                            .orElse(model.placeholder.get()));
                    fix.setText(offered.map(Fix::label).orElse(""));
                },
                open,
                model.first,
                model.placeholder);
        getChildren()
                .addAll(
                        chevron,
                        Nodes.whole(Nodes.label("Problems", "strong")),
                        Nodes.shownWhen(model.tally.isNotEmpty(), tally),
                        Nodes.growing(first),
                        Nodes.shownWhen(fix.textProperty().isNotEmpty(), fix));
        setOnMouseClicked(click -> open.set(!open.get()));
    }
}
