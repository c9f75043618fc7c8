package org.lifeline.ui.risk;

import java.util.Optional;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import org.lifeline.analysis.uncertainty.Uncertainty;
import org.lifeline.engine.Progress;
import org.lifeline.figure.chart.UncertaintyFigures;
import org.lifeline.study.project.Job;
import org.lifeline.study.risk.UncertaintyAnalysis;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.LiveResult;
import org.lifeline.ui.service.Messages;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.PendingModel;
import org.lifeline.ui.service.Services;

/** Puts bands on the annual risk that the Annual cost tab has found, while their own tab is in view. */
final class RiskBandsController {
    final RiskBandsModel model = new RiskBandsModel();

    private final Document document;
    private final Messages messages;
    private final FacilityRiskModel ordinary;
    private final LiveResult<FacilityRiskModel.Result, Optional<RiskBandsModel.Result>> bands;

    RiskBandsController(
            Document document, Services services, FacilityRiskModel ordinary, ObservableValue<Boolean> showing) {
        this.document = document;
        this.ordinary = ordinary;
        messages = services.messages();
        bands = new LiveResult<>(services, RiskBandsController::analyse);
        bands.showProgressIn(model);
        Observables.follow(
                () -> bands.ask(ordinary.result
                        .get()
                        .filter(risk -> showing.getValue()
                                && !ordinary.busy.get()
                                && isUncertain(risk.job())
                                && !risk.risk().ofCatalogue())),
                showing,
                ordinary.result,
                ordinary.busy);
        Observables.follow(
                this::show,
                bands.resultProperty(),
                bands.busyProperty(),
                bands.failureProperty(),
                ordinary.obstacle,
                document.reviewProperty());
    }

    void cancel() {
        bands.stop();
    }

    void selectType(String type) {
        document.selectType(type, messages);
    }

    private static boolean isUncertain(Job job) {
        return UncertaintyAnalysis.of(job).isPresent();
    }

    private void show() {
        model.result.set(bands.result().flatMap(Function.identity()));
        model.obstacle.set(obstacle());
    }

    private String obstacle() {
        if (document.job().filter(job -> !isUncertain(job)).isPresent()) {
            return Uncertainty.NONE;
        }
        if (ordinary.busy.get() || ordinary.result.get().isEmpty()) {
            return ordinary.obstacle.get();
        }
        if (ordinary.result.get().orElseThrow().risk().ofCatalogue()) {
            return "The annual figures of a catalogue have no bands. Give a hazard at the site for those, or see the bands by intensity on the Results page.";
        }
        if (bands.busyProperty().get()) {
            return "Trying the uncertain medians\u2026";
        }
        if (bands.input().isEmpty()) {
            return PendingModel.CANCELLED;
        }
        return bands.failureProperty().get().isEmpty()
                ? "The hazard is 0 at this site, so the risk is too."
                : bands.failureProperty().get();
    }

    private static Optional<RiskBandsModel.Result> analyse(FacilityRiskModel.Result ordinary, Progress progress) {
        Uncertainty found = UncertaintyAnalysis.of(ordinary.job()).orElseThrow().annual(ordinary.risk(), progress);
        return found.annual()
                .map(annual -> new RiskBandsModel.Result(
                        annual.statement(found.scenario().money()),
                        found.table(annual),
                        found.method(),
                        (ordinary.warnings() + "\n" + String.join("\n", found.warnings())).strip(),
                        UncertaintyFigures.rates(found, annual),
                        UncertaintyFigures.ranking(annual.ranking())));
    }
}
