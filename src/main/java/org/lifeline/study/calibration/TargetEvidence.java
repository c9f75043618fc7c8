package org.lifeline.study.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.lifeline.analysis.calibration.SystemOutcome;
import org.lifeline.curve.CurveFunction;
import org.lifeline.curve.Lognormal;
import org.lifeline.curve.StandardNormal;
import org.lifeline.curve.fit.Observations;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.observations.ObservationReader;
import org.lifeline.format.table.MeasureConversion;
import org.lifeline.model.Component;
import org.lifeline.model.FragilityBasis;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.calibration.Target;
import org.lifeline.model.problem.ColumnChoices;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;
import org.lifeline.study.project.Job;
import org.lifeline.study.reliability.TopEvents;

/**
 * A target in the model's terms: its intensities in the model's unit, and its states matched with the system's.
 *
 * @param record a state for each of the outcome's curves; for published curves, the counts that they would give
 * @param curves the published ones, likewise; none for a record
 * @param ownStates how many states the target has, used or not
 */
public record TargetEvidence(
        String name,
        SystemOutcome outcome,
        Observations record,
        List<Lognormal> curves,
        int ownStates,
        List<Problem> problems) {

    /** A published curve does not say how sure it is, so it counts as a record of this many facilities. */
    public static final int CURVE_WORTH = 100;

    /** They are put at this many equally likely places along each curve. */
    private static final int CURVE_PLACES = 20;

    /** The built-in library's curves of whole facilities, as far as they are in the model's measure. */
    public static List<Target> published(IntensityMeasure model) {
        return CurveLibraries.builtIn().types().stream()
                .filter(type -> type.wholeFacility()
                        && type.measure().factorTo(model).isPresent()
                        && type.curves().stream().allMatch(curve -> curve.function() == CurveFunction.LOGNORMAL))
                .map(type -> Target.of(
                        type.id(),
                        new Target.Published(
                                type.curves().stream()
                                        .map(curve ->
                                                new Target.StateCurve(curve.state(), curve.median(), curve.beta()))
                                        .toList(),
                                type.measure(),
                                type.source())))
                .toList();
    }

    /** @param advice how to choose a column, where several could be meant */
    public static TargetEvidence of(Job job, Target target, FragilityBasis basis, String advice) throws InputException {
        IntensityMeasure model = job.scenario().measure();
        List<Problem> problems = new ArrayList<>();
        if (target.content() instanceof Target.Published published) {
            double factor = MeasureConversion.factor(published.measure(), model, target.name(), 0, problems);
            List<String> states =
                    published.curves().stream().map(Target.StateCurve::state).toList();
            SortedMap<Integer, Integer> matches = match(job, target, states, problems);
            SystemOutcome outcome = outcome(job, basis, matches.keySet());
            List<Lognormal> curves = matches.values().stream()
                    .map(published.curves()::get)
                    .map(curve -> new Lognormal(factor * curve.median(), curve.beta(), 0))
                    .toList();
            return checked(new TargetEvidence(
                    target.name(), outcome, counts(outcome.names(), curves), curves, states.size(), problems));
        }
        Target.Observed table = (Target.Observed) target.content();
        ObservationReader.Loaded loaded = ObservationReader.read(
                InputFile.ofText(target.name(), String.join("\n", table.lines()) + "\n"),
                model,
                new ColumnChoices(table.columns(), advice),
                problems);
        double factor = MeasureConversion.factor(loaded.measure(), model, target.name(), 0, problems);
        Observations record = loaded.observations();
        // A list of facilities of which none was damaged names no state, and is still evidence.
        List<String> states = record.states().isEmpty() ? List.of("Failure") : record.states();
        SortedMap<Integer, Integer> matches = match(job, target, states, problems);
        SystemOutcome outcome = outcome(job, basis, matches.keySet());
        for (int state = states.size(); state >= 1; state--) {
            record = matches.containsValue(state - 1) ? record : record.without(state);
        }
        List<Observations.Group> groups = record.groups().stream()
                .map(group -> new Observations.Group(
                        factor * group.intensity(), group.reached(), group.spared(), group.count()))
                .toList();
        return checked(new TargetEvidence(
                target.name(), outcome, new Observations(outcome.names(), groups), List.of(), states.size(), problems));
    }

    /** One of the system's states by its name, or the top event if there is no name. */
    public static SystemOutcome outcomeNamed(Job job, String state, FragilityBasis basis) throws InputException {
        return outcome(job, basis, Set.of(state.isEmpty() ? -1 : systemState(job, state)));
    }

    /** For example {@code 120 facilities in record.csv}. */
    public String origin() {
        double facilities = IntStream.rangeClosed(1, record.states().size())
                .mapToDouble(state -> record.shares(state).stream()
                        .mapToDouble(Observations.Share::trials)
                        .sum())
                .max()
                .orElse(0);
        return curves.isEmpty()
                ? Numbers.exact(facilities) + (facilities == 1 ? " facility in " : " facilities in ") + name
                : "the target " + Names.quote(name) + ", counted as " + CURVE_WORTH + " facilities";
    }

    /** What is compared with what, in two sentences. */
    public String summary() {
        return "Compared with " + origin() + ". " + outcome.description();
    }

    private static TargetEvidence checked(TargetEvidence evidence) throws InputException {
        List<Observations.Group> groups = evidence.record().groups();
        if (groups.isEmpty()) {
            throw new InputException(
                    evidence.name(), "It has no facility at an intensity above 0.", "Add some, or choose another.");
        }
        if (groups.get(0).intensity() < 1e-100 || groups.get(groups.size() - 1).intensity() > 1e100) {
            throw new InputException(
                    evidence.name(), "Its intensities are too small or too large to simulate.", "Correct them.");
        }
        return evidence;
    }

    /** By the system's state, the target's state that stands for it. The top event is state -1. */
    private static SortedMap<Integer, Integer> match(Job job, Target target, List<String> own, List<Problem> problems)
            throws InputException {
        List<String> system = job.scenario().stateNames();
        SortedMap<Integer, Integer> matches = new TreeMap<>();
        if (own.size() == 1) {
            matches.put(target.state().isEmpty() ? -1 : systemState(job, target.state()), 0);
            if (target.state().isEmpty()
                    && SystemStateNames.find(own.get(0), system).orElse(0) > 0) {
                problems.add(Problem.warning(
                        target.name(),
                        "Its only state, " + Names.quote(own.get(0)) + ", is taken to be the top event.",
                        "If it is a state of the system, name that state."));
            }
            return matches;
        }
        for (int state = 0; state < own.size(); state++) {
            OptionalInt found = SystemStateNames.find(own.get(state), system);
            if (found.isPresent() && (matches.isEmpty() || found.getAsInt() > matches.lastKey())) {
                matches.put(found.getAsInt(), state);
            }
        }
        if (!target.state().isEmpty()) {
            matches.keySet().retainAll(Set.of(systemState(job, target.state())));
        }
        if (matches.isEmpty()) {
            throw new InputException(
                    target.name(),
                    "None of its states (" + Names.listed(own, own.size()) + ") is named as the system's "
                            + (target.state().isEmpty() ? "are." : Names.quote(target.state()) + " is."),
                    "Name them after " + Names.listed(system, system.size()) + ".");
        }
        if (target.state().isEmpty() && matches.size() < own.size()) {
            List<String> unused = IntStream.range(0, own.size())
                    .filter(state -> !matches.containsValue(state))
                    .mapToObj(state -> Names.quote(own.get(state)))
                    .toList();
            problems.add(Problem.warning(
                    target.name(),
                    "The system has no state for " + Names.listed(unused, unused.size()) + ", which is left out.",
                    "Check that the others mean what the system's do."));
        }
        return matches;
    }

    private static int systemState(Job job, String name) throws InputException {
        List<String> states = job.scenario().stateNames();
        return SystemStateNames.find(name, states)
                .orElseThrow(() -> new InputException(
                        job.project().modelName(),
                        "The system has no state " + Names.quote(name) + ".",
                        "Choose among " + Names.listed(states, states.size()) + "."));
    }

    private static SystemOutcome outcome(Job job, FragilityBasis basis, Set<Integer> states) throws InputException {
        if (states.contains(-1)) {
            return SystemOutcome.Shortfall.of(TopEvents.of(job));
        }
        return new SystemOutcome.States(
                job.facility().components().stream().anyMatch(Component::isCosted) ? basis : FragilityBasis.OUTPUT,
                states.stream().map(job.scenario().stateNames()::get).toList(),
                states.stream().map(job.scenario().stateBounds()::get).toList());
    }

    private static Observations counts(List<String> states, List<Lognormal> curves) {
        double trials = (double) CURVE_WORTH / CURVE_PLACES / curves.size();
        List<Observations.Group> groups = new ArrayList<>();
        for (int state = 1; state <= curves.size(); state++) {
            Lognormal curve = curves.get(state - 1);
            for (int place = 0; place < CURVE_PLACES; place++) {
                double share = (place + 0.5) / CURVE_PLACES;
                double intensity = curve.median() * StrictMath.exp(curve.beta() * StandardNormal.quantile(share));
                groups.add(new Observations.Group(intensity, state, curves.size() + 1, trials * share));
                groups.add(new Observations.Group(intensity, 0, state, trials * (1 - share)));
            }
        }
        return new Observations(states, groups);
    }
}
