package org.lifeline.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifeline.analysis.restoration.RepairPlan;
import org.lifeline.engine.EventResult;
import org.lifeline.model.Hazard;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;
import org.lifeline.model.value.Precision;
import org.lifeline.report.findings.Wording;

/** The results by intensity or event, a schedule of repairs for each scenario, and where the risk comes from. */
final class DetailsAppendix extends Chapter {
    private static final int MOST_LEVELS = 16;
    private static final int MOST_EVENTS = 15;

    DetailsAppendix(ReportContent content, ReportOutline outline) {
        super(content, outline);
    }

    @Override
    void write() {
        response();
        outline.section("Repairs");
        content.pictures.restoration.ifPresent(this::repairs);
        outline.section("Where the risk comes from");
        picture("site_hazard");
        content.risk()
                .ifPresent(risk -> IntStream.range(0, risk.states().size())
                        .filter(state -> risk.states().get(state).annual().annualRate() > 0)
                        .max()
                        .ifPresent(state -> picture("risk_of_state_" + (state + 1))));
        picture("annual_cost_by_intensity");
        picture("levee_risk");
        content.pictures.named("importance").filter(Chapter::showsSomething).ifPresent(importance -> {
            outline.section("The importance of components");
            outline.text(Text.of("A component's importance is the share of the failures of the " + words.system()
                            + " in which it has a part")
                    .see(importance.name())
                    .then(". This is the Fussell-Vesely measure."));
            outline.picture(importance);
        });
    }

    private void response() {
        boolean sweep = results.hazard() instanceof Hazard.Sweep;
        outline.section(sweep ? "By intensity" : "By event");
        DataTable.Builder table = headed(
                sweep ? scenario.measure().label() : "Event",
                Stream.concat(
                        Stream.of(words.lossHeader("Mean repair cost"), "Mean output (%)"),
                        scenario.stateNames().stream().map(state -> state + " (%)")));
        List<EventResult> events = sweep
                ? evenly(results.events())
                : results.events().stream()
                        .sorted(Comparator.comparingDouble(
                                event -> -event.loss().mean()))
                        .limit(MOST_EVENTS)
                        .toList();
        for (EventResult event : events) {
            table.rowOf(row(
                    sweep ? level(event.intensity()) : event.id(),
                    Stream.concat(
                            Stream.of(
                                    words.lossCell(
                                            event.loss().mean(), event.loss().standardError()),
                                    percentCell(event.output())),
                            IntStream.range(0, scenario.stateNames().size())
                                    .mapToObj(state -> percentCell(event.exceedance(scenario.basis(), state))))));
        }
        if (!Trivia.hasEqualRows(table.build())) {
            outline.table(
                    "The repair cost, the output, and the chance of reaching each damage state"
                            + (sweep
                                    ? "."
                                    : results.hazard().isPartial()
                                            ? ", in some costly events."
                                            : ", in the costliest events."),
                    Trivia.withoutZeros(Trivia.withoutLevelEnds(table.build())));
        }
        if (results.facility().lines().size() > 1) {
            picture("line_output");
        }
        picture("event_output_against_loss");
    }

    private void repairs(RestorationPictures pictures) {
        pictures.findings.sweep().ifPresent(sweep -> {
            DataTable.Builder table =
                    DowntimeChapter.headlines(words, scenario.measure().label());
            evenly(IntStream.range(0, sweep.levels().size()).boxed().toList())
                    .forEach(level -> table.rowOf(DowntimeChapter.headline(
                            level(sweep.sweep().intensity(level)),
                            sweep.levels().get(level).system())));
            if (!Trivia.hasEqualRows(table.build())) {
                outline.table(
                        "Downtime with " + Names.count(sweep.streams(), "crew") + ", from "
                                + Names.count(sweep.outcomes(), "outcome") + " at each intensity.",
                        Trivia.withoutZeros(Trivia.withoutLevelEnds(table.build())));
            }
        });
        ReportFigure capacity = pictures.worst().capacity();
        if (showsSomething(capacity)) {
            outline.text(Text.of("The output returns in steps, as the repairs that each line needs are finished")
                    .see(capacity.name())
                    .then("."));
            outline.picture(capacity);
        }
        for (RestorationPictures.OfScenario each : pictures.scenarios) {
            RepairPlan bad = each.restoration().first().bad();
            if (bad.curve().downtime() > 0 && bad.repairs().size() > 1) {
                outline.text(
                        Text.of(Names.capitalised(Wording.in(each.restoration().focalScenario()))
                                        + ", one outcome in ten has more downtime than the one that is scheduled here")
                                .see(each.bad().name())
                                .then(
                                        ". It needs "
                                                + Names.count(bad.repairs().size(), "repair")
                                                + ", and full output is back after "
                                                + words.time(bad.curve().timeToFull(), Precision.UNKNOWN)
                                                + ". It is ranked by downtime, so that time differs from the 90% time to full output."));
                picture(each.bad());
            }
        }
        DataTable.Builder fits =
                DataTable.headed("State", "Crews", words.timeHeader("Mean"), words.timeHeader("Deviation"));
        pictures.findings.fits().stream()
                .filter(fit -> !Double.isNaN(fit.mean()))
                .forEach(fit -> fits.row(
                        fit.state(),
                        fit.streams(),
                        Precision.cell(fit.mean(), Precision.UNKNOWN),
                        Precision.cell(fit.deviation(), Precision.UNKNOWN)));
        outline.table(
                "Restoration curves: the normal curve of capacity over time, in each damage state.", fits.build());
    }

    private static DataTable.Value level(double intensity) {
        return new DataTable.Value(Numbers.rounded(intensity, 6), intensity, true);
    }

    /** Every first, second, fifth, tenth and so on, so that round levels are the ones that are shown. */
    private static <T> List<T> evenly(List<T> all) {
        int stride = IntStream.iterate(1, power -> 10 * power)
                .flatMap(power -> IntStream.of(power, 2 * power, 5 * power))
                .filter(step -> (all.size() - 1) / step <= MOST_LEVELS)
                .findFirst()
                .orElseThrow();
        return IntStream.range(0, all.size())
                .filter(index -> index % stride == 0 || index == all.size() - 1)
                .mapToObj(all::get)
                .toList();
    }
}
