package org.lifeline.ui.curves;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lifeline.model.calibration.Target;
import org.lifeline.model.value.Names;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.ColumnChooser;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.OptionBoxes;
import org.lifeline.ui.control.ProgressPanel;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.OptionList;

/** The Target tab: the choice of a target, and a row for each type in doubt with its factor once that is found. */
final class TargetView extends VBox {
    private final TargetController controller;
    private final TargetModel model;
    private final VBox doubted = Nodes.named(new VBox(3), "doubted-types");

    TargetView(TargetController controller, TargetActions actions) {
        this.controller = controller;
        model = controller.model;
        BooleanExpression none = model.chosen.isEqualTo(Optional.empty());
        BooleanExpression solved = model.solution.isNotEqualTo(Optional.empty());
        Label summary = Nodes.remark("target-summary", "muted");
        Label warnings = Nodes.remark("target-warnings", "warning-text");
        summary.textProperty().bind(model.summary);
        warnings.textProperty().bind(model.warnings);
        Node published = adder("published-curves", "Published", model.published, controller::addPublished);
        BooleanExpression offered =
                none.or(model.choosingPublished).and(model.published.isNotEqualTo(OptionList.empty()));
        ObservableValue<Boolean> anyDoubted = model.chosen.map(
                target -> target.filter(own -> !own.doubted().isEmpty()).isPresent());
        Node heading = new HBox(
                Nodes.label("In doubt", "muted"),
                Nodes.spacer(),
                Nodes.shownWhen(solved, Nodes.label("Factor (95% interval)", "muted")));
        VBox ofTarget = new VBox(
                targetBar(actions),
                new ColumnChooser(model.columns, controller::keepColumns),
                Nodes.wide(
                        "Stands for",
                        OptionBoxes.plain("target-state", name -> name, model.states, controller::standFor)),
                Nodes.shownWhen(anyDoubted, Nodes.styled(new VBox(heading, doubted), "form", "nested")),
                warnings,
                adder("doubt-type", "Doubt a type", model.otherTypes, controller::doubt),
                Nodes.styled(
                        new FlowPane(
                                Nodes.shownWhen(solved.not(), actions.solve.formButton("Solve for their medians")),
                                Nodes.shownWhen(solved, Nodes.styled(actions.apply.formButton("Apply"), Styles.ACCENT)),
                                Nodes.shownWhen(solved, actions.discard.formButton("Discard"))),
                        "states"),
                new ProgressPanel("cancel-solving", model.solving, model.progress, controller::discard),
                summary);
        getStyleClass().add("form");
        getChildren()
                .addAll(
                        Nodes.shownWhen(none, invitation(actions)),
                        Nodes.shownWhen(offered, new VBox(published)),
                        Nodes.shownWhen(none.not(), Nodes.styled(ofTarget, "form", "nested")));
        Observables.follow(this::listDoubted, model.chosen, model.solution);
    }

    private static Node invitation(TargetActions actions) {
        FlowPane buttons = new FlowPane(
                actions.load.formButton("Load record\u2026"),
                actions.paste.formButton("Paste"),
                actions.typeCurve.formButton("Type a curve\u2026"));
        Label text = Nodes.paragraph(
                "Compare the system with a published curve, or with a record of real facilities: intensity, trials,"
                        + " exceedances. Then solve for the medians that would explain it.",
                "muted");
        return Nodes.styled(new VBox(text, Nodes.styled(buttons, "states")), "form", "nested");
    }

    private Node targetBar(TargetActions actions) {
        ComboBox<String> targets = OptionBoxes.plain("target", name -> name, model.targets, controller::choose);
        targets.setMaxWidth(Double.MAX_VALUE);
        targets.setPrefWidth(1);
        targets.setAccessibleText("Target");
        MenuButton more =
                Nodes.named(Nodes.whole(new MenuButton("", new FontIcon(Feather.MORE_VERTICAL))), "target-menu");
        actions.ofTargets.forEach(action -> more.getItems().add(action.plainMenuItem()));
        more.getStyleClass().addAll(Styles.FLAT, Tweaks.NO_ARROW);
        more.setAccessibleText("Add or remove a target");
        return Nodes.styled(new HBox(Nodes.growing(targets), more), "field");
    }

    /** A list whose choice is added to something, and so does not stay chosen. */
    private static Node adder(
            String id, String label, ObservableValue<OptionList<String>> options, Consumer<String> chosen) {
        return Nodes.wide(label, OptionBoxes.searchable(id, name -> name, options, chosen));
    }

    private void listDoubted() {
        Map<String, String> factors = new HashMap<>();
        model.solution
                .get()
                .ifPresent(found -> found.found()
                        .factors()
                        .forEach(factor -> factors.put(
                                factor.type(),
                                String.format(
                                        Locale.ROOT,
                                        "\u00d7%.2f (%.2f\u2013%.2f)",
                                        factor.value(),
                                        factor.low(),
                                        factor.high()))));
        doubted.getChildren().clear();
        for (String type : model.chosen.get().map(Target::doubted).orElse(List.of())) {
            Label name = Nodes.paragraph(Names.brief(type));
            Label factor = Nodes.whole(Nodes.label(factors.getOrDefault(type, ""), "strong"));
            Button trust = new Action("trust-type", "Stop doubting " + Names.brief(type), () -> controller.trust(type))
                    .icon(Feather.X)
                    .formButton("");
            doubted.getChildren()
                    .add(Nodes.styled(
                            new HBox(name, Nodes.spacer(), factor, Nodes.styled(trust, Styles.FLAT)), "field"));
        }
    }
}
