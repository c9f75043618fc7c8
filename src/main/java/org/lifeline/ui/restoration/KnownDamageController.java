package org.lifeline.ui.restoration;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lifeline.analysis.restoration.RestorationTimes;
import org.lifeline.model.Component;
import org.lifeline.model.DamageState;
import org.lifeline.model.damage.KnownDamage;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;
import org.lifeline.study.project.Project;
import org.lifeline.study.restoration.RestorationFiles;
import org.lifeline.study.restoration.RestorationStudy;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.OptionList;
import org.lifeline.ui.service.Services;
import org.lifeline.ui.service.TypedNumbers;

/** Edits the known damage, which the study keeps, so that it is saved and undone with the rest. */
final class KnownDamageController {
    private final KnownDamageModel model = new KnownDamageModel();
    private final Document document;
    private final Services services;
    private final RestorationModel page;
    private List<String> ids = List.of();

    KnownDamageController(Document document, Services services, RestorationModel page) {
        this.document = document;
        this.services = services;
        this.page = page;
        Observables.follow(
                () -> model.damage.set(document.contents().get(KnownDamage.SECTION)), document.studyProperty());
        Observables.follow(
                () -> ids = page.study.get().stream()
                        .flatMap(study -> study.facility().components().stream())
                        .filter(Component::isDamageable)
                        .map(Component::id)
                        .sorted(Names.NATURAL_ORDER)
                        .toList(),
                page.study);
        Observables.follow(this::describeSelection, page.study, model.damage, document.selectionProperty());
    }

    KnownDamageModel model() {
        return model;
    }

    void addEditor(Runnable commit) {
        document.addEditor(commit);
    }

    /** Gives each selected component the state of this name, if its type has one. */
    void mark(String state) {
        mark(component -> state.equals(KnownDamageModel.UNDAMAGED)
                ? 0
                : component.type().stateNamed(state).orElse(-1));
    }

    /** Gives each selected component its n-th state, or its worst if it has fewer. 0 is no damage. */
    void mark(int number) {
        mark(component -> Math.min(number, component.type().states().size()));
    }

    /** Moves each selected component to its next state, and from the worst back to none. */
    void markNext() {
        Map<String, KnownDamage.Entry> entries = model.damage.get().byComponent();
        mark(component ->
                (stateOf(component, entries) + 1) % (component.type().states().size() + 1));
    }

    /** @param typed blank for the median of the state's recovery curve */
    void setDuration(String typed) {
        OptionalDouble duration = TypedNumbers.parse(typed);
        if (!typed.isBlank() && !(duration.orElse(-1) >= 0 && duration.orElse(0) <= KnownDamage.LONGEST_DURATION)) {
            services.messages()
                    .error(
                            "The duration was not changed",
                            Names.quote(typed)
                                    + " is not the length of a repair. Give a number from 0 to a million, or leave it blank.");
            return;
        }
        Set<String> selected = document.selectionProperty().get().components();
        change(
                "Set a repair's duration",
                known -> known.with(known.entries().stream()
                        .filter(entry -> selected.contains(entry.component()))
                        .map(entry -> entry.lasting(duration))
                        .toList()));
    }

    void clear() {
        replace("Clear the known damage", KnownDamage.NONE);
    }

    void dropOutdated() {
        page.study.get().ifPresent(study -> change("Drop outdated damage", known -> known.fitting(study.facility())));
    }

    void replace(String label, KnownDamage damage) {
        change(label, any -> damage);
    }

    void load(Runnable loaded) {
        int opening = document.openingProperty().get();
        List<Problem> remarks = new ArrayList<>();
        page.study
                .get()
                .ifPresent(study -> services.load(
                        "Load a list of damage",
                        List.of("csv", "tsv", "txt"),
                        file -> new RestorationFiles(study).readDamage(file, remarks),
                        damage -> {
                            if (document.openingProperty().get() == opening) {
                                replace("Load the known damage", damage);
                                loaded.run();
                                services.messages()
                                        .done(
                                                "Loaded the damage of "
                                                        + Names.count(
                                                                damage.entries().size(), "component"),
                                                remarks.stream()
                                                        .map(Problem::message)
                                                        .toList());
                            }
                        }));
    }

