package org.lifeline.study.reliability;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifeline.analysis.cutsets.TopEvent;
import org.lifeline.analysis.rare.DistributionFamily;
import org.lifeline.analysis.rare.FacilityEvent;
import org.lifeline.analysis.rare.LimitState;
import org.lifeline.analysis.rare.LimitStateEvent;
import org.lifeline.analysis.rare.RandomVariable;
import org.lifeline.analysis.rare.RareEstimate;
import org.lifeline.analysis.rare.RareEvent;
import org.lifeline.analysis.risk.ReliabilityPoint;
import org.lifeline.curve.StandardNormal;
import org.lifeline.engine.Progress;
import org.lifeline.format.results.WeakPointsJson;
import org.lifeline.format.statevector.StateVector;
import org.lifeline.format.statevector.StateVectorFile;
import org.lifeline.model.Assumptions;
import org.lifeline.model.Component;
import org.lifeline.model.Correlation;
import org.lifeline.model.FocalScenario;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;
import org.lifeline.study.project.Job;

/**
 * Estimates a rare probability by importance sampling: of a model's top event, or of an expression in the variables of
 * a state vector, alone or over a range of loads. The window, the commands and the report all call this. An estimate
 * draws from one stream of random numbers, and so uses one thread.
 */
public final class RareEventAnalysis {
    private static final String EVENT = "the event";
    private static final double SWEEP_PRECISION = 0.02;

    private final Job job;
    private final TopEvent event;
    private final FocalScenario focalScenario;

    /** The damageable components' indices, in the order of their rows. */
    private final int[] components;

