package org.lifeline.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifeline.analysis.cutsets.ComponentImportance;
import org.lifeline.analysis.cutsets.Retrofit;
import org.lifeline.analysis.damage.FocalScenarioDamage;
import org.lifeline.analysis.restoration.DowntimeStatements;
import org.lifeline.analysis.risk.AnnualCosts;
import org.lifeline.analysis.risk.FacilityRisk;
import org.lifeline.analysis.risk.RiskStatements;
import org.lifeline.analysis.risk.RiskTables;
import org.lifeline.analysis.uncertainty.Uncertainty;
import org.lifeline.curve.Quantiles;
import org.lifeline.engine.EventResult;
import org.lifeline.model.Component;
import org.lifeline.model.Hazard;
import org.lifeline.model.check.TypeDraft;
import org.lifeline.model.config.Setting;
import org.lifeline.model.study.ReportSection;
import org.lifeline.model.value.DataTable;

/**
 * Every table and every chart's data, whole and unrounded, for the Excel report. Programs find its sheets by their
 * numbers, so keep the order and the columns, and add nothing but at the end.
 */
final class WorkbookTables extends Chapter {
    private final Optional<WorkbookRestorationTables> restoration;

    WorkbookTables(ReportContent content, ReportOutline outline) {
        super(content, outline);
        restoration =
                content.pictures.restoration.map(pictures -> new WorkbookRestorationTables(content, outline, pictures));
    }

    @Override
    void write() {
        summary();
        when(ReportSection.MODEL, this::model);
        when(ReportSection.ASSUMPTIONS, this::assumptions);
        when(ReportSection.CURVES, this::curves);
        when(
                ReportSection.MINUTES,
                () -> content.minutes.ifPresent(minutes -> {
                    outline.chapter(ReportSection.MINUTES.title());
                    minutes.write(outline, content.pictures.styles);
                }));
        outline.chapter("Results");
        if (content.choices.prints(ReportSection.LOSS) || content.choices.prints(ReportSection.DETAILS)) {
            wholeSystem();
        }
        when(ReportSection.LOSS, this::scenarios);
        when(ReportSection.DOWNTIME, () -> restoration.ifPresent(Chapter::write));
        when(
                ReportSection.RISK,
                () -> content.exposure.filter(ReportContent.Exposure::isOfSite).ifPresent(this::risk));
        when(ReportSection.UNCERTAINTY, () -> content.uncertainty().ifPresent(this::uncertainty));
        when(ReportSection.WEAK_POINTS, () -> content.weakness.ifPresent(this::weakPoints));
        outline.chapter(ReportChapters.WARNINGS, "Warnings");
        outline.bullets(content.warnings());
        outline.chapter(ReportSection.RECORD.title());
        when(ReportSection.RECORD, new RecordAppendix(content, outline)::write);
        when(ReportSection.RISK, () -> content.exposure.ifPresent(exposure -> annualCosts(exposure.costs())));
    }

    private void annualCosts(AnnualCosts costs) {
        outline.chapter("Annual costs");
        outline.text(new RiskStatements(costs).headline());
        outline.table(RiskTables.RETURN_PERIODS_CAPTION, new RiskTables(costs).returnPeriods());
        outline.table(RiskTables.CAUSES_CAPTION, new RiskTables(costs).causes());
        content.pictures.costs.forEach(outline::picture);
    }

    private void when(ReportSection section, Runnable write) {
        if (content.choices.prints(section)) {
            write.run();
        }
    }

