package org.lifeline.ui.restoration;

import java.util.Optional;
import org.lifeline.analysis.restoration.DowntimeStatements;
import org.lifeline.analysis.restoration.DowntimeTables;
import org.lifeline.analysis.restoration.Improvements;
import org.lifeline.analysis.restoration.OrderComparison;
import org.lifeline.figure.Figure;
import org.lifeline.figure.chart.DowntimeFigures;
import org.lifeline.model.value.DataTable;
import org.lifeline.study.restoration.RestorationStudy;

/** What spares, one more stream and a better order would save, as the page shows it. Make it in the background. */
record ImprovementsDisplay(
        String savings,
        Optional<Figure> causes,
        DataTable types,
        String method,
        String comparison,
        DataTable lines,
        String orderMethod) {
    /** @param about what the outcomes are of */
    static ImprovementsDisplay of(RestorationStudy study, Improvements found, String about) {
        DowntimeStatements words = new DowntimeStatements(study.facility(), study.scenario());
        DowntimeTables tables = new DowntimeTables(study.facility(), study.scenario());
        OrderComparison orders = found.orders();
        return new ImprovementsDisplay(
                words.savings(found.savings()),
                Optional.of(found.savings())
                        .filter(savings -> !savings.typesThatMatter().isEmpty())
                        .map(savings -> DowntimeFigures.causes(savings, study.scenario(), about)),
                tables.savings(found.savings()),
                words.savingsMethod(found.savings()),
                words.comparison(orders),
                tables.orders(orders),
                (orders.saved().samples() > 1 ? "All figures here are means over those outcomes. " : "")
                        + "The downtime is "
                        + words.time(orders.byPriority().system().mean().mean()) + " by priority, and "
                        + words.time(orders.leastDowntime().system().mean().mean()) + " in the order with the least."
                        + " A line with a wait below 0 is back sooner.");
    }
}
