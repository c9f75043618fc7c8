package org.lifeline.report;

import org.lifeline.analysis.cutsets.ComponentImportance;
import org.lifeline.analysis.cutsets.Retrofit;
import org.lifeline.analysis.risk.FacilityRisk;
import org.lifeline.model.config.Setting;

/** The chapters about annual risk and weak points. */
final class RiskChapters {
    private final ReportContent reportContent;
    private final ReportOutline outline;

    RiskChapters(ReportContent reportContent, ReportOutline outline) {
        this.reportContent = reportContent;
        this.outline = outline;
    }

    void risk() {
        reportContent.exposure.ifPresent(exposure -> {
            outline.chapter("Annual risk");
            outline.text(exposure.hazard());
            FacilityRisk risk = exposure.facility();
            outline.text(risk.method() + " " + risk.lossStatement(exposure.baseline()));
            outline.table("How often each system damage state is reached.", risk.table());
            risk.remarks().warnings().forEach(outline::text);
            outline.table("The average annual loss, by component type.", risk.typesTable());
            exposure.levee()
                    .ifPresent(levee -> outline.table(
                            "The curve of (load, beta) points, integrated over the load.",
                            levee.table(reportContent.results.scenario().number(Setting.RISK_SERVICE_LIFE))));
            exposure.levee().ifPresent(levee -> levee.remarks().warnings().forEach(outline::text));
            reportContent.riskPictures.forEach(outline::picture);
        });
    }

    void weakPoints() {
        reportContent.weakness.ifPresent(weakness -> {
            outline.chapter("Weak points");
            outline.text(weakness.found().headline());
            outline.text(weakness.found().statement());
            outline.leading(
                    "Minimal cut sets: single points of failure first, and then the likeliest.",
                    weakness.found().cuts().table());
            outline.text(ComponentImportance.definitions());
            outline.leading(
                    "The importance of components.",
                    weakness.found().importance().table());
            outline.text(Retrofit.method(reportContent.results.facility()));
            outline.table("What strengthening each type would save.", Retrofit.table(weakness.retrofits()));
            weakness.rare().ifPresent(estimate -> {
                outline.text("Importance sampling counts every damage state, and cut sets of any order. "
                        + estimate.caveat());
                outline.table("The probability of the top event.", estimate.table());
            });
            reportContent.weakPictures.forEach(outline::picture);
        });
    }
}
