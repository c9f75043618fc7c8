package org.lifeline.ui.curves;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.calibration.CandidateCurve;
import org.lifeline.model.calibration.TypeEdits;
import org.lifeline.model.check.TypeDraft;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.value.Names;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.service.Messages;

/** Lets the user say which state each offered curve is for, and puts them into the model as one step. */
final class OfferView extends VBox {
    private static final String NEW = "A new state";
    private static final String SKIP = "Leave out";

    private final TypeController calibration;
    private final Messages messages;
    private final VBox rows = Nodes.styled(new VBox(), "form");
    private final Label measure;
    private final List<ComboBox<String>> targets = new ArrayList<>();
    private Optional<Offer> offer = Optional.empty();
    private List<Object> listed = List.of();

    /**
     * @param curves in their own measure
     * @param measure absent if their source does not name one, so that they count as in the model's
     */
    record Offer(List<CandidateCurve> curves, String source, Optional<IntensityMeasure> measure) {
        OptionalDouble factorTo(IntensityMeasure model) {
            return measure.map(own -> own.factorTo(model)).orElse(OptionalDouble.of(1));
        }

        /** In the model's unit, if they can be converted. */
        List<CandidateCurve> in(IntensityMeasure model) {
            return curves.stream()
                    .map(curve -> curve.times(factorTo(model).orElse(1)))
                    .toList();
        }

        /** What a legend or a data_source must add, so that another measure never passes for the model's. */
        String caveat(IntensityMeasure model) {
            return measure.map(own -> factorTo(model).isEmpty()
                            ? " (in " + own.label() + ", not " + model.label() + ")"
                            : factorTo(model).getAsDouble() == 1 ? "" : " (converted from " + own.unit() + ")")
                    .orElse("");
        }
    }

    OfferView(String id, TypeController calibration, Messages messages, Node... moreButtons) {
        this.calibration = calibration;
        this.messages = messages;
        measure = Nodes.remark(id + "-measure", "warning-text");
        FlowPane buttons = Nodes.styled(
                new FlowPane(Nodes.styled(
                        new Action("apply-" + id, "Give the chosen type these curves", this::applyToChosen)
                                .formButton("Apply to this type"),
                        Styles.ACCENT)),
                "states");
        buttons.getChildren().addAll(moreButtons);
        buttons.visibleProperty().bind(Bindings.isNotEmpty(rows.getChildren()));
        rows.setStyle("-fx-padding: 0;");
        setSpacing(6);
        getChildren().addAll(measure, rows, buttons);
        managedProperty().bind(visibleProperty());
        calibration.onChange(this::list);
        show(Optional.empty());
    }

    void show(Optional<Offer> shown) {
        offer = shown;
        setVisible(shown.isPresent());
        list();
    }

    /** The offer as the states of a type that has none. */
    Edit asNewType(String type) {
        return edit(
                type,
                offer.orElseThrow().curves().stream().map(CandidateCurve::state).toList());
    }

    /** Goes on at once, unless the curves are of another measure than the model's. */
    void whenAccepted(Runnable adopt) {
        Offer own = offer.orElseThrow();
        if (own.factorTo(model()).isPresent()) {
            adopt.run();
        } else {
            messages.ask(
                    "Use curves of another intensity measure?",
                    own.measure().orElseThrow().differenceFrom(model()) + " Their numbers would be read as "
                            + model().label() + ", and data_source would say so.",
                    new Messages.Choice("Use Them Anyway", adopt));
        }
    }

    private IntensityMeasure model() {
        return calibration.document.contents().measure();
    }

    private void list() {
        List<String> states =
                calibration.draft().states().stream().map(TypeDraft.State::name).toList();
        List<String> offered = offer.stream()
                .flatMap(own -> own.curves().stream())
                .map(CandidateCurve::state)
                .toList();
        measure.setText(offer.flatMap(Offer::measure)
                .map(own -> own.differenceFrom(model()))
                .orElse(""));
        List<Object> key = List.of(states, offered, offered.size() == 1 ? calibration.stateIndex() : 0);
        if (key.equals(listed)) {
            return;
        }
        listed = key;
        targets.clear();
        rows.getChildren().clear();
        for (int index = 0; index < offered.size(); index++) {
            ComboBox<String> target = Nodes.choice("target-" + index, name -> name);
            target.getItems()
                    .setAll(Stream.concat(states.stream(), Stream.of(NEW, SKIP)).toList());
            target.getSelectionModel().select(likelyTarget(offered, index, states));
            target.setPrefWidth(1);
            target.setMaxWidth(Double.MAX_VALUE);
            targets.add(target);
            HBox row = Nodes.field(Names.brief(offered.get(index)) + " \u2192", Nodes.growing(target));
            ((Label) row.getChildren().get(0)).setStyle("-fx-pref-width: 7.5em;");
            rows.getChildren().add(row);
        }
    }

    /** By name if every name is found; else the chosen state for a lone curve; else in order, and with too many curves the worst go to the worst states. */
    private int likelyTarget(List<String> offered, int index, List<String> states) {
        ToIntFunction<String> byName = name -> IntStream.range(0, states.size())
                .filter(state -> Names.key(states.get(state)).contains(Names.key(name)))
                .findFirst()
                .orElse(-1);
        if (offered.stream()
                        .mapToInt(byName)
                        .filter(found -> found >= 0)
                        .distinct()
                        .count()
                == offered.size()) {
            return byName.applyAsInt(offered.get(index));
        }
        int spare = offered.size() - states.size();
        if (spare > 0 && states.size() > 1) {
            return index == 0 ? 0 : index > spare ? index - spare : states.size() + 1;
        }
        return Math.min(states.size(), offered.size() == 1 ? calibration.stateIndex() : index);
    }

    private void applyToChosen() {
        calibration.document.commitTyping();
        List<String> states =
                calibration.draft().states().stream().map(TypeDraft.State::name).toList();
        List<String> names = new ArrayList<>();
        for (int index = 0; index < targets.size(); index++) {
            int chosen = targets.get(index).getSelectionModel().getSelectedIndex();
            String fresh = offer.orElseThrow().curves().get(index).state();
            names.add(
                    chosen < states.size()
                            ? states.get(chosen)
                            : chosen > states.size() ? "" : states.contains(fresh) ? fresh + " (new)" : fresh);
        }
        List<String> used = names.stream().filter(name -> !name.isEmpty()).toList();
        if (calibration.draft().name().isEmpty()
                || used.isEmpty()
                || Set.copyOf(used).size() < used.size()) {
            messages.inform("Nothing was applied", "Choose a type, and give each curve a state of its own.");
            return;
        }
        whenAccepted(() -> {
            calibration.apply(edit(calibration.draft().name(), names));
            messages.status("Applied to " + Names.brief(calibration.draft().name()) + ", and noted in data_source");
        });
    }

    /** @param states one for each curve; empty to leave it out */
    private Edit edit(String type, List<String> states) {
        Offer own = offer.orElseThrow();
        return IntStream.range(0, states.size())
                .filter(index -> !states.get(index).isEmpty())
                .mapToObj(index -> TypeEdits.setCurve(
                        type, states.get(index), own.in(model()).get(index), own.source() + own.caveat(model())))
                .reduce(Edit::then)
                .orElseThrow();
    }
}
