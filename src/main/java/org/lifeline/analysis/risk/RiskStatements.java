package org.lifeline.analysis.risk;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lifeline.curve.Interval;
import org.lifeline.model.Money;
import org.lifeline.model.Scenario;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;
import org.lifeline.model.value.Precision;

/** The annual costs in sentences, for the window, the terminal and the reports alike. What does not apply is an empty text. */
public record RiskStatements(AnnualCosts costs) {
    /** Above this standard error, as a share, the downtime is called rough. */
    private static final double ROUGH = 0.1;

    /** One of the figures that lead a page. */
    public record KeyFigure(String name, String value, String detail) {}

    /** The repair cost, the downtime, its cost and the chance of an outage. One that is not known says what it needs. */
    public List<KeyFigure> keyFigures() {
        double loss = costs.risk().averageAnnualLoss();
        boolean valued = costs.repairCost().isPresent();
        Optional<AnnualDowntime> downtime = costs.downtime();
        String unknown = Numbers.shown(Double.NaN);
        return List.of(
                new KeyFigure(
                        "Repair cost a year",
                        money().lossText(loss),
                        (valued ? Numbers.shown(100 * loss) + "% " : "") + "of the system's value"),
                new KeyFigure(
                        "Downtime a year",
                        downtime.map(own -> time(own.mean(), own.standardError()))
                                .orElse(unknown),
                        downtime.map(own -> "on " + Names.count(own.streams(), "repair stream"))
                                .orElse("needs repair times")),
                new KeyFigure(
                        "Outage cost a year",
                        costs.outageCost().isPresent()
                                ? sampledSum(costs.outageCost().getAsDouble())
                                : unknown,
                        money().outageCost().isPresent()
                                ? "at " + money().text(money().outageCost().getAsDouble()) + " for each "
                                        + oneTimeUnit()
                                : "needs an outage cost"),
                new KeyFigure(
                        "Chance of an outage in " + life(),
                        outageChance(),
                        costs.outcomes().outage().annualRate() > 0
                                ? "once in " + outagePeriod()
                                : "none in any sample"));
    }

    /** The answer, in a paragraph. */
    public String headline() {
        double loss = costs.risk().averageAnnualLoss();
        String repairs = costs.repairCost().isPresent()
                ? "Repairs cost " + money().lossText(loss) + " in an average year, which is "
                        + Numbers.shown(100 * loss) + "% of the system's value."
                : "The average annual loss is " + Numbers.shown(100 * loss) + "% of the system's value.";
        return Names.paragraph(repairs, outages());
    }

    /** The same, without the repair cost. */
    private String outages() {
        String downtime = costs.downtime()
                .map(own -> "The downtime is " + time(own.mean(), own.standardError()) + " a year"
                        + (costs.outageCost().isPresent()
                                ? ", which costs "
                                        + sampledSum(costs.outageCost().getAsDouble())
                                : "")
                        + ".")
                .orElse("");
        return Names.paragraph(
                downtime, total(), "The chance of an outage in " + life() + " is " + outageChance() + ".");
    }

    /** Both costs together, and their worth today. */
    public String total() {
        if (costs.totalCost().isEmpty()) {
            return "";
        }
        double total = costs.totalCost().getAsDouble();
        return "In all, the hazard costs " + sampledSum(total) + " a year. Over " + life() + ", discounted at "
                + Numbers.rounded(100 * money().discountRate(), 4) + "%, that is "
                + sampledSum(total * money().presentValueFactor()) + " today.";
    }

    /** What has changed since an earlier form of the facility. */
    public String against(AnnualCosts baseline) {
        double before = baseline.risk().averageAnnualLoss();
        double avoided = before - costs.risk().averageAnnualLoss();
        String loss = "The baseline's annual loss is " + money().lossText(before)
                + (avoided == 0
                        ? " too."
                        : ", so the changes " + (avoided > 0 ? "avoid " : "add ") + money().lossText(Math.abs(avoided))
                                + " a year, or " + money().lossText(Math.abs(avoided) * money().serviceLife()) + " in "
                                + life() + ", undiscounted.");
        String downtime = baseline.downtime()
                .map(own -> "Its downtime is " + time(own.mean(), own.standardError()) + " a year.")
                .orElse("");
        double saved =
                baseline.totalCost().orElse(Double.NaN) - costs.totalCost().orElse(Double.NaN);
        return Names.paragraph(
                loss,
                downtime,
                Math.abs(saved) > 0
                        ? "With outages, the changes " + (saved > 0 ? "save " : "add ")
                                + money().text(Precision.round(
                                        Math.abs(saved) * money().presentValueFactor(), Precision.UNKNOWN))
                                + " at today's worth."
                        : "");
    }