    private void summary() {
        outline.chapter("Summary");
        when(
                ReportSection.RISK,
                () -> results.annualRisk().ifPresent(risk -> {
                    outline.text(risk.statement());
                    outline.table(
                            ReportSection.RISK.key(),
                            "How often the events bring the system to each state.",
                            risk.states());
                }));
        when(
                ReportSection.FRAGILITY,
                () -> outline.table(
                        FragilityChapter.STATES,
                        "System fragility by " + scenario.basis().description() + ", as lognormal curves in "
                                + scenario.measure().name() + ".",
                        results.fits(scenario.basis())));
        DataTable.Builder cases =
                DataTable.headed("Scenario", "Mean loss (%)", "Loss exceeded 1 time in 10 (%)", "Mean output (%)");
        content.damages()
                .forEach(damage -> cases.row(
                        damage.focalScenario().title(),
                        percent(damage.event().loss().mean()),
                        percent(Quantiles.of(damage.losses(), 0.9)),
                        percent(damage.event().output().mean())));
        when(ReportSection.LOSS, () -> outline.table(LossChapter.SCENARIOS, "The focal scenarios.", cases.build()));
        when(ReportSection.DOWNTIME, () -> restoration.ifPresent(WorkbookRestorationTables::summary));
        when(
                ReportSection.FRAGILITY,
                () -> outline.picture(content.pictures.ofSystem().get(0)));
    }

    private void model() {
        ModelChapter model = new ModelChapter(content, outline);
        outline.chapter("The model");
        model.alternative();
        model.diagram();
        DataTable.Builder types = DataTable.headed("Component type", "Number", "Value (%)", "Damage states");
        model.membersByType()
                .forEach((name, members) -> types.row(
                        name,
                        members.size(),
                        100 * ModelChapter.valueOf(members),
                        members.stream().anyMatch(Component::isDamageable)
                                ? members.get(0).type().states().size()
                                : 0));
        outline.table("The components, by type.", types.build());
        DataTable.Builder supplies = DataTable.headed("Supply", "Commodity", "Share of the need (%)");
        results.facility()
                .supplies()
                .forEach(supply -> supplies.row(supply.node(), supply.commodity(), 100 * supply.capacityFraction()));
        outline.table("The supplies.", supplies.build());
        outline.table("The output lines, by priority.", model.lines());
    }

    private void assumptions() {
        outline.chapter("Assumptions");
        outline.bullets(new AssumptionsChapter(content, outline).assumptions());
        DataTable.Builder bounds = DataTable.headed("System damage state", "Reached at (%)");
        IntStream.range(0, scenario.stateNames().size())
                .forEach(state -> bounds.row(
                        scenario.stateNames().get(state),
                        100 * scenario.stateBounds().get(state)));
        outline.table("The bounds of the system's damage states.", bounds.build());
        content.assumptionEffects.ifPresent(effects -> {
            outline.table(AssumptionsChapter.EFFECTS, "The headline figures under other assumptions.", effects.table());
            outline.text(effects.method());
        });
    }

    private void curves() {
        outline.chapter(ReportSection.CURVES.title());
        outline.text(new CurvesAppendix(content, outline).introduction());
        for (TypeDraft type : content.types) {
            outline.picture(Objects.requireNonNull(content.pictures.types.get(type.name())));
            outline.table("The curves of " + type.name() + ".", CurvesAppendix.table(type));
        }
    }