    /** Of the top event that the job's scenario describes. */
    public RareEventAnalysis(Job job) throws InputException {
        this.job = job;
        event = TopEvents.of(job);
        focalScenario = TopEvents.focalScenarioOf(job);
        List<Component> all = job.facility().components();
        Map<String, Integer> indices = IntStream.range(0, all.size())
                .filter(index -> all.get(index).isDamageable())
                .boxed()
                .collect(Collectors.toMap(index -> all.get(index).id(), index -> index));
        components = job.contents().sheets().table(SheetName.COMPONENT_LIST).entries().stream()
                .flatMap(row -> Stream.ofNullable(indices.get(row.typed(Column.COMPONENT_ID))))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    public TopEvent event() {
        return event;
    }

    public FocalScenario focalScenario() {
        return focalScenario;
    }

    /** Writes the model's own state vector, and returns the file. */
    public Path writeStateVector(Path file) throws InputException {
        String title = "The damage states of " + job.scenario().modelName() + " at " + focalScenario.title()
                + "; 0 is no damage."
                + (event.correlation().isNone()
                        ? ""
                        : " The correlation is not in this file, so an expression takes the entries as independent.");
        return job.project().writeBeside(file, StateVectorFile.of(variables(), ids(), title));
    }

    public static void writeJson(RareEstimate estimate, Correlation correlation, OutputStream out) throws IOException {
        WeakPointsJson.of(estimate, correlation).writeTo(out);
    }

    /** @param given probabilities and ranges that replace the model's */
    public RareEstimate estimate(Optional<StateVectorInput> given, Progress progress) throws InputException {
        return estimate(given.isEmpty() ? variables() : fitting(given.get().vector), progress);
    }

    /** The file's variables, if there is one of the right kind for each damageable component. */
    private List<RandomVariable> fitting(StateVector vector) throws InputException {
        List<RandomVariable> given = vector.variables();
        String file = vector.file();
        if (given.size() != components.length) {
            throw new InputException(
                    file,
                    "The file has " + given.size() + " entries, but the model has "
                            + Names.count(components.length, "damageable component") + ".",
                    "Give one for each, in the order of component_list. --write-state-vector writes such a file.");
        }
        checkOrder(vector);
        for (int index = 0; index < components.length; index++) {
            Component component = job.facility().components().get(components[index]);
            int values = component.type().states().size() + 1;
            if (given.get(index).family() != DistributionFamily.BN
                    && (given.get(index).family() != DistributionFamily.DS
                            || given.get(index).parameters().size() != values)) {
                throw new InputException(
                        file,
                        "The entry y" + (index + 1) + " does not fit the component " + Names.quote(component.id())
                                + ".",
                        "Make it BN, or DS with " + values + " values.");
            }
        }
        return given;
    }

    /** Entries go by the order of the rows, which may have been sorted since the file was written with their ids. */
    private void checkOrder(StateVector vector) throws InputException {
        List<String> ids = ids().stream().map(Names::oneLine).toList();
        Set<String> known = Set.copyOf(ids);
        for (int index = 0; index < ids.size(); index++) {
            String label = vector.labels().get(index);
            if (label != null && known.contains(label) && !label.equals(ids.get(index))) {
                throw new InputException(
                        vector.file(),
                        "A comment says that y" + (index + 1) + " is " + Names.quote(label)
                                + ", but by the order of component_list it is " + Names.quote(ids.get(index)) + ".",
                        "Put the entries in the order of the rows, or remove the comments if they are out of date.");
            }
        }
    }

    private List<String> ids() {
        return Arrays.stream(components)
                .mapToObj(index -> job.facility().components().get(index).id())
                .toList();
    }

    public static RareEstimate ofExpression(
            List<RandomVariable> variables, String text, long seed, Progress progress, List<Problem> warnings)
            throws InputException {
        LimitState state = new LimitState(text, variables, warnings);
        if (state.usesLoad()) {
            throw new InputException(
                    EVENT,
                    "It holds the load h, which has no value here.",
                    "Put a number in its place, or sweep it over a range of loads.");
        }
        return estimate(new LimitStateEvent(variables, state, 0, false), seed, RareEstimate.USUAL_PRECISION, progress)
                .orElseThrow(RareEventAnalysis::notMet);
    }

    /** A point for each load at which both failure and survival are met; the others get a warning. */
    public static List<ReliabilityPoint> sweep(
            List<RandomVariable> variables,
            String text,
            List<Double> loads,
            long seed,
            Progress progress,
            List<Problem> warnings)
            throws InputException {
        LimitState state = new LimitState(text, variables, warnings);
        if (!state.usesLoad()) {
            throw new InputException(EVENT, "It does not depend on the load.", "Write h where the load goes.");
        }
        List<ReliabilityPoint> points = new ArrayList<>();
        for (double load : loads) {
            Progress own = progress.step(loads.indexOf(load), loads.size());
            Optional<RareEstimate> failing =
                    estimate(new LimitStateEvent(variables, state, load, false), seed, SWEEP_PRECISION, own);
            // Where failure is likely, it is survival that is rare and fixes the index.
            boolean likely =
                    failing.filter(estimate -> estimate.probability() > 0.5).isPresent();
            Optional<RareEstimate> rarer = (likely
                            ? estimate(new LimitStateEvent(variables, state, load, true), seed, SWEEP_PRECISION, own)
                            : failing)
                    .filter(estimate -> estimate.probability() < 1);
            rarer.ifPresent(estimate -> points.add(new ReliabilityPoint(
                    load,
                    (likely ? 1 : -1) * StandardNormal.quantile(estimate.probability()),
                    "importance sampling, standard error "
                            + Numbers.rounded(100 * estimate.standardError() / estimate.probability(), 2) + "%")));
            if (rarer.filter(RareEstimate::converged).isEmpty()) {
                warnings.add(Problem.inFile(
                                EVENT,
                                "At the load " + Numbers.exact(load)
                                        + (rarer.isPresent()
                                                ? " the estimate has not converged."
                                                : " no " + (likely ? "survival" : "failure")
                                                        + " was met, so there is no point."),
                                "Widen the parameters' ranges, or narrow the loads.")
                        .asWarning());
            }
        }
        if (points.isEmpty()) {
            throw new InputException(
                    EVENT,
                    "No load gives a point.",
                    "Check the condition and the loads, or widen the parameters' ranges.");
        }
        return points;
    }

    private List<RandomVariable> variables() {
        return Arrays.stream(components)
                .mapToObj(index -> FacilityEvent.variableOf(
                        job.facility().components().get(index),
                        focalScenario.hazard().intensity(0, index)))
                .toList();
    }

    private RareEstimate estimate(List<RandomVariable> variables, Progress progress) throws InputException {
        // Under SIRA's assumptions the draws go by the rows, which keeps each seed's published estimate.
        List<Integer> order = IntStream.range(0, components.length)
                .boxed()
                .sorted(Comparator.comparingInt(
                        row -> job.facility().assumptions().equals(Assumptions.SIRA) ? row : components[row]))
                .toList();
        return RareEstimate.of(
                        event,
                        focalScenario,
                        order.stream().map(variables::get).toList(),
                        order.stream().mapToInt(row -> components[row]).toArray(),
                        job.scenario().seed(),
                        progress)
                .orElseThrow(RareEventAnalysis::notMet);
    }

    private static Optional<RareEstimate> estimate(RareEvent event, long seed, double precision, Progress progress)
            throws InputException {
        try {
            return RareEstimate.of(event, seed, precision, progress);
        } catch (LimitStateEvent.UndefinedException undefined) {
            throw new InputException(
                    EVENT,
                    "It has no value where " + undefined.getMessage() + ".",
                    "Keep roots, logarithms and powers within their domains, with max or abs.",
                    undefined);
        }
    }

    private static InputException notMet() {
        return new InputException(
                EVENT,
                "No case of it was met, so the estimate has not converged. It is impossible, or beyond the parameters' ranges.",
                "Check the event, or widen the ranges in the state vector.");
    }
}
