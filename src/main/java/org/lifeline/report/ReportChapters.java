package org.lifeline.report;

import java.util.Arrays;
import org.lifeline.model.Scenario;
import org.lifeline.model.config.Setting;
import org.lifeline.model.study.ReportSection;
import org.lifeline.model.value.Names;

/** Puts a report's chapters in order. To add a chapter, add a {@link ReportSection} and its line in {@link #chapter}. */
final class ReportChapters {
    static final String WARNINGS = "warnings";

    private final ReportContent content;
    private final ReportOutline outline;

    ReportChapters(ReportContent content, ReportOutline outline) {
        this.content = content;
        this.outline = outline;
    }

    /** @param illustrated false to leave the pictures out */
    static ReportOutline emptyOutline(ReportContent content, boolean illustrated) {
        Scenario scenario = content.results.scenario();
        String hazard = scenario.texts(Setting.HAZARD_TYPE).get(0);
        String study = scenario.text(Setting.SCENARIO_NAME)
                .map(name -> Names.key(name).contains(Names.key(hazard))
                        ? name
                        : Names.capitalised(hazard) + " study: " + name)
                .orElse(Names.capitalised(hazard) + " study");
        return new ReportOutline(
                scenario.modelName(),
                study + ". Lifeline Workbench " + content.provenance.version() + ".",
                content.stationery,
                illustrated);
    }

    /** @param drawing runs before the warnings are listed, since drawing the pictures may add one */
    void forReaders(Runnable drawing) {
        Arrays.stream(ReportSection.values())
                .filter(section -> section != ReportSection.RECORD)
                .forEach(this::write);
        ModelChapter model = new ModelChapter(content, outline);
        if (content.choices.prints(ReportSection.MODEL) && model.hasLargeDiagram()) {
            outline.appendix("diagram", "The diagram");
            model.diagram();
        }
        drawing.run();
        outline.appendix(WARNINGS, "Warnings");
        outline.bullets(content.warningsOnResults());
        write(ReportSection.RECORD);
    }

    /** The workbook has every table whole, in an order that programs rely on. So later chapters' tables follow those. */
    void forWorkbook() {
        write(ReportSection.FINDINGS);
        new WorkbookTables(content, outline).write();
        write(ReportSection.RETROFIT);
        write(ReportSection.ACTIONS);
        write(ReportSection.ALTERNATIVES);
        outline.chapter(ReportSection.FIGURES.title());
        content.pictures.combined.forEach(picture -> outline.table(picture.caption(), picture.table()));
    }

    private void write(ReportSection section) {
        if (!content.choices.prints(section)) {
            return;
        }
        if (section.isAppendix()) {
            outline.appendix(section.key(), section.title());
        } else {
            boolean further = section == ReportSection.ACTIONS && content.retrofit.isPresent();
            outline.chapter(section.key(), further ? "What else would help" : section.title());
        }
        chapter(section).run();
    }

    private Runnable chapter(ReportSection section) {
        return switch (section) {
            case FINDINGS -> new FindingsChapter(content, outline)::write;
            case MODEL -> new ModelChapter(content, outline)::write;
            case FRAGILITY -> new FragilityChapter(content, outline)::write;
            case LOSS -> new LossChapter(content, outline)::write;
            case DOWNTIME -> new DowntimeChapter(content, outline)::write;
            case RISK -> new RiskChapter(content, outline)::write;
            case WEAK_POINTS -> new WeakPointsChapter(content, outline)::write;
            case RETROFIT -> new RetrofitChapter(content, outline)::write;
            case ACTIONS -> new ActionsChapter(content, outline)::write;
            case ALTERNATIVES -> new AlternativesChapter(content, outline)::write;
            case ASSUMPTIONS -> new AssumptionsChapter(content, outline)::write;
            case UNCERTAINTY -> new UncertaintyChapter(content, outline)::write;
            case FIGURES -> () -> content.pictures.combined.forEach(outline::picture);
            case DETAILS -> new DetailsAppendix(content, outline)::write;
            case CURVES -> new CurvesAppendix(content, outline)::write;
            case MINUTES -> () -> content.minutes.ifPresent(minutes -> minutes.write(outline, content.pictures.styles));
            case RECORD -> new RecordAppendix(content, outline)::write;
        };
    }
}
