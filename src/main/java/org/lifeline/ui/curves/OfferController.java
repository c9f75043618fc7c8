package org.lifeline.ui.curves;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.SimpleIntegerProperty;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.calibration.CurveOffer;
import org.lifeline.model.value.Names;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.Messages;

/** Lays the curves of the Data, Judge or Library tab over the chart, and puts them into the model as one edit. */
final class OfferController {
    final OfferModel model = new OfferModel();
    private final Document document;
    private final Messages messages;
    private final TypeController type;
    private final TypeChartsController charts;

    /** What the rows were made from. While it stays the same, so do the user's choices in them. */
    private List<Object> listed = List.of();

    OfferController(Document document, Messages messages, TypeController type, TypeChartsController charts) {
        this.document = document;
        this.messages = messages;
        this.type = type;
        this.charts = charts;
        type.model.onChosen(this::list);
    }

    void show(CurveOffer offer, TypeChartsController.Overlay overlay) {
        model.offer.set(Optional.of(offer));
        list(type.chosen());
        charts.overlay(this, Optional.of(overlay));
    }

    void clear() {
        model.offer.set(Optional.empty());
        list(type.chosen());
        charts.overlay(this, Optional.empty());
    }

    void applyToChosenType() {
        document.commitTyping();
        CurveOffer offer = model.offer.get().orElseThrow();
        Optional<List<String>> states = offer.stateNames(
                model.rows.get().stream().map(row -> row.target().get()).toList(),
                type.chosen().stateNames());
        if (type.typeName().isEmpty() || states.isEmpty()) {
            messages.inform("Nothing was applied", "Choose a type, and give each curve a state of its own.");
            return;
        }
        whenAccepted(offer, () -> {
            type.apply(offer.edit(type.typeName(), states.get(), measure()));
            messages.status("Applied to " + Names.brief(type.typeName()) + ", and noted in data_source");
        });
    }

    /** Goes on at once, unless the curves are of another measure than the model's. */
    private void whenAccepted(CurveOffer offer, Runnable apply) {
        if (offer.factorTo(measure()).isPresent()) {
            apply.run();
        } else {
            messages.ask(
                    "Use curves of another intensity measure?",
                    offer.measure().orElseThrow().differenceFrom(measure()) + " Their numbers would be read as "
                            + measure().label() + ", and data_source would say so.",
                    new Messages.Choice("Use Them Anyway", apply));
        }
    }

    private void list(ChosenCurve chosen) {
        Optional<CurveOffer> offer = model.offer.get();
        model.measureWarning.set(offer.flatMap(CurveOffer::measure)
                .map(own -> own.differenceFrom(measure()))
                .orElse(""));
        List<String> states = chosen.stateNames();
        List<String> offered = offer.map(CurveOffer::ownStates).orElse(List.of());
        List<Object> key = List.of(states, offered, offered.size() == 1 ? chosen.stateIndex() : 0);
        if (!key.equals(listed)) {
            listed = key;
            List<String> targets = Stream.concat(states.stream(), Stream.of("A new state", "Leave out"))
                    .toList();
            List<Integer> likely = offer.map(own -> own.likelyTargets(states, chosen.stateIndex()))
                    .orElse(List.of());
            model.rows.set(IntStream.range(0, offered.size())
                    .mapToObj(index -> new OfferModel.Row(
                            offered.get(index), targets, new SimpleIntegerProperty(likely.get(index))))
                    .toList());
        }
    }

    private IntensityMeasure measure() {
        return type.model.measure.get();
    }
}
