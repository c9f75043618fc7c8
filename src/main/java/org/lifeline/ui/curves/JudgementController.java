package org.lifeline.ui.curves;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.StringProperty;
import org.lifeline.curve.Point;
import org.lifeline.curve.fit.NoFitException;
import org.lifeline.figure.chart.TypeFigures;
import org.lifeline.model.calibration.Judgement;
import org.lifeline.model.value.Numbers;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.TypedNumbers;

/** Offers the curve through the two judgements as they are typed. */
final class JudgementController {
    final JudgementModel model = new JudgementModel();
    final OfferController offer;
    private final CurvesModel page;
    private final List<StringProperty> fields =
            Stream.concat(model.shares.stream(), model.intensities.stream()).toList();

    JudgementController(Document document, CurvesModel page, OfferController offer) {
        this.page = page;
        this.offer = offer;
        Observables.follow(this::fit, fields.toArray(StringProperty[]::new));
        document.onLeavingStudy(() -> model.intensities.forEach(typed -> typed.set("")));
    }

    private void fit() {
        if (fields.stream().anyMatch(typed -> typed.get().isBlank())) {
            model.result.set("");
            offer.clear();
            return;
        }
        try {
            Judgement judged = Judgement.through(point(0), point(1));
            model.result.set("Median " + Numbers.shown(judged.curve().median()) + ", beta "
                    + Numbers.shown(judged.curve().beta()));
            offer.show(
                    judged.offer(page.measure.get().unit()),
                    new TypeChartsController.Overlay(
                            axis -> TypeFigures.judged(judged.curve(), judged.points(), axis),
                            1.1 * Math.max(point(0).x(), point(1).x())));
        } catch (NoFitException impossible) {
            model.result.set(impossible.reason() + " " + impossible.remedy());
            offer.clear();
        }
    }

    private Point point(int index) {
        return Judgement.point(
                model.shares.get(index).get(), model.intensities.get(index).get(), TypedNumbers::parse);
    }
}
