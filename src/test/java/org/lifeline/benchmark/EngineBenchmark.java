package org.lifeline.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.lifeline.analysis.Results;
import org.lifeline.analysis.damage.DamageSummary;
import org.lifeline.engine.EventResult;
import org.lifeline.engine.Oracle;
import org.lifeline.engine.Progress;
import org.lifeline.engine.Simulation;
import org.lifeline.engine.SimulationResult;
import org.lifeline.model.Assumptions;
import org.lifeline.model.Component;
import org.lifeline.model.Correlation;
import org.lifeline.model.Facility;
import org.lifeline.model.FragilityBasis;
import org.lifeline.model.Hazard;
import org.lifeline.model.Scenario;
import org.lifeline.model.config.Config;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.problem.InputException;
import org.lifeline.study.project.Job;
import org.lifeline.study.project.Project;
import org.lifeline.study.project.SampleProject;
import org.lifeline.study.project.Study;
import org.lifeline.study.project.StudyReview;
import org.lifeline.testing.GeneratedPlants;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** The engine against the plain rule on JGraphT, over 151 levels from 0 to 1.5 g. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(value = 1, jvmArgs = "-XX:Flags=packaging/java.flags")
public class EngineBenchmark {
    private static final Hazard.Sweep SWEEP = Hazard.Sweep.evenly(0, 1.5, 151);

    /** {@code sample}, {@code bays:N}, {@code network:N}, or the path of a project. */
    @Param({"sample", "bays:10", "bays:100", "network:100"})
    public String model;

    private Facility facility;
    private Scenario scenario;

    /** The engine's own parameters, which the oracle is not run for. */
    @State(Scope.Benchmark)
    public static class Effort {
        @Param({"500", "5000"})
        public int samples;

        @Param("1")
        public int threads;

        /** {@code sira}, or any of {@code shared} and {@code correlated}, as in {@code shared+correlated}. */
        @Param("sira")
        public String assuming;
    }

    @Setup
    public void load() throws IOException, InputException {
        Path scratch = Files.createTempDirectory("lifeline-benchmark");
        String[] parts = model.split(":");
        Study study = switch (parts[0]) {
            case "sample" ->
                Study.open(Project.locate(SampleProject.RIVERSIDE_SUBSTATION.copyInto(scratch), Optional.empty()));
            case "bays" ->
                Study.untitled(scratch)
                        .with(new DocumentContents(GeneratedPlants.bays(Integer.parseInt(parts[1])), Config.EMPTY));
            case "network" ->
                Study.untitled(scratch)
                        .with(new DocumentContents(GeneratedPlants.network(Integer.parseInt(parts[1])), Config.EMPTY));
            default -> Study.open(Project.locate(Path.of(model), Optional.empty()));
        };
        Job job = StudyReview.of(study).job().orElseThrow();
        facility = job.facility().assuming(Assumptions.SIRA);
        scenario = job.scenario();
    }

    /** Compiles, samples, and works out every statistic that {@code -s} writes. */
    @Benchmark
    public void engine(Effort effort, Blackhole sink) {
        SimulationResult simulation = Simulation.run(
                facility.assuming(new Assumptions(
                        effort.assuming.contains("shared"),
                        effort.assuming.contains("correlated") ? new Correlation(0.3, 0.7) : Correlation.NONE)),
                SWEEP,
                new Simulation.Settings(effort.samples, 1, effort.threads, scenario.stateBounds(), false),
                Progress.NONE);
        sink.consume(Results.of(facility, scenario, SWEEP, simulation, true));
        List<List<Integer>> groups =
                new ArrayList<>(facility.costedGroups(Component::id).values());
        groups.addAll(
                facility.costedGroups(component -> component.type().name()).values());
        int states = scenario.stateNames().size();
        for (EventResult event : simulation.events()) {
            sink.consume(event.loss());
            sink.consume(event.output());
            IntStream.range(0, facility.lines().size()).forEach(line -> sink.consume(event.lineOutput(line)));
            Arrays.stream(FragilityBasis.values())
                    .forEach(basis ->
                            IntStream.range(0, states).forEach(state -> sink.consume(event.exceedance(basis, state))));
            groups.forEach(members -> sink.consume(DamageSummary.of(facility, members, event)));
        }
    }

    /** Loss and output of one sample at every level. */
    @Benchmark
    public void oracleForOneSample(Blackhole sink) {
        for (double level : SWEEP.levels()) {
            int[] states = Oracle.states(facility, component -> level, 1, 0, 0);
            sink.consume(Oracle.loss(facility, states));
            sink.consume(Oracle.lineOutputs(facility, states));
        }
    }
}
