package org.lifeline.analysis.assumptions;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifeline.curve.Lognormal;
import org.lifeline.engine.Estimate;
import org.lifeline.engine.EventResult;
import org.lifeline.engine.Progress;
import org.lifeline.model.Assumptions;
import org.lifeline.model.Correlation;
import org.lifeline.model.Facility;
import org.lifeline.model.FragilityBasis;
import org.lifeline.model.Hazard;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.Money;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/**
 * The headline figures as modelled, under the other output rule, and with no, moderate and strong correlation.
 *
 * @param leftOut why a figure is missing; empty if none is
 */
public record AssumptionEffects(
        Headlines.Request request,
        Headlines modelled,
        Headlines otherRule,
        Headlines independent,
        Headlines moderate,
        Headlines strong,
        String leftOut) {
    public static final String QUESTION = "How much do the assumptions matter?";

    /** A smaller difference in the mean output is not worth a reader's time. */
    private static final double NOTABLE_OUTPUT = 0.01;

    /** Smaller changes of a beta, and of an annual rate's logarithm, may be chance. */
    private static final double NOTABLE_BETA = 0.02;

    private static final double NOTABLE_RATE = 0.1;

    /** All are found on the same draws, so that little but the assumptions sets them apart. */
    public static AssumptionEffects of(
            Facility facility, Headlines.Request request, String leftOut, Progress progress) {
        Assumptions given = facility.assumptions();
        List<Assumptions> columns = List.of(
                given,
                given.withOtherRule(),
                given.with(Correlation.NONE),
                given.with(Correlation.MODERATE),
                given.with(Correlation.STRONG));
        List<Assumptions> distinct = columns.stream().distinct().toList();
        List<Headlines> found = IntStream.range(0, distinct.size())
                .mapToObj(index -> Headlines.of(
                        facility.assuming(distinct.get(index)), request, progress.step(index, distinct.size())))
                .toList();
        IntFunction<Headlines> column = index -> found.get(distinct.indexOf(columns.get(index)));
        return new AssumptionEffects(
                request, column.apply(0), column.apply(1), column.apply(2), column.apply(3), column.apply(4), leftOut);
    }

    public DataTable table() {
        DataTable.Builder table =
                DataTable.headed("", "As modelled", "Other rule", "No correlation", "Moderate", "Strong");
        row(table, "Output rule", own -> own.assumptions().ruleName());
        row(
                table,
                "Correlation of all, and in a group",
                own -> own.assumptions().correlation().label());
        for (int index = 0; index < modelled.focal().size(); index++) {
            int focal = index;
            String name = Names.brief(modelled.focal().get(focal).scenario().key()) + ": ";
            row(
                    table,
                    name + "mean output (%)",
                    own -> percent(own.focal().get(focal).meanOutput()));
            row(
                    table,
                    name + "chance of losing output (%)",
                    own -> percent(own.focal().get(focal).outageProbability()));
            if (request.outcomes() > 0) {
                row(
                        table,
                        name + "mean downtime (" + request.scenario().timeUnit() + ")",
                        own -> withError(own.focal().get(focal).downtime().orElseThrow()));
            }
            row(
                    table,
                    name + "loss exceeded 1 time in 10"
                            + (request.scenario().money().systemValue().isPresent() ? "" : " (%)"),
                    own -> loss(own.focal().get(focal).lossOneInTen()));
        }
        List<String> states = request.scenario().stateNames();
        for (int index = 0; index < states.size(); index++) {
            int state = index;
            if (isFitted(state)) {
                row(
                        table,
                        states.get(state) + ": median ("
                                + request.scenario().measure().unit() + ")",
                        own -> DataTable.Value.digits(own.fitted(state, Lognormal::median), 3));
                row(
                        table,
                        states.get(state) + ": beta",
                        own -> DataTable.Value.decimals(own.fitted(state, Lognormal::beta), 2));
            }
            if (!modelled.annualRates().isEmpty()) {
                row(
                        table,
                        states.get(state) + ": annual rate",
                        own -> rate(own.annualRates().get(state)));
            }
        }
        return table.build();
    }

    /** What moves most, in a few sentences. */
    public String findings() {
        return Stream.of(ruleFinding(), correlationFinding(), "Neither assumption changes the mean loss.")
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" "));
    }

    public String method() {
        double error = columns().mapToDouble(Headlines::rateError).max().orElseThrow();
        return "Each column changes one assumption, and all use the same draws. The scenarios have "
                + Names.count(request.focalSamples(), "sample")
                + ", and the curves " + Names.count(request.samples(), "sample") + " at each of "
                + Names.count(
                        request.hazard().eventIds().size(),
                        request.hazard() instanceof Hazard.Sweep ? "level" : "event")
                + ". States are by " + request.scenario().basis().description()
                + (request.scenario().basis() == FragilityBasis.OUTPUT
                        ? "."
                        : ", which the output rule does not affect.")
                + (request.outcomes() > 0
                        ? " Downtime is from " + Names.count(request.outcomes(), "outcome")
                                + ", with its standard error."
                        : "")
                + (error > 0
                        ? " The annual rates are rougher than the Risk page's, with errors of up to "
                                + (int) Math.ceil(100 * error) + "%."
                        : "")
                + " The moderate and strong correlations are illustrative." + (leftOut.isEmpty() ? "" : " " + leftOut);
    }

    private Stream<Headlines> columns() {
        return Stream.of(modelled, otherRule, independent, moderate, strong);
    }

    private void row(DataTable.Builder table, String name, Function<Headlines, Object> cell) {
        table.rowOf(Stream.concat(Stream.of(name), columns().map(cell)).toList());
    }

    private String ruleFinding() {
        Headlines shared = modelled.assumptions().sharedCapacity() ? modelled : otherRule;
        Headlines separate = modelled.assumptions().sharedCapacity() ? otherRule : modelled;
        IntToDoubleFunction gap = event -> Math.abs(separate.meanOutput(event) - shared.meanOutput(event));
        int widest = greatest(modelled.results().events().size(), gap).orElseThrow();
        if (gap.applyAsDouble(widest) < NOTABLE_OUTPUT) {
            return "The output rule hardly matters: it moves the mean output by less than 1% of the nominal.";
        }
        EventResult event = modelled.results().events().get(widest);
        IntensityMeasure measure = request.scenario().measure();
        return "The output rule matters most "
                + (request.hazard() instanceof Hazard.Sweep
                        ? "at " + measure.name() + " " + Numbers.rounded(event.intensity(), 4) + " " + measure.unit()
                        : "in event " + Names.brief(event.id()))
                + ". The mean output there is " + Numbers.percent(shared.meanOutput(widest))
                + " if the lines share the network, and " + Numbers.percent(separate.meanOutput(widest))
                + " if each has it to itself.";
    }

    private String correlationFinding() {
        String found = (betaFinding() + " " + rateFinding()).strip();
        boolean comparable = IntStream.range(0, request.scenario().stateNames().size())
                .anyMatch(state -> !Double.isNaN(betaGap(state)));
        return found.isEmpty() && comparable ? "Correlation hardly changes the system's curves." : found;
    }

    private boolean isFitted(int state) {
        return columns().anyMatch(own -> !Double.isNaN(own.fitted(state, Lognormal::median)));
    }

    private double betaGap(int state) {
        return Math.abs(strong.fitted(state, Lognormal::beta) - independent.fitted(state, Lognormal::beta));
    }

    private String betaFinding() {
        return greatest(request.scenario().stateNames().size(), this::betaGap)
                .filter(state -> betaGap(state) >= NOTABLE_BETA)
                .map(state -> change(
                        "The beta", state, own -> DataTable.Value.decimals(own.fitted(state, Lognormal::beta), 2)))
                .orElse("");
    }

    private String rateFinding() {
        IntToDoubleFunction gap = state -> Math.abs(Math.log(
                strong.annualRates().get(state) / independent.annualRates().get(state)));
        return greatest(modelled.annualRates().size(), gap)
                .filter(state -> gap.applyAsDouble(state) >= NOTABLE_RATE)
                .map(state -> change(
                        "The annual rate", state, own -> rate(own.annualRates().get(state))))
                .orElse("");
    }

    private String change(String figure, int state, Function<Headlines, DataTable.Value> value) {
        return figure + " of " + request.scenario().stateNames().get(state) + " is "
                + value.apply(independent).text() + " with no correlation, and "
                + value.apply(strong).text() + " with strong.";
    }

    /** The first index with the greatest size, among those whose size is known. */
    private static Optional<Integer> greatest(int count, IntToDoubleFunction size) {
        return IntStream.range(0, count)
                .filter(index -> !Double.isNaN(size.applyAsDouble(index)))
                .boxed()
                .max(Comparator.comparingDouble(size::applyAsDouble));
    }

    private DataTable.Value loss(double share) {
        Money money = request.scenario().money();
        return money.systemValue().isPresent() ? money.lossCell(share) : percent(share);
    }

    private static DataTable.Value percent(double share) {
        return DataTable.Value.decimals(100 * share, 1);
    }

    private static DataTable.Value withError(Estimate mean) {
        DataTable.Value value = DataTable.Value.of(mean.mean());
        return mean.standardError() == 0
                ? value
                : value.followedBy(" \u00b1 " + Numbers.rounded(mean.standardError(), 2));
    }

    private static DataTable.Value rate(double annualRate) {
        return DataTable.Value.digits(annualRate, 2);
    }
}
