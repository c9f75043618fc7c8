package org.lifeline.analysis.restoration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifeline.curve.Quantiles;
import org.lifeline.engine.DamageDraws;
import org.lifeline.engine.Progress;
import org.lifeline.model.Facility;
import org.lifeline.model.FocalScenario;
import org.lifeline.model.Scenario;
import org.lifeline.model.config.Setting;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/** The restoration of a facility in one focal scenario, for several numbers of streams. */
public record Restoration(FocalScenario focalScenario, Facility facility, Scenario scenario, List<Staffing> staffings) {
    private static final int MOST_SAMPLES = 500;

    /** Samples times components times lines, which is about ten seconds of planning. */
    private static final double MOST_WORK = 2e7;

    private static final double NOTABLE_GAP = 0.1;
    private static final int MOST_TIMES = 2000;
    private static final int MOST_CHECKPOINTS = 1001;

    /**
     * One number of streams.
     *
     * @param plan for the expected damage
     * @param sampled the outcomes of sampled damage and durations, without their repairs; none if they were not asked for
     */
    public record Staffing(RepairPlan plan, List<RepairPlan> sampled) {
        /** The 10, 50 and 90% points of a quantity over the samples; NaN if there are none. */
        public List<Double> spread(ToDoubleFunction<RepairPlan> quantity) {
            double[] sorted = sampled.stream().mapToDouble(quantity).sorted().toArray();
            return Stream.of(0.1, 0.5, 0.9)
                    .map(share -> Quantiles.of(sorted, share))
                    .toList();
        }
    }

    /** The recovery curves must be {@linkplain RestorationTimes#areDefined defined}. */
    public static Restoration of(
            Facility facility,
            Scenario scenario,
            FocalScenario focalScenario,
            List<Integer> streams,
            int samples,
            Progress progress) {
        RepairPlanner planner = new RepairPlanner(facility, scenario);
        DamageToRepair expected = DamageToRepair.expected(facility, focalScenario.hazard(), scenario);
        List<RepairPlanner.Task> order = planner.order(expected);
        List<Staffing> staffings = streams.stream()
                .map(count -> new Staffing(planner.schedule(expected, order, count), new ArrayList<>()))
                .toList();
        DamageDraws draws = new DamageDraws(facility, focalScenario.hazard(), 0, scenario.seed());
        for (int sample = 0; sample < samples; sample++) {
            progress.report((double) sample / samples);
            DamageToRepair damage = DamageToRepair.sampled(facility, draws, sample, scenario);
            List<RepairPlanner.Task> own = planner.order(damage);
            for (Staffing staffing : staffings) {
                RepairPlan plan = planner.schedule(damage, own, staffing.plan().streams());
                staffing.sampled().add(new RepairPlan(plan.streams(), List.of(), plan.capacity(), plan.linesBack()));
            }
        }
        return new Restoration(focalScenario, facility, scenario, staffings);
    }

    /** The scenario's number, or fewer where planning them all would take long. */
    public static int usualSamples(Facility facility, Scenario scenario) {
        return (int) Math.min(
                Math.min(MOST_SAMPLES, scenario.samples()),
                Math.max(
                        10,
                        MOST_WORK
                                / facility.components().size()
                                / facility.lines().size()));
    }

    public static List<Integer> usualStreams(Scenario scenario) {
        return scenario.texts(Setting.RESTORATION_STREAMS).stream()
                .map(Integer::valueOf)
                .distinct()
                .toList();
    }

    public Staffing with(int streams) {
        return staffings.stream()
                .filter(staffing -> staffing.plan().streams() == streams)
                .findFirst()
                .orElseThrow();
    }

    public int samples() {
        return staffings.get(0).sampled().size();
    }

    /**
     * A warning if the samples belie the plan. A chain of components that each work half the time carries half its flow in
     * a plan by expected functionality, but in truth seldom any.
     */
    public Optional<String> caveat() {
        Staffing first = staffings.get(0);
        double planned = first.plan().capacityAt(0);
        double sampled = first.sampled().stream()
                .mapToDouble(plan -> plan.capacityAt(0))
                .average()
                .orElse(1);
        boolean hopeful = planned - sampled > NOTABLE_GAP
                || IntStream.range(0, facility.lines().size())
                        .anyMatch(line -> first.plan().linesBack()[line] == 0
                                && first.spread(plan -> plan.linesBack()[line]).get(1) > 0);
        return !hopeful
                ? Optional.empty()
                : Optional.of("The plan for " + Names.brief(focalScenario.title()) + " is too hopeful: it starts from "
                        + Math.round(100 * planned) + "% of capacity, where the samples average "
                        + Math.round(100 * sampled) + "%. Go by the samples"
                        + (scenario.is(Setting.RESTORATION_PLAN_BASIS, "cautious")
                                ? "."
                                : ", or set RESTORATION_PLAN_BASIS to cautious."));
    }

