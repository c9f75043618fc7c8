package org.lifeline.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lifeline.analysis.risk.FacilityRisk;
import org.lifeline.curve.Frequency;
import org.lifeline.curve.HazardCurve;
import org.lifeline.curve.Interval;
import org.lifeline.curve.LoadDistribution;
import org.lifeline.curve.Point;
import org.lifeline.engine.Progress;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.risk.HazardCurveFile;
import org.lifeline.model.Facility;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.Scenario;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.problem.Fix;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Loads;
import org.lifeline.model.value.Numbers;
import org.lifeline.model.value.ValueType;

/**
 * The hazard that a scenario gives for its site.
 *
 * @param file the one that it was read from, if it was
 */
public record SiteHazard(
        Frequency frequency, String description, Optional<HazardCurveFile> file, List<Problem> warnings) {
    /** Empty if the scenario gives none. */
    public static Optional<SiteHazard> of(Project project, Scenario scenario) throws InputException {
        Optional<Setting> source = scenario.riskSource();
        if (source.isEmpty()) {
            return Optional.empty();
        }
        String text = scenario.text(source.get()).orElseThrow();
        if (source.get() == Setting.RISK_LOAD) {
            return Optional.of(of(Loads.distribution(text).orElseThrow()));
        }
        return Optional.of(
                source.get() == Setting.RISK_RETURN_PERIODS
                        ? of(ValueType.Points.parse(text).orElseThrow(), project.configName())
                        : of(
                                project.inputFolder().resolve(Project.pathOf(source.get(), text, project.configName())),
                                scenario.text(Setting.RISK_HAZARD_SITE),
                                Optional.of(scenario.measure())));
    }

    public static SiteHazard of(LoadDistribution load) {
        return new SiteHazard(
                load, "The year's greatest load is " + Loads.describe(load) + ".", Optional.empty(), List.of());
    }

    /** @param periods each a return period in years, and its intensity */
    public static SiteHazard of(List<Point> periods, String file) throws InputException {
        List<Point> sorted =
                periods.stream().sorted(Comparator.comparingDouble(Point::x)).toList();
        for (int index = 0; index < sorted.size(); index++) {
            Point own = sorted.get(index);
            if (own.x() <= 0
                    || sorted.size() < 2
                    || (index > 0
                            && (own.y() <= sorted.get(index - 1).y()
                                    || own.x() == sorted.get(index - 1).x()))) {
                throw new InputException(Problem.inFile(
                                file,
                                own.x() <= 0
                                        ? "A return period must be above 0."
                                        : sorted.size() < 2
                                                ? "A curve needs two or more return periods."
                                                : "The curve rises: a longer return period must have a higher intensity.",
                                "Give each return period in years, and then its intensity.")
                        .at(0, Setting.RISK_RETURN_PERIODS.name(), ValueType.Points.text(List.of(own))));
            }
        }
        return new SiteHazard(
                new HazardCurve(sorted.stream()
                        .map(period -> new Point(period.y(), 1 / period.x()))
                        .toList()),
                "The hazard is given for " + sorted.size() + " return periods, from "
                        + Numbers.exact(sorted.get(0).x()) + " to "
                        + Numbers.exact(sorted.get(sorted.size() - 1).x()) + " years.",
                Optional.empty(),
                List.of());
    }

    /** @param model absent where there is no model, so that any measure will do */
    public static SiteHazard of(Path path, Optional<String> siteId, Optional<IntensityMeasure> model)
            throws InputException {
        List<Problem> warnings = new ArrayList<>();
        HazardCurveFile file = HazardCurveFile.read(InputFile.read(path), warnings);
        HazardCurveFile.Site site = file.site(siteId, warnings);
        return new SiteHazard(
                file.curve(site, model.orElse(file.measure())),
                "The hazard curve is that of site " + site.label() + " in " + file.name() + ". "
                        + model.filter(any -> !file.measure().unit().isEmpty())
                                .map(file.measure()::differenceFrom)
                                .orElse(""),
                Optional.of(file),
                warnings);
    }

    /** The facility's risk; a scenario whose sweep does not span the hazard is refused, with a fix. */
    public FacilityRisk riskOf(Job job, Facility facility, int samples, int threads, Progress progress)
            throws InputException {
        Scenario scenario = job.scenario();
        Optional<Interval> needed = FacilityRisk.rangeNeeded(scenario, frequency);
        if (needed.isPresent()) {
            double step = scenario.number(Setting.HAZARD_INTENSITY_MEASURE_STEP);
            Interval range = scenario.intensityRange();
            String from = Numbers.rounded(
                    range.from() - step * Math.ceil((range.from() - needed.get().from()) / step - 1e-9), 12);
            String to =
                    Numbers.rounded(range.to() + step * Math.ceil((needed.get().to() - range.to()) / step - 1e-9), 12);
            Edit widen = Edit.ofSetting(Setting.HAZARD_INTENSITY_MEASURE_MIN, List.of(from))
                    .then(Edit.ofSetting(Setting.HAZARD_INTENSITY_MEASURE_MAX, List.of(to)));
            throw new InputException(Problem.inFile(
                            job.project().configName(),
                            "The sweep, from " + Numbers.exact(range.from()) + " to " + Numbers.exact(range.to())
                                    + ", does not span the hazard.",
                            "Set HAZARD_INTENSITY_MEASURE_MIN to " + from + " and HAZARD_INTENSITY_MEASURE_MAX to " + to
                                    + ", if the model's curves hold that far.")
                    .withFix(new Fix(new Edit("Widen the sweep", widen.change()), false)));
        }
        return FacilityRisk.of(facility, scenario, frequency, samples, threads, progress);
    }

    /** The hazard's own warnings, and then these. */
    public List<String> warningsWith(List<String> more) {
        return Stream.concat(warnings.stream().map(Problem::message), more.stream())
                .toList();
    }
}
