package org.lifeline.analysis.restoration;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lifeline.engine.Estimate;
import org.lifeline.model.Facility;
import org.lifeline.model.Scenario;
import org.lifeline.model.config.Setting;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/** The findings on downtime in sentences, for the window, the terminal and the reports alike. */
public record DowntimeStatements(Facility facility, Scenario scenario) {
    /** Stands by every table that has SIRA's recovery time. */
    public static final String RECOVERY_CAUTION =
            "Recovery is SIRA's measure, from expected damage, and can be far too short or too long.";

    private static final int MOST_LINES_NAMED = 3;
    private static final int FEW_SAMPLES = 100;

    public DowntimeStatements(Restoration restoration) {
        this(restoration.facility(), restoration.scenario());
    }

    public String time(double time) {
        return Numbers.shown(time) + " " + scenario.timeUnit();
    }

    public String headline(SampledDowntime sampled) {
        Downtime system = sampled.system();
        if (system.outage().mean() == 0) {
            // The rule of three, exactly.
            return "No output is lost in any of " + Names.count(system.outcomes(), "outcome")
                    + ", so the chance of an outage is below "
                    + Numbers.percent(1 - Math.pow(0.05, 1.0 / system.outcomes()))
                    + ".";
        }
        String typical = system.timeToFull(0.5) == 0
                ? "At least half the outcomes lose no output"
                : "Half the outcomes are back at full output within " + time(system.timeToFull(0.5));
        return "The chance of an outage is " + Numbers.percent(system.outage().mean()) + ". On "
                + Names.count(sampled.streams(), "stream") + " the mean downtime is " + time(system.mean()) + ". "
                + (system.timeToFull(0.9) == 0
                        ? "At least nine outcomes in ten lose no output."
                        : typical + ", and nine in ten are back within " + time(system.timeToFull(0.9)) + ".");
    }

    /** What the figures mean, and how they come about. */
    public String method(int outcomes) {
        return "Downtime is lost output: half of it lost for 10 " + scenario.timeUnit()
                + " is a downtime of 5. The figures are from " + Names.count(outcomes, "outcome")
                + (outcomes < scenario.samples() ? " of the " + Names.count(scenario.samples(), "sample") : "")
                + ", each repaired "
                + (isByLeastDowntime()
                        ? "in the order with the least downtime that a short search finds."
                        : "in order of the lines' priority.")
                + commissioning()
                + (scenario.samples() < FEW_SAMPLES
                        ? " So few give only rough figures: set HAZARD_NUM_SAMPLES to 500 or more."
                        : "");
    }

    public String expectedPlanMethod() {
        return "SIRA's plan repairs each component that is not 95% likely to work, and until then lets it work at "
                + (scenario.is(Setting.RESTORATION_PLAN_BASIS, "cautious")
                        ? "the level that it has with 95% confidence."
                        : "its expected functionality.")
                + " That damage never happens as a whole, so the plan can be far longer or far shorter than the sampled outcomes.";
    }

    public String outcome(RepairPlan plan) {
        if (plan.repairs().isEmpty()) {
            return "Nothing needs repair.";
        }
        long spares = plan.repairs().stream().filter(RepairPlan.Repair::spare).count();
        return (plan.curve().timeToFull() == 0
                        ? "No output is lost."
                        : "Full output is back after " + time(plan.curve().timeToFull()) + ", with a downtime of "
                                + time(plan.curve().downtime()) + "." + commissioning())
                + " The work is " + Names.count(plan.repairs().size(), "repair")
                + (spares > 0 ? " with " + Names.count(spares, "spare") : "")
                + " on " + Names.count(plan.streams(), "stream") + ", and ends after " + time(plan.lastRepair()) + ".";
    }

    /** How good a schedule for stated damage is known to be. */
    public String order(RepairPlan plan) {
        if (!isByLeastDowntime()) {
            return "The lines are restored in order of priority.";
        }
        return plan.exact()
                ? "No other order has less downtime."
                : "This is the best order that a search found; a better one may exist.";
    }

