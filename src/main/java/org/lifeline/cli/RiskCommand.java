package org.lifeline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lifeline.analysis.risk.FacilityRisk;
import org.lifeline.analysis.risk.LeveeRisk;
import org.lifeline.curve.LoadDistribution;
import org.lifeline.curve.Point;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.risk.PointTable;
import org.lifeline.format.risk.RiskJson;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.config.Setting;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Need;
import org.lifeline.study.Job;
import org.lifeline.study.SiteHazard;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "risk",
        description = "Integrate a facility's fragility, or a levee's, over the hazard at its site.",
        sortOptions = false)
final class RiskCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    final StudyOptions source = new StudyOptions();

    @ArgGroup
    @Nullable
    HazardOptions given;

    @Option(
            names = "--site",
            paramLabel = "ID",
            description = "The hazard curve's site, by its id or its number from 1.")
    @Nullable
    String site;

    @Option(
            names = "--years",
            paramLabel = "N",
            converter = Converters.Positive.class,
            description = "The service life; by default the config's, or 50.")
    @Nullable
    Double years;

    @Mixin
    final SamplingOptions sampling = new SamplingOptions();

    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    /** With none of these, the hazard is the config's. */
    static final class HazardOptions {
        @Option(
                names = "--load",
                paramLabel = "NAME:A,B",
                converter = Converters.Load.class,
                description =
                        "The year's greatest load: gumbel:LOCATION,SCALE, gev:LOCATION,SCALE,SHAPE, normal:MEAN,DEVIATION, lognormal:MEDIAN,BETA or weibull:SCALE,SHAPE.")
        @Nullable
        LoadDistribution load;

        @Option(names = "--hazard-curve", paramLabel = "FILE", description = "An OpenQuake hazard-curve CSV.")
        @Nullable
        Path curves;

        @Option(names = "--return-periods", paramLabel = "FILE", description = "A CSV of return_period and intensity.")
        @Nullable
        Path periods;
    }

    RiskCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InputException, IOException {
        Path path = Objects.requireNonNull(source.path);
        if (Set.of("csv", "txt", "tsv").contains(InputFile.extensionOf(path))) {
            ofPoints(path);
        } else {
            ofFacility();
        }
        return LifelineCommand.DONE;
    }

    private void ofPoints(Path path) throws InputException, IOException {
        List<Problem> problems = new ArrayList<>();
        List<Point> points = PointTable.RELIABILITY.read(InputFile.read(path), problems);
        terminal.report(problems);
        SiteHazard hazard = givenHazard(Optional.empty()).orElseThrow(() -> noHazard(InputFile.nameOf(path)));
        LeveeRisk risk = LeveeRisk.of(points, hazard.frequency());
        double life = years == null
                ? Double.parseDouble(Setting.RISK_SERVICE_LIFE.defaults().get(0))
                : years;
        List<String> warnings = hazard.warningsWith(risk.warnings());
        warnings.forEach(terminal::warn);
        if (json) {
            RiskJson.of(risk, life, warnings).writeTo(terminal.out());
        } else {
            terminal.out().println(hazard.description());
            TextTable.print(risk.table(life), terminal.out());
        }
    }

    private void ofFacility() throws InputException, IOException {
        Job job = new Batch(
                        terminal,
                        sampling.applied(source.open())
                                .with(Setting.RISK_SERVICE_LIFE, years)
                                .with(Setting.RISK_HAZARD_SITE, site))
                .needing(Need.RISK)
                .job();
        SiteHazard hazard = (given == null
                        ? SiteHazard.of(job.project(), job.scenario())
                        : givenHazard(Optional.of(job.scenario().measure())))
                .orElseThrow(() -> noHazard(job.project().configName()));
        FacilityRisk risk;
        try (ProgressDisplay progress = new ProgressDisplay(terminal)) {
            risk = hazard.riskOf(
                    job,
                    job.facility(),
                    sampling.samples == null
                            ? FacilityRisk.usualSamples(job.facility(), job.scenario())
                            : sampling.samples,
                    sampling.threads == null ? job.usualThreads() : sampling.threads,
                    progress);
        }
        List<String> warnings = hazard.warningsWith(risk.warnings());
        warnings.forEach(terminal::warn);
        if (json) {
            RiskJson.of(risk, warnings).writeTo(terminal.out());
            return;
        }
        terminal.out().println(hazard.description().strip() + " " + risk.method());
        TextTable.print(risk.table(), terminal.out());
        terminal.out().println("\n" + risk.lossStatement(Optional.empty()));
        TextTable.print(risk.typesTable(), terminal.out());
    }

    private Optional<SiteHazard> givenHazard(Optional<IntensityMeasure> model) throws InputException {
        if (given != null && given.curves != null) {
            return Optional.of(SiteHazard.of(given.curves, Optional.ofNullable(site), model));
        }
        if (given != null && given.periods != null) {
            return Optional.of(SiteHazard.of(
                    PointTable.RETURN_PERIODS.read(InputFile.read(given.periods), new ArrayList<>()),
                    InputFile.nameOf(given.periods)));
        }
        return Optional.ofNullable(given == null ? null : given.load).map(SiteHazard::of);
    }

    private static InputException noHazard(String file) {
        return new InputException(
                file, "No hazard is given for the site.", "Give --load, --hazard-curve or --return-periods.");
    }
}
