package org.lifeline.ui.results;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lifeline.analysis.compare.Comparison;
import org.lifeline.engine.Progress;
import org.lifeline.figure.chart.ComparisonFigures;
import org.lifeline.model.FragilityBasis;
import org.lifeline.model.alternative.Alternatives;
import org.lifeline.model.calibration.Baseline;
import org.lifeline.model.problem.InputException;
import org.lifeline.study.compare.Candidate;
import org.lifeline.study.compare.SimulatedForms;
import org.lifeline.study.compare.StudyComparison;
import org.lifeline.study.export.TableExport;
import org.lifeline.study.project.Study;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.LiveResult;
import org.lifeline.ui.service.Messages;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.OptionList;
import org.lifeline.ui.service.Services;

/** Keeps the comparison of the alternatives up to date with the document, while its tab is in view. */
final class ComparisonController {
    private static final int WARNINGS_SHOWN = 3;

    final ComparisonModel model = new ComparisonModel();

    private final Document document;
    private final Services services;
    private final LiveResult<Request, ComparisonModel.Shown> result;
    private Optional<FragilityBasis> chosenBasis = Optional.empty();
    private boolean cancelled;
    private volatile SimulatedForms simulated = new SimulatedForms();

    /** Two are equal if their answers are, so that switching between alternatives simulates nothing again. */
    private record Request(Study study, String against, List<String> others, Optional<FragilityBasis> basis) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Request that
                    && study.project().equals(that.study.project())
                    && study.contents().hasSameModel(that.study.contents())
                    && Stream.of(Alternatives.SECTION, Baseline.SECTION)
                            .allMatch(section -> study.contents()
                                    .get(section)
                                    .equals(that.study.contents().get(section)))
                    && List.of(against, others, basis).equals(List.of(that.against, that.others, that.basis));
        }

        @Override
        public int hashCode() {
            return Objects.hash(against, others, basis);
        }
    }

    ComparisonController(Document document, Services services) {
        this.document = document;
        this.services = services;
        result = new LiveResult<>(services, this::compare);
        result.showProgressIn(model);
        document.onLeavingStudy(() -> {
            result.stop();
            simulated = new SimulatedForms();
            chosenBasis = Optional.empty();
            model.against.set(OptionList.empty());
        });
        document.openingProperty().addListener((changed, before, after) -> model.leftOut.set(Set.of()));
        Observables.follow(this::ask, model.showing, model.leftOut, document.studyProperty());
        Observables.follow(this::show, result.resultProperty(), result.failureProperty(), result.busyProperty());
    }

    void compareAgainst(String name) {
        model.against.set(model.against.get().choosing(name));
        ask();
    }

    void include(String name, boolean included) {
        Set<String> leftOut = new HashSet<>(model.leftOut.get());
        if (included ? leftOut.remove(name) : leftOut.add(name)) {
            model.leftOut.set(leftOut);
        }
    }

    void chooseBasis(FragilityBasis basis) {
        chosenBasis = Optional.of(basis);
        model.basis.set(model.basis.get().choosing(basis));
        ask();
    }

    void chooseState(String name) {
        model.states.set(model.states.get().choosing(name));
    }

    void cancel() {
        cancelled = true;
        result.stop();
        show();
    }

    void saveTable() {
        model.shown
                .get()
                .ifPresent(shown -> services.save(
                        "Save the comparison",
                        "comparison",
                        List.of("csv"),
                        file -> TableExport.writeCsv(file, shown.comparison().longTable())));
    }

    /** Also starts again after a cancel. */
    void ask() {
        cancelled = false;
        Optional<Study> study = document.studyProperty().get();
        List<String> names =
                study.map(open -> Candidate.namesIn(open.contents())).orElse(List.of());
        String against = model.against.get().chosen().filter(names::contains).orElse(Alternatives.BASE);
        model.against.set(OptionList.of(names, against));
        List<String> others = names.stream()
                .filter(name -> !name.equals(against) && !model.leftOut.get().contains(name))
                .toList();
        result.ask(study.filter(any -> model.showing.get() && !others.isEmpty())
                .map(open -> new Request(open.base(), against, others, chosenBasis)));
        show();
    }

    private void show() {
        result.result()
                .map(ComparisonModel.Shown::comparison)
                .filter(any -> !model.busy.get())
                .ifPresent(found -> {
                    List<String> states = found.scenario().stateNames();
                    model.states.set(OptionList.of(
                            states,
                            model.states
                                    .get()
                                    .chosen()
                                    .filter(states::contains)
                                    .orElse(states.get(states.size() / 2))));
                    model.basis.set(OptionList.of(List.of(FragilityBasis.values()), found.basis()));
                });
        model.shown.set(
                result.result().filter(found -> !found.comparison().others().isEmpty()));
        model.obstacle.set(obstacle());
    }

    private String obstacle() {
        if (model.against.get().all().size() < 2) {
            return "There is nothing to compare yet. Choose New Alternative in the Alternatives menu and edit it, or pin a baseline (Ctrl+B).";
        }
        if (model.busy.get()) {
            return "Simulating each on the same draws\u2026";
        }
        if (result.input().isEmpty()) {
            return cancelled ? "Cancelled. Choose Compare (F8) to start again." : "Tick what to compare.";
        }
        return result.result()
                .map(ComparisonModel.Shown::warnings)
                .orElse(result.failureProperty().get());
    }

    private ComparisonModel.Shown compare(Request request, Progress progress) throws InputException {
        List<Candidate> others = new ArrayList<>();
        for (String name : request.others()) {
            others.add(Candidate.of(request.study(), name));
        }
        Candidate base = Candidate.of(request.study(), request.against());
        StudyComparison found = StudyComparison.of(
                new StudyComparison.Request(base, others, request.basis(), Optional.empty()),
                document.events(progress.heldAt(0)),
                simulated,
                progress);
        Comparison comparison = found.comparison();
        return new ComparisonModel.Shown(
                comparison,
                comparison.table(),
                String.join(" ", comparison.method(), String.join(" ", comparison.notes()))
                        .strip(),
                Messages.list(
                        found.ofOthers().stream()
                                .filter(problem -> !problem.isNote())
                                .toList(),
                        WARNINGS_SHOWN,
                        "\n"),
                charts(comparison, false),
                charts(comparison, true));
    }

    private static ComparisonModel.Charts charts(Comparison comparison, boolean differences) {
        ComparisonFigures figures = new ComparisonFigures(comparison, differences);
        return new ComparisonModel.Charts(
                IntStream.range(0, comparison.scenario().stateNames().size())
                        .mapToObj(figures::exceedance)
                        .toList(),
                figures.loss(),
                figures.output());
    }
}
