package org.lifeline.report;

import java.util.Optional;
import org.lifeline.analysis.uncertainty.Band;
import org.lifeline.analysis.uncertainty.Hclpf;
import org.lifeline.analysis.uncertainty.Sampled;
import org.lifeline.analysis.uncertainty.Uncertainty;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Precision;
import org.lifeline.report.findings.AssumptionFindings;

/** How far the results move when the components' medians are themselves uncertain. */
final class UncertaintyChapter extends Chapter {
    UncertaintyChapter(ReportContent content, ReportOutline outline) {
        super(content, outline);
    }

    @Override
    void write() {
        content.uncertainty().ifPresent(this::write);
    }

    private void write(Uncertainty found) {
        outline.text(
                "The other chapters take the median of each component's damage curve as exact. Here the study was repeated "
                        + Names.count(found.trials(), "time") + ", with medians drawn from their stated uncertainty"
                        + (found.exactTypes() == 0 ? "" : ", where a type has one") + ". "
                        + String.join(
                                " ", AssumptionFindings.ofUncertainty(scenario, Optional.of(found), content.variance))
                        + found.annual()
                                .map(annual -> annual.loss().mean())
                                .filter(mean -> mean.value() > 0)
                                .map(mean -> " Over all the repeats, repairs cost "
                                        + words.loss(mean.value(), mean.standardError()) + " a year.")
                                .orElse(""));
        DataTable.Builder table = DataTable.headed(
                "State",
                "HCLPF (" + scenario.measure().unit() + ")",
                "Return period, at least (years)",
                "Return period, at most (years)");
        for (int state = 0; state < found.hclpf().size(); state++) {
            int own = state;
            Hclpf hclpf = found.hclpf().get(state);
            Optional<Band> rate = found.annual().map(annual -> annual.rates().get(own));
            table.row(
                    scenario.stateNames().get(state),
                    Precision.cell(hclpf.intensity(), hclpf.standardError()),
                    returnPeriod(rate.map(Band::p95)),
                    returnPeriod(rate.map(Band::p05)));
        }
        outline.table(
                "The capacity for each state. The HCLPF (high confidence of a low probability of failure) is the intensity up to which a state's chance stays below 5%, with 95% confidence."
                        + (found.annual().isPresent() ? " The return periods span 90% confidence." : ""),
                Trivia.withoutZeros(table.build()));
        content.pictures.uncertainty.stream().limit(1).forEach(this::picture);
    }

    private static DataTable.Value returnPeriod(Optional<Sampled> rate) {
        return rate.filter(own -> own.value() > 0)
                .map(own -> Precision.cell(1 / own.value(), own.standardError() / own.value() / own.value()))
                .orElse(DataTable.Value.of(Double.NaN));
    }
}