    private void wholeSystem() {
        outline.section("The whole system");
        content.pictures.ofSystem().stream().skip(1).forEach(outline::picture);
        if (results.hazard() instanceof Hazard.EventSet) {
            outline.table(
                    "The means of all " + results.hazard().size() + ".",
                    results.overview().table(scenario));
        }
        DataTable.Builder response = DataTable.headed(Stream.concat(
                        Stream.of(
                                results.hazard() instanceof Hazard.Sweep
                                        ? scenario.measure().label()
                                        : "Event",
                                "Mean loss (%)",
                                "Its standard error",
                                "Mean output (%)",
                                "Its standard error",
                                "Recovery (" + scenario.timeUnit() + ")"),
                        scenario.stateNames().stream().map(state -> "P(" + state.replaceFirst(" .*", "") + ")"))
                .toList());
        for (int index = 0; index < results.events().size(); index++) {
            EventResult event = results.events().get(index);
            List<Object> cells = new ArrayList<>(List.of(
                    results.hazard() instanceof Hazard.Sweep
                            ? new DataTable.Value(event.id(), event.intensity(), true)
                            : event.id(),
                    percent(event.loss().mean()),
                    DataTable.Value.decimals(100 * event.loss().standardError(), 2),
                    percent(event.output().mean()),
                    DataTable.Value.decimals(100 * event.output().standardError(), 2),
                    DataTable.Value.decimals(
                            results.recoveryTimes().isPresent()
                                    ? results.recoveryTimes().get()[index]
                                    : Double.NaN,
                            1)));
            IntStream.range(0, scenario.stateNames().size())
                    .forEach(state -> cells.add(DataTable.Value.decimals(
                            event.exceedance(scenario.basis(), state).mean(), 3)));
            response.rowOf(cells);
        }
        outline.table(
                "The system's response, and the probability of each state by "
                        + scenario.basis().description()
                        + (results.hazard().isPartial() ? ", for some of the events." : "."),
                response.build());
        if (results.recoveryTimes().isPresent()) {
            outline.text(DowntimeStatements.RECOVERY_CAUTION + " Go by the sampled downtime.");
        }
    }

    private void scenarios() {
        List<FocalScenarioDamage> damages = content.damages();
        for (int index = 0; index < damages.size(); index++) {
            FocalScenarioDamage damage = damages.get(index);
            String title = damage.focalScenario().title();
            outline.section(title);
            outline.table("Damage by component type (" + title + ").", damage.table());
            content.pictures.damage.get(index).forEach(outline::picture);
        }
    }

    private void risk(ReportContent.Exposure exposure) {
        FacilityRisk risk = exposure.facility();
        outline.chapter(ReportSection.RISK.key(), ReportSection.RISK.title());
        outline.text(exposure.hazard());
        outline.text(risk.method() + " " + risk.lossStatement(exposure.baseline()));
        outline.table("How often each system damage state is reached.", risk.table());
        outline.table("The average annual loss, by component type.", risk.typesTable());
        exposure.levee()
                .ifPresent(levee -> outline.table(
                        "The curve of (load, beta) points, integrated over the load.",
                        levee.table(scenario.number(Setting.RISK_SERVICE_LIFE))));
        content.pictures.risk.forEach(outline::picture);
    }

    private void uncertainty(Uncertainty found) {
        outline.chapter(ReportSection.UNCERTAINTY.key(), "Uncertain medians");
        outline.text("The other chapters use the stated medians. " + found.method());
        outline.table(
                found.annual().isPresent()
                        ? "Each state's annual rate over the trials, and its HCLPF."
                        : "Each state's HCLPF.",
                found.annual().map(found::table).orElseGet(found::hclpfTable));
        content.variance.ifPresent(ranking -> outline.table(
                "The types, by their share of the variance of " + ranking.subject() + ".",
                ranking.table(scenario.money())));
        content.pictures.uncertainty.forEach(outline::picture);
    }

    private void weakPoints(ReportContent.Weakness weakness) {
        outline.chapter(ReportSection.WEAK_POINTS.title());
        outline.text(weakness.found().statement());
        outline.table(
                WeakPointsChapter.CUT_SETS,
                "Minimal cut sets: single points of failure first, and then the likeliest.",
                weakness.found().cuts().table());
        outline.text(ComponentImportance.definitions());
        outline.table(
                "The importance of components.", weakness.found().importance().table());
        content.strengthening.ifPresent(found -> {
            outline.text(Retrofit.method(results.facility(), scenario.money()));
            outline.table(
                    "What strengthening each type would save.", Retrofit.table(found.ranking(), scenario.money()));
        });
        weakness.rare().ifPresent(estimate -> {
            outline.text(
                    "Importance sampling counts every damage state, and cut sets of any order. " + estimate.caveat());
            outline.table("The probability of the top event.", estimate.table());
        });
        content.pictures.ofWeakPoints().forEach(outline::picture);
    }

    private static DataTable.Value percent(double share) {
        return DataTable.Value.decimals(100 * share, 1);
    }
}
