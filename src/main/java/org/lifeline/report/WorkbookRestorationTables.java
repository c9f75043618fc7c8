package org.lifeline.report;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifeline.analysis.restoration.DowntimeStatements;
import org.lifeline.analysis.restoration.DowntimeSweep;
import org.lifeline.analysis.restoration.DowntimeTables;
import org.lifeline.analysis.restoration.Improvements;
import org.lifeline.analysis.restoration.Restoration;
import org.lifeline.analysis.restoration.RestorationFit;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Names;

/** The part of {@link WorkbookTables} that is about downtime and repairs. */
final class WorkbookRestorationTables extends Chapter {
    private final RestorationPictures pictures;
    private final DowntimeTables tables;
    private final DowntimeStatements statements;

    WorkbookRestorationTables(ReportContent content, ReportOutline outline, RestorationPictures pictures) {
        super(content, outline);
        this.pictures = pictures;
        tables = new DowntimeTables(results.facility(), scenario);
        statements = new DowntimeStatements(results.facility(), scenario);
    }

    void summary() {
        outline.table(
                DowntimeChapter.SCENARIOS,
                "How long the system is out, on "
                        + Names.count(content.restorations().get(0).first().streams(), "repair stream") + ".",
                tables.scenarios(content.restorations()));
    }

    @Override
    void write() {
        outline.chapter("Restoration");
        outline.text(statements.method(
                        content.restorations().get(0).first().sampled().system().outcomes())
                + " A stream is a crew that does one repair at a time.");
        pictures.findings.sweep().ifPresent(sweep -> {
            outline.section("Downtime against intensity");
            pictures.sweep.forEach(outline::picture);
            outline.series(
                    "Downtime on " + Names.count(sweep.streams(), "stream") + ", from "
                            + Names.count(sweep.outcomes(), "outcome")
                            + " at each level. SIRA's recovery time takes each component alone, so it can be 0 in an outage.",
                    withRecoveryTimes(sweep));
        });
        IntStream.range(0, pictures.scenarios.size()).forEach(this::ofScenario);
        outline.section("Restoration curves");
        outline.table(
                "Normal restoration curves for the system's damage states.",
                RestorationFit.table(pictures.findings.fits(), scenario.timeUnit())
                        .withoutBlankColumns());
        pictures.fits.forEach(outline::picture);
    }

    private DataTable withRecoveryTimes(DowntimeSweep sweep) {
        DataTable sampled = tables.levels(sweep);
        DataTable.Builder table = DataTable.headed(
                Stream.concat(sampled.headers().stream(), Stream.of("SIRA's recovery (" + scenario.timeUnit() + ")"))
                        .toList());
        for (int level = 0; level < sampled.rows().size(); level++) {
            int event =
                    results.hazard().eventIds().indexOf(sweep.sweep().eventIds().get(level));
            double time = results.recoveryTimes().map(times -> times[event]).orElse(Double.NaN);
            table.rowOf(Stream.concat(sampled.rows().get(level).stream(), Stream.of(time))
                    .toList());
        }
        return table.build();
    }

    private void ofScenario(int index) {
        RestorationPictures.OfScenario own = pictures.scenarios.get(index);
        Restoration restoration = own.restoration();
        Restoration.Staffing first = restoration.first();
        String about = " (" + restoration.focalScenario().title() + ").";
        outline.section(restoration.focalScenario().title());
        outline.table("How long each line is out" + about, tables.lines(first.sampled()));
        if (restoration.staffings().size() > 1) {
            outline.table("What more streams buy" + about, tables.streams(restoration));
        }
        outline.picture(own.capacity());
        if (!first.typical().repairs().isEmpty()) {
            outline.picture(own.typical());
        }
        if (!first.bad().repairs().isEmpty()) {
            outline.picture(own.bad());
        }
        content.quickerRepairs.stream()
                .skip(index)
                .findFirst()
                .filter(found -> found.downtime() > 0)
                .ifPresent(found -> {
                    Improvements savings = found.improvements();
                    outline.text(statements.savingsMethod(savings.savings()));
                    outline.table(
                            "The downtime that each type causes, and what a spare would save" + about,
                            tables.savings(savings.savings()));
                    Optional.ofNullable(content.pictures.causes.get(index)).ifPresent(outline::picture);
                    if (savings.orders().saved().mean() > 0) {
                        outline.table(
                                "The mean time until each line is back, in the two orders" + about,
                                tables.orders(savings.orders()));
                    }
                });
        outline.text(statements.expectedPlanMethod());
        for (Restoration.Staffing staffing : restoration.staffings()) {
            outline.table(
                    "The time to each level of capacity on " + Names.count(staffing.streams(), "stream") + about,
                    tables.checkpoints(restoration, staffing));
        }
    }
}