    public String comparison(OrderComparison orders) {
        Estimate saved = orders.saved();
        if (saved.mean() <= 0) {
            return "No order was found with less downtime than the order by priority.";
        }
        List<Integer> delayed = orders.delayedLines();
        return "The order with the least downtime saves " + time(saved) + " against the order by priority, which is "
                + Numbers.percent(
                        saved.mean() / orders.byPriority().system().mean().mean())
                + (saved.samples() > 1
                        ? " over " + Names.count(saved.samples(), "outcome") + ". On average, "
                        : ". For that, ")
                + (delayed.isEmpty()
                        ? (saved.samples() > 1 ? "no line clearly waits longer." : "no line waits longer.")
                        : delayed.stream()
                                        .limit(MOST_LINES_NAMED)
                                        .map(line -> Names.brief(facility.lines()
                                                        .get(line)
                                                        .node()) + " waits "
                                                + time(orders.delay(line).mean()) + " longer")
                                        .collect(Collectors.joining(", "))
                                + (delayed.size() > MOST_LINES_NAMED
                                        ? ", and " + (delayed.size() - MOST_LINES_NAMED) + " more by less."
                                        : "."));
    }

    /** Types that the samples cannot tell from the first are named with it. */
    private static String causes(DowntimeSavings savings) {
        List<DowntimeSavings.OfType> causing = savings.types().stream()
                .filter(type -> type.caused().mean() > 0)
                .toList();
        if (causing.isEmpty()) {
            return "";
        }
        Estimate most = causing.get(0).caused();
        double error = Double.isNaN(most.standardError()) ? 0 : most.standardError();
        List<String> leading = causing.stream()
                .filter(type -> type.caused().mean() >= most.mean() - error)
                .map(type -> Names.brief(type.name()))
                .toList();
        String share = Numbers.percent(most.mean() / savings.downtime().mean());
        return leading.size() == 1
                ? leading.get(0) + " causes the most downtime, " + share + " of it. "
                : Names.listed(leading, 3) + " cause the most downtime, up to " + share + " of it each. ";
    }

    public String savings(DowntimeSavings savings) {
        if (savings.downtime().mean() == 0) {
            return "There is no downtime to save.";
        }
        String stream = savings.oneMoreStream().mean() > 0
                ? "One more stream, making " + (savings.streams() + 1) + ", would save " + time(savings.oneMoreStream())
                        + "."
                : "One more stream would save nothing.";
        return causes(savings) + bestSpare(savings) + stream;
    }

    /** The best of the types with a spare time, and the best of those without if it may save more. */
    private String bestSpare(DowntimeSavings savings) {
        StringBuilder words = new StringBuilder();
        double toBeat = 0;
        for (boolean timed : List.of(true, false)) {
            Optional<DowntimeSavings.OfType> best = savings.types().stream()
                    .filter(type -> type.hasSpareTime() == timed)
                    .max(Comparator.comparingDouble(type -> type.oneMoreSpare().mean()));
            if (best.isPresent() && best.get().oneMoreSpare().mean() > toBeat) {
                Estimate saved = best.get().oneMoreSpare();
                toBeat = saved.mean();
                words.append(timed ? "One more spare " : "A spare ")
                        .append(Names.brief(best.get().name()))
                        .append(timed ? " would save " : " could save up to ")
                        .append(time(saved))
                        .append(". ");
            }
        }
        return words.toString();
    }

    public String savingsMethod(DowntimeSavings savings) {
        return "A type causes the downtime that would be saved if it were never damaged. Types overlap, so these need not add up."
                + (savings.typesThatMatter().stream().allMatch(DowntimeSavings.OfType::hasSpareTime)
                        ? ""
                        : " \"Up to\" is for a spare that is fitted at once; give the type a spare_time for the real saving.")
                + (savings.downtime().samples() > 1
                        ? " Each change is tried on the same "
                                + Names.count(savings.downtime().samples(), "outcome") + "."
                        : "");
    }

    private String commissioning() {
        double time = scenario.number(Setting.COMMISSIONING_TIME);
        return time > 0
                ? " Commissioning adds " + time(time) + " to the time to full output, but nothing to the downtime."
                : "";
    }

    private String time(Estimate estimate) {
        return Numbers.shown(estimate.mean())
                + (estimate.samples() > 1 ? " \u00b1 " + Numbers.rounded(estimate.standardError(), 2) : "") + " "
                + scenario.timeUnit();
    }

    private boolean isByLeastDowntime() {
        return scenario.is(Setting.RESTORATION_ORDER, "least_downtime");
    }
}
