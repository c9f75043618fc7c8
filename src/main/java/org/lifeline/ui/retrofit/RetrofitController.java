package org.lifeline.ui.retrofit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import org.lifeline.analysis.retrofit.OptionSets;
import org.lifeline.analysis.retrofit.RetrofitChoice;
import org.lifeline.analysis.retrofit.RetrofitStatements;
import org.lifeline.analysis.retrofit.RetrofitTables;
import org.lifeline.engine.Progress;
import org.lifeline.figure.chart.RetrofitFigures;
import org.lifeline.figure.diagram.Diagram;
import org.lifeline.figure.diagram.Highlights;
import org.lifeline.model.FocalScenario;
import org.lifeline.model.Hazard;
import org.lifeline.model.alternative.Alternative;
import org.lifeline.model.alternative.Alternatives;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.retrofit.RetrofitSetup;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;
import org.lifeline.study.project.Job;
import org.lifeline.study.project.Study;
import org.lifeline.study.retrofit.RetrofitStudy;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.LiveResult;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Preferences;
import org.lifeline.ui.service.Services;

/**
 * Keeps the best set up to date while the page is in view. The work has three steps, and a change starts again only at the
 * step that it concerns: checking the options, searching for a budget, and trying the uncertain medians.
 */
public final class RetrofitController {
    private final RetrofitModel model = new RetrofitModel();
    final OptionsController options;
    final Services services;
    private final Document document;
    private final LiveResult<Inputs, Checked> checked;
    private final LiveResult<Question, RetrofitModel.Result> chosen;
    private final LiveResult<RetrofitModel.Result, String> tried;
    private final LiveResult<Diagram.Plan, Diagram> layout;

    /** @param key all that the search rests on; the rest of the study may change without starting it again */
    private record Inputs(Study study, Job job, RetrofitSetup setup, List<Object> key) {}

    private record Checked(RetrofitStudy study, List<Problem> remarks) {}

    private record Question(RetrofitStudy study, String budget) {}

    public RetrofitController(Document document, Services services) {
        this.document = document;
        this.services = services;
        options = new OptionsController(document, services, model);
        checked = new LiveResult<>(services, this::check);
        chosen = new LiveResult<>(services, RetrofitController::choose);
        tried = new LiveResult<>(
                services,
                (result, progress) -> result.study()
                        .robustness(result.choice(), progress)
                        .map(new RetrofitStatements(result.choice())::robustness)
                        .orElse(
                                result.choice().chosen().set() == 0
                                        ? ""
                                        : "To see how often it stays the best, give the types a beta_u on the Curves page."));
        layout = new LiveResult<>(services, (plan, progress) -> plan.layOut());
        model.closed.bind(document.closedProperty());
        model.busy.bind(chosen.busyProperty().or(tried.busyProperty()));
        model.progress.bind(Bindings.when(chosen.busyProperty())
                .then(chosen.progressProperty())
                .otherwise(tried.progressProperty()));
        model.diagram.bind(layout.resultProperty().map(diagram -> diagram.orElse(Diagram.EMPTY)));
        Observables.follow(this::showSetup, document.studyProperty());
        Observables.follow(
                () -> model.tab.set(
                        model.setup.get().rows().isEmpty() ? RetrofitModel.Tab.OPTIONS : RetrofitModel.Tab.BEST_SET),
                document.openingProperty());
        Observables.follow(
                this::askToCheck, model.visible, model.setup, document.reviewProperty(), document.checkingProperty());
        Observables.follow(
                this::askToChoose,
                model.visible,
                model.tab,
                model.setup,
                model.stopped,
                checked.resultProperty(),
                checked.busyProperty());
        Observables.follow(this::showResult, chosen.resultProperty(), chosen.busyProperty());
        Observables.follow(
                () -> model.robustness.set(
                        tried.busyProperty().get()
                                ? "Trying the uncertain medians\u2026"
                                : model.trialsStopped.get()
                                        ? "The trials of the uncertain medians were stopped."
                                        : tried.result()
                                                .orElse(tried.failureProperty().get())),
                model.trialsStopped,
                tried.resultProperty(),
                tried.busyProperty());
    }

    public RetrofitModel model() {
        return model;
    }

    Preferences preferences() {
        return services.preferences();
    }

    void setBudget(String text) {
        document.apply(Edit.ofSection("Set the budget", RetrofitSetup.SECTION, setup -> setup.withBudget(text)));
    }

    /** @param text blank to go by the annual cost */
    void setIntensity(String text) {
        document.apply(
                Edit.ofSection("Set the retrofit's goal", RetrofitSetup.SECTION, setup -> setup.withIntensity(text)));
    }

    /** Goes by the lost output in the last focal scenario that has one intensity, or by the annual cost. */
    void goByLostOutput(boolean wanted) {
        if (wanted == model.setup.get().intensity().isEmpty()) {
            setIntensity(wanted ? Numbers.rounded(usualIntensity(), 3) : "");
        }
    }

    /** A result that is there already stays, without its trials. */
    void stop() {
        if (chosen.busyProperty().get()) {
            model.stopped.set(true);
        } else if (tried.busyProperty().get()) {
            model.trialsStopped.set(true);
            tried.stop();
        }
    }

    void resume() {
        model.stopped.set(false);
        askToTry();
    }

    /** @param row of the table of results */
    void lightOption(int row) {
        model.result
                .get()
                .ifPresent(result -> light(
                        result,
                        OptionSets.only(RetrofitTables.order(result.choice()).get(row))));
    }

    void lightChosen() {
        model.result
                .get()
                .ifPresent(result -> light(result, result.choice().chosen().set()));
    }

