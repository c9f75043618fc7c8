package org.lifeline.report;

import java.util.List;
import java.util.stream.Stream;
import org.lifeline.analysis.Results;
import org.lifeline.engine.Estimate;
import org.lifeline.model.Scenario;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Precision;
import org.lifeline.report.findings.Wording;

/** Writes one part of a report into its outline. A chapter that adds nothing gets no heading. */
abstract class Chapter {
    final ReportContent content;
    final ReportOutline outline;
    final Results results;
    final Scenario scenario;
    final Wording words;

    Chapter(ReportContent content, ReportOutline outline) {
        this.content = content;
        this.outline = outline;
        results = content.results;
        scenario = results.scenario();
        words = new Wording(scenario);
    }

    abstract void write();

    /** Adds the chart of this name, if there is one and it shows something. */
    final void picture(String name) {
        content.pictures.named(name).ifPresent(this::picture);
    }

    final void picture(ReportFigure picture) {
        if (showsSomething(picture)) {
            outline.picture(picture);
        }
    }

    static boolean showsSomething(ReportFigure picture) {
        return !picture.figure().map(Trivia::isTrivial).orElse(false);
    }

    /** The top of a ranking. It is not cut to save only a row or two. */
    final void leading(String key, String caption, DataTable table, int rows) {
        outline.leading(key, caption, table, table.rows().size() <= rows + 2 ? rows + 2 : rows);
    }

    static DataTable.Value cell(Estimate estimate) {
        return Precision.cell(estimate.mean(), estimate.standardError());
    }

    static DataTable.Value percentCell(Estimate share) {
        return Precision.percentCell(share.mean(), share.standardError());
    }

    static List<Object> row(Object first, Stream<?> others) {
        return Stream.concat(Stream.of(first), others).toList();
    }

    static DataTable.Builder headed(String first, Stream<String> others) {
        return DataTable.headed(Stream.concat(Stream.of(first), others).toList());
    }
}
