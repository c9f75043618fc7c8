package org.lifeline.ui.results;

import java.util.Optional;
import org.lifeline.analysis.Results;
import org.lifeline.model.FragilityBasis;
import org.lifeline.model.problem.Fix;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.study.project.Job;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.LatestOnlyWorker;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;

/** Keeps the Results page in step with the latest run, or with the one under way. */
public final class ResultsController {
    private final ResultsModel model = new ResultsModel();
    private final Document document;
    private final Services services;
    private final FocalScenarioController focalScenario;
    private final AssumptionsController assumptions;
    private final UncertaintyController uncertainty;
    private final ComparisonController comparison;
    private final ImpactController impact;

    /** It shows all that it finishes, so that a run's quick updates cannot keep the charts from ever appearing. */
    private final LatestOnlyWorker<ResultsDisplay.Request, ResultsDisplay> displays;

    private Optional<FragilityBasis> usualBasis = Optional.empty();

    public ResultsController(Document document, Services services) {
        this.document = document;
        this.services = services;
        focalScenario = new FocalScenarioController(document, services);
        assumptions = new AssumptionsController(document, services);
        uncertainty = new UncertaintyController(document, services);
        impact = new ImpactController(document, services);
        comparison = new ComparisonController(document, services);
        displays = new LatestOnlyWorker<>(
                services.background(),
                ResultsDisplay::of,
                (request, display) -> model.display.set(Optional.of(display).filter(any -> model.hasResults.get())),
                failure -> {
                    model.display.set(Optional.empty());
                    services.messages()
                            .failure("The results could not be shown")
                            .accept(failure);
                });
        model.stale.bind(document.staleProperty().and(document.soFarProperty().isEqualTo(Optional.empty())));

        Observables.follow(this::update, document.soFarProperty(), document.outcomeProperty(), model.basis);
        Observables.follow(this::offerFix, document.outcomeProperty(), document.staleProperty());
        Observables.follow(this::advise, document.reviewProperty());
    }

    ResultsModel model() {
        return model;
    }

    Services services() {
        return services;
    }

    UncertaintyController uncertainty() {
        return uncertainty;
    }

    AssumptionsController assumptions() {
        return assumptions;
    }

    FocalScenarioController focalScenario() {
        return focalScenario;
    }

    ImpactController impact() {
        return impact;
    }

    ComparisonController comparison() {
        return comparison;
    }

    void applyFix() {
        model.fix.get().map(Fix::edit).ifPresent(document::apply);
    }

    private void offerFix() {
        model.fix.set(document.outcomeProperty()
                .get()
                .filter(any -> !document.staleProperty().get())
                .flatMap(outcome -> outcome.run().cautions().stream().findFirst())
                .map(Problem::fix));
    }

    private void update() {
        Optional<Results> soFar = document.soFarProperty().get();
        Optional<Document.Outcome> run = document.outcomeProperty().get().filter(any -> soFar.isEmpty());
        Optional<Results> shown =
                soFar.or(() -> run.map(outcome -> outcome.run().results()));
        // The basis that the user chose stays, unless the scenario now asks for another.
        if (!shown.map(own -> own.scenario().basis()).equals(usualBasis)) {
            usualBasis = shown.map(own -> own.scenario().basis());
            usualBasis.ifPresent(model.basis::set);
        }
        model.hasResults.set(shown.isPresent());
        shown.map(results -> new ResultsDisplay.Request(results, run, model.basis.get()))
                .ifPresentOrElse(displays::submit, () -> model.display.set(Optional.empty()));
    }

    private void advise() {
        Optional<Job> job = document.job();
        boolean checked = document.reviewProperty().get().isPresent();
        model.headline.set(checked && job.isEmpty() ? "This model cannot run yet" : "No results yet");
        model.advice.set(job.map(ready -> "Run the simulation to see the system's fragility, loss and output.\n"
                        + ready.hazard().size() + ", "
                        + Names.count(ready.scenario().samples(), "sample") + " each.")
                .orElse(document.obstacle()));
    }
}