    void save() {
        document.commitTyping();
        KnownDamage damage = model.damage.get();
        Project project = document.studyProperty().get().orElseThrow().project();
        page.study
                .get()
                .ifPresent(study -> services.save("Save the list of damage", "damage", List.of("csv"), file -> {
                    new RestorationFiles(study).writeDamage(damage, project, file);
                    return file;
                }));
    }

    /** @param stateOf a component's new state; below 0 to leave it. A duration was for the old state, so it goes */
    private void mark(ToIntFunction<Component> stateOf) {
        Map<String, KnownDamage.Entry> entries = model.damage.get().byComponent();
        List<Component> changed = selected().stream()
                .filter(component -> stateOf.applyAsInt(component) >= 0
                        && stateOf.applyAsInt(component) != stateOf(component, entries))
                .toList();
        if (selected().isEmpty()) {
            services.messages().status("Select a component that can be damaged");
        }
        change(
                "Mark damage",
                known -> known.without(changed.stream().map(Component::id).collect(Collectors.toSet()))
                        .with(changed.stream()
                                .filter(component -> stateOf.applyAsInt(component) > 0)
                                .map(component -> KnownDamage.Entry.of(
                                        component, stateOf.applyAsInt(component), OptionalDouble.empty()))
                                .toList()));
    }

    private void change(String label, UnaryOperator<KnownDamage> change) {
        page.study
                .get()
                .ifPresent(study -> document.apply(Edit.ofSection(label, KnownDamage.SECTION, known -> {
                    KnownDamage changed = change.apply(known.inUnitOf(study.scenario()));
                    return changed.entries().isEmpty() ? KnownDamage.NONE : changed;
                })));
    }

    private List<Component> selected() {
        Set<String> chosen = document.selectionProperty().get().components();
        return page.study.get().stream()
                .flatMap(study -> study.facility().components().stream())
                .filter(component -> component.isDamageable() && chosen.contains(component.id()))
                .toList();
    }

    private static int stateOf(Component component, Map<String, KnownDamage.Entry> entries) {
        KnownDamage.Entry entry = entries.get(component.id());
        return entry == null ? 0 : component.type().stateNamed(entry.state()).orElse(0);
    }

    private void describeSelection() {
        List<Component> selected = selected();
        Optional<RestorationStudy> study = page.study.get();
        KnownDamage known =
                study.map(own -> model.damage.get().inUnitOf(own.scenario())).orElse(KnownDamage.NONE);
        Map<String, KnownDamage.Entry> entries = known.byComponent();
        List<Component> damaged = selected.stream()
                .filter(component -> stateOf(component, entries) > 0)
                .toList();
        model.outdated.set(study.filter(own -> !known.fitting(own.facility()).equals(known))
                .isPresent());
        model.components.set(new OptionList<>(ids, common(selected.stream().map(Component::id))));
        model.states.set(new OptionList<>(
                selected.stream()
                        .flatMap(component -> Stream.concat(
                                Stream.of(KnownDamageModel.UNDAMAGED),
                                component.type().states().stream().map(DamageState::name)))
                        .distinct()
                        .toList(),
                common(selected.stream()
                        .map(component -> Optional.ofNullable(entries.get(component.id()))
                                .map(KnownDamage.Entry::state)
                                .orElse(KnownDamageModel.UNDAMAGED)))));
        model.duration.set(common(damaged.stream()
                        .map(component -> Objects.requireNonNull(entries.get(component.id()))
                                .duration()))
                .filter(OptionalDouble::isPresent)
                .map(duration -> Numbers.rounded(duration.getAsDouble(), 6))
                .orElse(""));
        model.usualDuration.set(
                damaged.size() == 1
                        ? "median "
                                + Numbers.shown(RestorationTimes.medianRepair(
                                        damaged.get(0).type(),
                                        stateOf(damaged.get(0), entries),
                                        study.orElseThrow().scenario()))
                        : damaged.isEmpty() ? "" : "each its own");
    }

    /** The value that all have, if there is one. */
    private static <T> Optional<T> common(Stream<T> values) {
        List<T> distinct = values.distinct().limit(2).toList();
        return distinct.size() == 1 ? Optional.of(distinct.get(0)) : Optional.empty();
    }
}