    void saveAsAlternative() {
        model.result
                .get()
                .ifPresent(result -> askName(
                        result,
                        "Retrofit for "
                                + result.choice()
                                        .scenario()
                                        .money()
                                        .text(result.choice().chosen().cost())));
    }

    private void askName(RetrofitModel.Result result, String suggestion) {
        services.messages().askText("The name of the new alternative", suggestion, typed -> {
            String name = Names.tidy(Names.oneLine(typed));
            Alternatives.objection(name, document.contents().get(Alternatives.SECTION))
                    .ifPresentOrElse(
                            objection -> services.messages()
                                    .inform("Choose another name", objection, () -> askName(result, typed)),
                            () -> {
                                document.apply(result.study()
                                        .saveAsAlternative(
                                                name, result.choice().chosen().set()));
                                services.messages()
                                        .status("Saved as " + Names.brief(name)
                                                + ". Choose it among the alternatives to see it");
                            });
        });
    }

    private double usualIntensity() {
        return document.job().stream()
                .flatMap(job -> FocalScenario.focal(job.hazard(), job.scenario()).stream())
                .mapToDouble(focal -> focal.hazard().intensity(0))
                .filter(Double::isFinite)
                .max()
                .orElse(document.intensities().along(0.5));
    }

    private void light(RetrofitModel.Result result, long set) {
        model.highlights.set(new Highlights(
                Set.copyOf(result.choice().sets().components(set)),
                Set.of(),
                Map.of(),
                Optional.empty(),
                Optional.empty(),
                Highlights.NONE.drag()));
    }

    private void showSetup() {
        model.setup.set(document.contents().get(RetrofitSetup.SECTION));
        model.measure.set(document.contents().measure().label());
        model.stopped.set(false);
    }

    private void askToCheck() {
        if (document.checkingProperty().get()) {
            return;
        }
        RetrofitSetup setup = model.setup.get();
        Optional<Inputs> inputs = document.job()
                .filter(job -> !setup.rows().isEmpty())
                .flatMap(job -> document.studyProperty()
                        .get()
                        .map(study -> new Inputs(study.with(job.contents()), job, setup, key(job, setup))));
        if (!inputs.map(Inputs::key).equals(checked.input().map(Inputs::key))) {
            checked.ask(inputs.filter(any -> model.visible.get()));
        }
        if (model.visible.get()) {
            layout.ask(inputs.map(own -> Diagram.Plan.of(own.job().contents())));
        }
        describe();
    }

    private List<Object> key(Job job, RetrofitSetup setup) {
        return List.of(
                document.openingProperty().get(),
                Alternatives.active(job.contents()).map(Alternative::name),
                job.facility(),
                job.scenario(),
                job.hazard() instanceof Hazard.EventSet events ? events.extent() : "",
                setup.withBudget(""),
                job.contents().get(Alternatives.SECTION).stream()
                        .filter(own -> setup.mayName(own.name()))
                        .toList());
    }

    private void askToChoose() {
        Optional<Question> question = checked.result()
                .filter(any -> !checked.busyProperty().get()
                        && !model.stopped.get()
                        && !model.setup.get().budget().isEmpty())
                .map(own -> new Question(own.study(), model.setup.get().budget()));
        if (!question.equals(chosen.input())) {
            chosen.ask(question.filter(any -> model.visible.get() && model.tab.get() == RetrofitModel.Tab.BEST_SET));
        }
        describe();
    }

    private void showResult() {
        model.result.set(chosen.result().filter(any -> !chosen.busyProperty().get()));
        lightChosen();
        askToTry();
        describe();
    }

    private void askToTry() {
        model.trialsStopped.set(false);
        tried.ask(model.result.get());
    }

    private void describe() {
        options.model.problems.set(checked.refusalProperty()
                .get()
                .map(InputException::problems)
                .or(() -> checked.result().map(Checked::remarks))
                .orElse(List.of()));
        model.obstacle.set(obstacle());
    }

    private String obstacle() {
        if (document.job().isEmpty()) {
            return document.obstacle();
        }
        if (model.setup.get().rows().isEmpty()) {
            return "List what could be done, and what each would cost, on the Options tab.";
        }
        if (checked.busyProperty().get() || chosen.busyProperty().get()) {
            return "Comparing sets of options\u2026";
        }
        if (!checked.failureProperty().get().isEmpty()) {
            return checked.failureProperty().get();
        }
        if (model.setup.get().budget().isEmpty()) {
            return "Give a budget above, to see the best use of it.";
        }
        return model.stopped.get()
                ? "The search was stopped."
                : chosen.failureProperty().get();
    }

    private Checked check(Inputs inputs, Progress progress) throws InputException {
        RetrofitStudy study = new RetrofitStudy(
                inputs.study(),
                inputs.job(),
                RetrofitStudy.Request.of(inputs.setup()),
                document.events(Progress.NONE),
                progress);
        return new Checked(study, study.remarks());
    }

    private static RetrofitModel.Result choose(Question question, Progress progress) throws InputException {
        RetrofitChoice choice = question.study().within(question.budget(), progress);
        RetrofitStatements words = new RetrofitStatements(choice);
        return new RetrofitModel.Result(
                question.study(),
                choice,
                words.recommendation(),
                Names.paragraph(words.effect(), words.worth(), words.limit(), words.breakEven()),
                RetrofitTables.optionsKey(choice) + " " + words.method(),
                question.study().remarks().stream()
                        .filter(problem -> !problem.isNote())
                        .map(Problem::withoutFile)
                        .collect(Collectors.joining("\n")),
                RetrofitTables.worth(choice),
                RetrofitFigures.frontier(choice));
    }
}
