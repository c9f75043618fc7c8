package org.lifeline.analysis.retrofit;

import java.util.function.UnaryOperator;
import org.lifeline.model.Money;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;
import org.lifeline.model.value.Precision;

/** A retrofit in plain sentences, for the window, the command and the report. One that does not apply is empty. */
public final class RetrofitStatements {
    private static final int NAMES_LISTED = 8;

    private final RetrofitChoice choice;
    private final Objective objective;
    private final Money money;
    private final UnaryOperator<String> quoted;

    public RetrofitStatements(RetrofitChoice choice) {
        this(choice, Names::quote);
    }

    /** @param quoted puts an option's name in quotation marks */
    public RetrofitStatements(RetrofitChoice choice, UnaryOperator<String> quoted) {
        this.choice = choice;
        this.quoted = quoted;
        objective = choice.objective();
        money = choice.scenario().money();
    }

    /** What to do. */
    public String recommendation() {
        long set = choice.chosen().set();
        if (set == 0) {
            return "No option within " + money.text(choice.budget()) + " lowers the " + objective.label() + ".";
        }
        return "Within " + money.text(choice.budget()) + ", the most is gained by " + listed(set) + ", for "
                + money.text(choice.chosen().cost()) + ".";
    }

    /** What that achieves. */
    public String effect() {
        if (choice.chosen().set() == 0) {
            return "";
        }
        Appraisal appraisal = choice.appraisal();
        if (!Precision.isClear(appraisal.gain(), appraisal.standardError()) || appraisal.gain() < 0) {
            return "Its effect on the " + objective.label() + " is too small to tell from the sampling error.";
        }
        return "That lowers " + fall(appraisal)
                + choice.annual()
                        .map(annual -> objective.intensity().isPresent() ? ", and " + fall(annual) : downtime(annual))
                        .orElse("")
                + ".";
    }

    /** Whether it pays. */
    public String worth() {
        if (choice.priced().isEmpty() || choice.chosen().set() == 0) {
            return "";
        }
        double error = choice.presentValue(choice.priced().get().standardError());
        double cost = choice.chosen().cost();
        String worth = "Over " + Numbers.exact(money.serviceLife()) + " years at "
                + Numbers.rounded(100 * money.discountRate(), 4) + "%, that is worth " + sum(choice.benefit(), error)
                + " today";
        if (cost == 0) {
            return worth + ".";
        }
        String verdict = choice.benefit() > cost ? "so it pays." : "so it does not pay.";
        return worth + ": " + Precision.text(choice.benefitCostRatio(), error / cost) + " times its cost, "
                + (Precision.isClear(choice.benefit() - cost, error) ? verdict : "so it about breaks even.");
    }

    /** Where spending stops paying. */
    public String limit() {
        return choice.mostWorthwhile()
                .map(best -> {
                    if (best.set() == 0) {
                        return "No set of these options saves more than it costs.";
                    }
                    if (best.set() == choice.chosen().set()) {
                        return "No other budget gives a greater net benefit.";
                    }
                    return "The net benefit is greatest with "
                            + (best.cost() < choice.chosen().cost() ? "only " : "") + money.text(best.cost())
                            + " spent, on " + difference(best.set()) + ".";
                })
                .orElse("");
    }

    public String breakEven() {
        double price = choice.breakEvenOutageCost();
        if (Double.isNaN(price)) {
            return "";
        }
        if (price == 0 || Double.isInfinite(price)) {
            return price == 0
                    ? "The chosen set pays by the repairs that it saves, even if outages cost nothing."
                    : "The chosen set saves no downtime, so no cost of outages would make it pay.";
        }
        Appraisal annual = choice.annual().orElseThrow();
        double error = price
                * annual.outageError()
                / (annual.before().outage() - annual.after().outage());
        String unit = choice.scenario().timeUnit().replaceFirst("s$", "");
        String each = (unit.equals("hour") ? " an " : " a ") + unit;
        return "The chosen set breaks even if losing all output costs " + sum(price, error) + each
                + money.outageCost().stream()
                        .mapToObj(given -> "; the study assumes " + money.text(given) + each)
                        .findFirst()
                        .orElse("")
                + ".";
    }

    public String robustness(Robustness trials) {
        String stays = "It is the best in " + Numbers.percent(trials.staysBest()) + " of " + trials.trials()
                + " trials of the uncertain medians"
                + trials.runnerUp()
                        .map(rival -> "; " + (rival.set() == 0 ? "doing nothing" : difference(rival.set()))
                                + " is best in " + Numbers.percent(rival.share()))
                        .orElse("")
                + ".";
        if (!objective.isMoney()) {
            return stays;
        }
        return stays + " In nine trials of ten its benefit is from "
                + sum(choice.presentValue(trials.gainAt(0.05)), Precision.UNKNOWN) + " to "
                + sum(choice.presentValue(trials.gainAt(0.95)), Precision.UNKNOWN) + ", and it pays in "
                + Numbers.percent(trials.shareGaining(choice.chosen().cost() / choice.presentValue(1)))
                + " of the trials.";
    }

    /** How the set was found, and whether it is surely the best. */
    public String method() {
        String search = choice.exact()
                ? "Every possible set was tried (" + Names.count(choice.setsTried(), "set") + ")."
                : "With more than " + SetSearch.MOST_EXACT + " options the search is not exact. It tried "
                        + Names.count(choice.setsTried(), "set") + ", and a slightly better one may exist.";
        return choice.searchOutcomes() == 0
                ? search
                : search + " The sets were compared on the same "
                        + Names.count(choice.searchOutcomes(), "simulated outcome")
                        + ", and the chart of budgets is drawn from those. The other figures are from "
                        + Names.count(choice.appraisal().outcomes(), "fresh outcome") + ".";
    }

    private String difference(long rival) {
        long set = choice.chosen().set();
        if (Long.bitCount(rival) <= Long.bitCount(rival ^ set)) {
            return (Long.bitCount(rival) > 1 ? "the set of " : "")
                    + listed(rival)
                    + ((rival & set) == 0 ? " instead" : Long.bitCount(rival) > 1 ? "" : " alone");
        }
        return "the set"
                + ((rival & ~set) == 0 ? "" : " with " + listed(rival & ~set))
                + ((set & ~rival) == 0
                        ? ""
                        : ((rival & ~set) == 0 ? " without " : " in place of ") + listed(set & ~rival));
    }

    private String listed(long set) {
        return Names.listed(choice.sets().names(set).stream().map(quoted).toList(), NAMES_LISTED);
    }

    private String fall(Appraisal appraisal) {
        Objective own = appraisal.objective();
        return "the " + own.label() + " from " + own.text(appraisal.valueBefore(), appraisal.standardError()) + " to "
                + own.text(appraisal.valueAfter(), appraisal.standardError());
    }

    private String downtime(Appraisal annual) {
        double saved = annual.before().outage() - annual.after().outage();
        if (!Precision.isClear(saved, annual.outageError())) {
            return "";
        }
        return (saved > 0 ? ", and the downtime from " : ", but raises the downtime from ")
                + Precision.text(annual.before().outage(), annual.outageError()) + " to "
                + Precision.text(annual.after().outage(), annual.outageError()) + " "
                + choice.scenario().timeUnit() + " a year";
    }

    private String sum(double amount, double error) {
        return money.text(Precision.round(amount, error));
    }
}
