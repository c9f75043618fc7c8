package org.lifeline.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.lifeline.analysis.impact.EarthquakeAnswer;
import org.lifeline.analysis.restoration.Downtime;
import org.lifeline.analysis.restoration.Restoration;
import org.lifeline.analysis.restoration.SampledDowntime;
import org.lifeline.model.Facility;
import org.lifeline.model.config.Setting;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Precision;
import org.lifeline.report.findings.Wording;

/** How long the system and its lines are out. */
final class DowntimeChapter extends Chapter {
    static final String SCENARIOS = "scenario-downtimes";

    static final String OUTAGES = "earthquake-outages";
    private static final int MOST_LINES = 12;

    DowntimeChapter(ReportContent content, ReportOutline outline) {
        super(content, outline);
    }

    @Override
    void write() {
        content.outages.ifPresent(this::earthquake);
        List<Restoration> scenarios = content.restorations();
        if (scenarios.isEmpty()) {
            return;
        }
        Restoration worst = content.pictures.restoration.orElseThrow().worst().restoration();
        SampledDowntime sampled = worst.first().sampled();
        boolean out = sampled.system().outage().mean() > 0;
        outline.text("Downtime is lost output: half of it lost for 10 " + scenario.timeUnit() + " is a downtime of 5 "
                + scenario.timeUnit() + ". The repairs of "
                + Names.count(sampled.system().outcomes(), "simulated outcome")
                + " of each scenario were scheduled for " + Names.count(sampled.streams(), "crew") + ", "
                + (scenario.is(Setting.RESTORATION_ORDER, "least_downtime")
                        ? "in the order that loses the least output"
                        : "in order of the lines' priority")
                + ". A crew, which the charts call a stream, does one repair at a time."
                + (out ? "" : " None of those outcomes loses any output."));
        if (out) {
            DataTable.Builder table = headlines(words, "Scenario");
            scenarios.forEach(each -> table.rowOf(headline(
                    each.focalScenario().title(), each.first().sampled().system())));
            outline.table(SCENARIOS, "How long the " + words.system() + " is out in each scenario.", table.build());
            lines(worst);
            crews(worst);
        }
        picture("system_downtime");
    }

    private void earthquake(EarthquakeAnswer answer) {
        String after = " is out after " + answer.found().earthquake().title() + ", the likeliest first.";
        outline.text(answer.method());
        leading(OUTAGES, "How long each " + answer.siteNoun() + after, answer.sites(), 2 * MOST_LINES);
        leading("earthquake-lines", "How long each line" + after, answer.lines(), MOST_LINES);
    }

    private void lines(Restoration restoration) {
        List<Facility.OutputLine> lines = results.facility().lines();
        DataTable.Builder table = headlines(words, "Line");
        IntStream.range(0, lines.size())
                .forEach(line -> table.rowOf(headline(
                        lines.get(line).node(),
                        restoration.first().sampled().lines().get(line))));
        if (!Trivia.hasEqualRows(table.build())) {
            leading(
                    "line-downtimes",
                    "How long each line is out " + Wording.in(restoration.focalScenario()) + ", by priority.",
                    table.build(),
                    MOST_LINES);
        }
    }

    private void crews(Restoration restoration) {
        DataTable.Builder table = headlines(words, "Crews");
        restoration.staffings().stream()
                .sorted(Comparator.comparingInt(Restoration.Staffing::streams))
                .forEach(staffing -> table.rowOf(headline(
                        Integer.toString(staffing.streams()), staffing.sampled().system())));
        if (!Trivia.hasEqualRows(table.build())) {
            outline.table("What more crews achieve " + Wording.in(restoration.focalScenario()) + ".", table.build());
        }
    }

    static DataTable.Builder headlines(Wording words, String subject) {
        return DataTable.headed(
                subject,
                "Chance of losing output (%)",
                words.timeHeader("Mean downtime"),
                words.timeHeader("Half are fully back within"),
                words.timeHeader("9 in 10 are fully back within"));
    }

    static List<Object> headline(Object subject, Downtime downtime) {
        double half = Precision.round(downtime.timeToFull(0.5), downtime.timeToFullError(0.5));
        double error = downtime.timeToFullError(0.9);
        // Its coarser rounding must not put the later time before the earlier.
        boolean crosses = Precision.round(downtime.timeToFull(0.9), error) < half;
        return List.of(
                subject,
                percentCell(downtime.outage()),
                cell(downtime.mean()),
                Precision.cell(downtime.timeToFull(0.5), downtime.timeToFullError(0.5)),
                Precision.cell(downtime.timeToFull(0.9), crosses ? downtime.timeToFullError(0.5) : error));
    }
}
