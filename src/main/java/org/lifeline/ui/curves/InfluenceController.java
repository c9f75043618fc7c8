package org.lifeline.ui.curves;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lifeline.analysis.calibration.SystemOutcome;
import org.lifeline.engine.Progress;
import org.lifeline.figure.Figure;
import org.lifeline.figure.chart.InfluenceFigures;
import org.lifeline.model.FragilityBasis;
import org.lifeline.model.problem.InputException;
import org.lifeline.study.calibration.InfluenceRanking;
import org.lifeline.study.project.Job;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.LiveResult;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.OptionList;
import org.lifeline.ui.service.Services;

/** Keeps the types' ranking up with the model while its tab is in view, and opens a type that is picked in it. */
final class InfluenceController {
    final InfluenceModel model = new InfluenceModel();

    private final Document document;
    private final TypeController type;
    private final FacilityModel facility;
    private final TargetModel target;
    private final LiveResult<Request, Charted> ranking;
    private String chosen = "";

    private record Request(Job job, String curve, FragilityBasis basis) {}

    private record Charted(Optional<Figure> figure, String remark) {}

    InfluenceController(
            Document document, Services services, TypeController type, FacilityModel facility, TargetModel target) {
        this.target = target;
        this.document = document;
        this.type = type;
        this.facility = facility;
        ranking = new LiveResult<>(services, InfluenceController::rank);
        document.onLeavingStudy(ranking::stop);
        model.busy.bind(ranking.busyProperty());
        model.progress.bind(ranking.progressProperty());
        Observables.follow(this::show, ranking.resultProperty(), ranking.failureProperty());
        Observables.follow(this::ask, document.reviewProperty(), type.model.hidden, facility.tab, facility.basis);
    }

    void choose(String curve) {
        chosen = curve;
        ask();
    }

    void open(String typeName) {
        type.choose(typeName);
        type.model.tab.set(CurvesModel.Tab.VALUES);
    }

    void cancel() {
        ranking.stop();
        model.remark.set("Stopped. It starts again at the next change.");
    }

    private void ask() {
        boolean inView = !type.model.hidden.get() && facility.tab.get() == FacilityModel.Tab.INFLUENCE;
        if (!inView && !ranking.busyProperty().get()) {
            // A finished ranking is kept, for the user who comes back to it.
            return;
        }
        ranking.ask(document.job().filter(job -> inView).map(job -> {
            List<String> curves = Stream.concat(
                            job.scenario().stateNames().stream(), Stream.of(SystemOutcome.TOP_EVENT))
                    .toList();
            // Until the user chooses, it is the middle one of the target's curves, or of the system's.
            List<String> likely = target.overlay
                    .get()
                    .map(overlay -> overlay.outcome().names())
                    .orElse(job.scenario().stateNames());
            String usual = likely.get((likely.size() - 1) / 2);
            String curve = curves.contains(chosen) ? chosen : usual;
            model.curves.set(OptionList.of(curves, curve));
            return new Request(job, curve, facility.basisFor(job));
        }));
    }

    private static Charted rank(Request request, Progress progress) throws InputException {
        InfluenceRanking found = InfluenceRanking.of(
                request.job(),
                request.curve().equals(SystemOutcome.TOP_EVENT) ? "" : request.curve(),
                request.basis(),
                progress);
        return found.types().isEmpty()
                ? new Charted(Optional.empty(), found.remark())
                : new Charted(
                        Optional.of(InfluenceFigures.ranking(found.types(), found.outcome())),
                        ("Click a type to open it. " + found.remark()).strip());
    }

    private void show() {
        model.ranking.set(ranking.result().flatMap(Charted::figure));
        model.remark.set(ranking.result()
                .map(Charted::remark)
                .orElse(ranking.failureProperty().get()));
    }
}