    /** How the plan and the samples come about, for a reader. */
    public String method() {
        return "The plan repairs each component that is not 95% likely to work, and until then lets it work at "
                + (scenario.is(Setting.RESTORATION_PLAN_BASIS, "cautious")
                        ? "the level that it has with 95% confidence."
                        : "its expected functionality.")
                + (samples() == 0
                        ? ""
                        : " The percentiles are of " + Names.count(samples(), "sample")
                                + " of damage and repair times.")
                + " Times are " + scenario.timeUnit() + " from the event.";
    }

    /** The times at which curves are plotted. */
    public double[] times() {
        double last = scenario.number(Setting.RESTORATION_TIME_MAX);
        double step = Math.max(scenario.number(Setting.RESTORATION_TIME_STEP), last / MOST_TIMES);
        return IntStream.rangeClosed(0, (int) Math.ceil(last / step - 1e-9))
                .mapToDouble(count -> Math.min(last, Double.parseDouble(Numbers.rounded(count * step, 12))))
                .toArray();
    }

    /** Even shares of the undamaged output, from none to all. */
    public double[] checkpoints() {
        int count = (int) Math.min(MOST_CHECKPOINTS, scenario.number(Setting.RESTORATION_PCT_CHECKPOINTS));
        return IntStream.range(0, count)
                .mapToDouble(index -> count == 1 ? 1 : index / (count - 1.0))
                .toArray();
    }

    public DataTable streamsTable() {
        String unit = " (" + scenario.timeUnit() + ")";
        DataTable.Builder table = DataTable.headed(
                "Streams",
                "All lines back" + unit,
                "10%",
                "50%",
                "90%",
                "Last repair" + unit,
                "Lost output (full " + scenario.timeUnit() + ")");
        staffings.stream()
                .sorted(Comparator.comparingInt(staffing -> staffing.plan().streams()))
                .forEach(staffing -> table.rowOf(Stream.of(
                                List.of(staffing.plan().streams()),
                                timeCells(staffing, RepairPlan::allLinesBack),
                                List.of(
                                        time(staffing.plan().lastRepair()),
                                        time(staffing.plan().lostOutput())))
                        .flatMap(List::stream)
                        .toList()));
        return table.build();
    }

    public DataTable linesTable(int streams) {
        DataTable.Builder table = DataTable.headed("Line", "Plan", "10%", "50%", "90%");
        IntStream.range(0, facility.lines().size())
                .forEach(line -> table.rowOf(Stream.concat(
                                Stream.of(facility.lines().get(line).node()),
                                timeCells(with(streams), plan -> plan.linesBack()[line]).stream())
                        .toList()));
        return table.build();
    }

    public DataTable checkpointsTable(int streams) {
        DataTable.Builder table = DataTable.headed("Capacity (%)", "Plan", "10%", "50%", "90%");
        Arrays.stream(checkpoints())
                .forEach(share -> table.rowOf(Stream.concat(
                                Stream.of(DataTable.Value.decimals(100 * share, 1)),
                                timeCells(with(streams), plan -> plan.timeTo(share)).stream())
                        .toList()));
        return table.build();
    }

    /** The tables of lines or of checkpoints for all the numbers of streams, as one. */
    public DataTable sideBySide(IntFunction<DataTable> ofStreams) {
        List<DataTable> parts = staffings.stream()
                .map(staffing -> ofStreams.apply(staffing.plan().streams()))
                .toList();
        DataTable.Builder table = DataTable.headed(Stream.concat(
                        Stream.of(parts.get(0).headers().get(0)),
                        staffings.stream()
                                .flatMap(staffing ->
                                        Stream.of(Names.count(staffing.plan().streams(), "stream"), "10%", "90%")))
                .toList());
        IntStream.range(0, parts.get(0).rows().size())
                .forEach(row -> table.rowOf(Stream.concat(
                                Stream.of(parts.get(0).rows().get(row).get(0)),
                                parts.stream()
                                        .flatMap(part -> Stream.of(1, 2, 4)
                                                .map(part.rows().get(row)::get)))
                        .toList()));
        return table.build();
    }

    private static List<DataTable.Value> timeCells(Staffing staffing, ToDoubleFunction<RepairPlan> quantity) {
        return Stream.concat(Stream.of(quantity.applyAsDouble(staffing.plan())), staffing.spread(quantity).stream())
                .map(Restoration::time)
                .toList();
    }

    private static DataTable.Value time(double value) {
        return value > 0 && value < 1 ? DataTable.Value.of(value) : DataTable.Value.decimals(value, 1);
    }
}
