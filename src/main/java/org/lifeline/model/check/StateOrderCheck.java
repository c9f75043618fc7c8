package org.lifeline.model.check;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lifeline.curve.CurveCrossing;
import org.lifeline.curve.Lognormal;
import org.lifeline.model.DamageState;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/** Warns where a type's states do not get steadily rarer and worse. */
final class StateOrderCheck {

    private StateOrderCheck() {}

    /** Curves that only cross are left alone in a type that is not in use, since libraries of types are full of them. */
    static void check(List<DamageState> states, List<RowView> rows, boolean inUse, ProblemCollector findings) {
        if (consequencesLookSwapped(states)) {
            rows.forEach(row -> findings.at(row, Column.DAMAGE_RATIO)
                    .fix(all -> Fixes.swap("Swap columns", false, all, Column.DAMAGE_RATIO, Column.FUNCTIONALITY))
                    .warning(
                            "Worse states cost less and work better: the columns damage_ratio and functionality look swapped.",
                            "Swap their values, or list the states from the lightest to the worst."));
            return;
        }
        if (shapeLooksSwapped(states)) {
            rows.forEach(row -> findings.at(row, Column.MEDIAN)
                    .fix(all -> Fixes.swap("Swap columns", false, all, Column.MEDIAN, Column.BETA))
                    .warning(
                            "The states share one median while their betas rise: the columns median and beta look swapped.",
                            "Swap their values if so."));
            return;
        }
        for (int i = 1; i < states.size(); i++) {
            DamageState lighter = states.get(i - 1);
            DamageState worse = states.get(i);
            RowView row = rows.get(i);
            if (worse.fragility() instanceof Lognormal high
                    && lighter.fragility() instanceof Lognormal low
                    && high.median() + high.location() < low.median() + low.location()) {
                findings.at(row, Column.MEDIAN)
                        .detail(Names.brief(lighter.name()) + " has " + Numbers.exact(low.median()) + ".")
                        .warning(
                                "The medians are out of order: this one is below the lighter state's, so the curves cross.",
                                "List the states from the lightest to the worst, with rising medians.");
            } else if (inUse) {
                crossing(lighter, worse, row, findings);
            }
            if (inUse && worse.functionality() > lighter.functionality()) {
                findings.at(row, Column.FUNCTIONALITY)
                        .warning(
                                "This state works better than the lighter one before it.",
                                "Check the value, and the order of the states.");
            }
            if (inUse && worse.damageRatio() < lighter.damageRatio()) {
                findings.at(row, Column.DAMAGE_RATIO)
                        .warning(
                                "This state costs less than the lighter one before it.",
                                "Check the value, and the order of the states.");
            }
        }
    }

    private static boolean consequencesLookSwapped(List<DamageState> states) {
        if (states.isEmpty()) {
            return false;
        }
        DamageState lightest = states.get(0);
        DamageState worst = states.get(states.size() - 1);
        return worst.damageRatio() < lightest.damageRatio() && worst.functionality() > lightest.functionality();
    }

    private static boolean shapeLooksSwapped(List<DamageState> states) {
        return states.size() > 2
                && IntStream.range(1, states.size())
                        .allMatch(i -> states.get(i - 1).fragility() instanceof Lognormal low
                                && states.get(i).fragility() instanceof Lognormal high
                                && high.median() == low.median()
                                && high.beta() > low.beta());
    }

    private static void crossing(DamageState lighter, DamageState worse, RowView row, ProblemCollector findings) {
        Optional<CurveCrossing> found = CurveCrossing.of(lighter.fragility(), worse.fragility());
        if (found.isPresent()) {
            findings.at(row, Column.CURVE_STATE)
                    .detail("At " + Numbers.rounded(found.get().at(), 3) + " it is "
                            + Numbers.rounded(found.get().excess(), 2) + " above " + Names.brief(lighter.name()) + ".")
                    .warning(
                            "This curve crosses the lighter state's.",
                            "Bring their betas closer, or their medians further apart. Until then the higher curve counts as the lighter state.");
        }
    }
}