    /** The types that cause the most of each. */
    public String causes() {
        Map<String, List<String>> byType = new LinkedHashMap<>();
        BiConsumer<String, String> add = (type, part) ->
                byType.computeIfAbsent(type, first -> new ArrayList<>()).add(part);
        double loss = costs.risk().averageAnnualLoss();
        costs.risk().typeLosses().stream()
                .filter(type -> type.loss() > 0)
                .limit(1)
                .forEach(type -> add.accept(type.type(), "repair cost (" + Numbers.percent(type.loss() / loss) + ")"));
        costs.downtime()
                .ifPresent(own -> own.causes().stream()
                        .limit(1)
                        .forEach(type -> add.accept(
                                type.type(), "downtime (" + Numbers.percent(type.downtime() / own.mean()) + ")")));
        return byType.entrySet().stream()
                .map(type -> Names.brief(type.getKey()) + " causes the most "
                        + String.join(" and the most ", type.getValue()) + ".")
                .collect(Collectors.joining(" "));
    }

    /** The intensities that contribute most. */
    public String intensities() {
        Optional<String> loss = costs.outcomes().lossByIntensity().middleHalf().map(this::range);
        Optional<String> downtime =
                costs.downtime().flatMap(own -> own.byIntensity().middleHalf()).map(this::range);
        String events = " comes from events " + (costs.risk().ofCatalogue() ? "with a mean " : "with ")
                + Names.uncapitalised(scenario().measure().name()) + " of ";
        if (loss.isEmpty()) {
            return downtime.map(range -> "Half of the downtime" + events + range + ".")
                    .orElse("");
        }
        return "Half of the repair cost" + events + loss.get()
                + downtime.map(range -> ", and half of the downtime from " + range)
                        .orElse("") + ".";
    }

    /** How the downtime was found, and how sure the figures are. */
    public String method() {
        AnnualOutcomes outcomes = costs.outcomes();
        String downtime = costs.downtime()
                .map(own -> "Downtime is lost output: half of it lost for 10 "
                        + scenario().timeUnit()
                        + " is a downtime of 5. It is " + Numbers.shown(own.mean()) + " \u00b1 "
                        + Numbers.rounded(own.standardError(), 2) + " "
                        + scenario().timeUnit()
                        + " a year (one standard error), on " + Names.count(own.streams(), "repair stream") + "."
                        + (own.standardError() > ROUGH * own.mean() ? " That is rough: raise HAZARD_NUM_SAMPLES." : ""))
                .orElse("");
        return Names.paragraph(
                "An outage is any loss of output, and is counted in " + Names.count(outcomes.samples(), "sample") + ".",
                downtime,
                costs.risk().ofCatalogue() ? catalogueErrors() : "");
    }

    private String catalogueErrors() {
        List<String> errors = new ArrayList<>();
        BiConsumer<IntensityShares, String> add = (shares, name) -> {
            if (shares.total() > 0) {
                errors.add(Numbers.percent(shares.catalogueError()) + " of the " + name);
            }
        };
        add.accept(costs.outcomes().lossByIntensity(), "repair cost");
        costs.downtime().ifPresent(own -> add.accept(own.byIntensity(), "downtime"));
        return errors.isEmpty()
                ? ""
                : "The catalogue's length adds a standard error of " + String.join(", and ", errors) + ".";
    }

    private String range(Interval range) {
        return Stream.of(range.from(), range.to())
                        .map(end -> Numbers.rounded(end, range.to() - range.from() > 0.2 * Math.abs(end) ? 2 : 3))
                        .distinct()
                        .collect(Collectors.joining(" to "))
                + " " + scenario().measure().unit();
    }

    private String outageChance() {
        AnnualOutcomes outcomes = costs.outcomes();
        double chance = costs.outageChance();
        double error = outcomes.outageError() * outcomes.outage().annualRate() * money().serviceLife() * (1 - chance);
        return Precision.percent(chance, error) + "%";
    }

    private String outagePeriod() {
        double years = costs.outcomes().outage().returnPeriod();
        return Precision.text(years, years * costs.outcomes().outageError()) + " years";
    }

    /** A sum that holds the outage cost, to the digits that the downtime's error supports. */
    private String sampledSum(double sum) {
        AnnualDowntime downtime = costs.downtime().orElseThrow();
        return money().text(
                        downtime.mean() > 0
                                ? Precision.round(sum, sum * downtime.standardError() / downtime.mean())
                                : sum);
    }

    private String time(double time, double error) {
        return Precision.text(time, error) + " " + scenario().timeUnit();
    }

    private String oneTimeUnit() {
        return scenario().timeUnit().replaceFirst("s$", "");
    }

    private String life() {
        return Numbers.exact(money().serviceLife()) + (money().serviceLife() == 1 ? " year" : " years");
    }

    private Money money() {
        return costs.money();
    }

    private Scenario scenario() {
        return costs.risk().scenario();
    }
}
