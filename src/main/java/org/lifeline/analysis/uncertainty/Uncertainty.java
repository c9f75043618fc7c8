package org.lifeline.analysis.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifeline.analysis.risk.FacilityRisk;
import org.lifeline.engine.Progress;
import org.lifeline.model.Facility;
import org.lifeline.model.FragilityBasis;
import org.lifeline.model.Hazard;
import org.lifeline.model.Scenario;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/**
 * What trials of the uncertain medians found.
 *
 * @param samples in each trial
 * @param hclpf by system state
 * @param exactTypes the exposed types that have no beta_u, and so add nothing to the bands
 */
public record Uncertainty(
        Scenario scenario,
        FragilityBasis basis,
        int trials,
        int samples,
        int exactTypes,
        List<Hclpf> hclpf,
        Optional<CurveBands> curves,
        Optional<AnnualBands> annual) {
    /** For a model with no beta_u. */
    public static final String NONE =
            "The medians are taken as exact. For bands and HCLPF, give a type a beta_u on the Curves page.";

    private static final int FEW_TRIALS = 100;

    /** The shares of the work that are done after the trials, and after the search for the HCLPF. */
    private static final double TRIED = 0.8;

    private static final double SEARCHED = 0.95;

    private record Trial(List<HclpfSearch.Capacity> capacities, CurveBands.OfTrial curves, List<Sampled> frequencies) {}

    /**
     * Simulates each trial once, at all the levels that are wanted. The cost is that of a run with trials times samples.
     *
     * @param sweep the levels at which to give bands of fragility and loss, if any
     * @param risk the ordinary annual risk, to give bands of that too
     */
    public static Uncertainty of(
            Facility facility,
            Scenario scenario,
            Optional<Hazard.Sweep> sweep,
            Optional<FacilityRisk> risk,
            int threads,
            Progress progress) {
        Trials trials = new Trials(facility, scenario, threads);
        HclpfSearch search = new HclpfSearch(trials);
        Optional<AnnualTrials> annual =
                risk.filter(own -> own.hazard().total() > 0).map(own -> new AnnualTrials(trials, own));
        double[] swept = sweep.map(Hazard.Sweep::levels).orElse(new double[0]);
        double[] levels = Stream.concat(
                        Stream.of(search.levels, swept), annual.map(own -> own.levels.intensities()).stream())
                .flatMapToDouble(Arrays::stream)
                .sorted()
                .distinct()
                .toArray();
        List<Trial> found = trials.map(
                (trial, within) -> {
                    TrialCurves curves = trials.simulate(trial, levels, within);
                    return new Trial(
                            search.capacities(curves),
                            CurveBands.OfTrial.of(curves, scenario.stateNames().size(), swept),
                            annual.map(own -> own.frequencies(curves)).orElse(List.of()));
                },
                progress.between(0, TRIED));
        return new Uncertainty(
                scenario,
                trials.basis,
                trials.count,
                trials.samples,
                (int) trials.types.values().stream()
                        .filter(type -> type.betaU() == 0)
                        .count(),
                search.finish(found.stream().map(Trial::capacities).toList(), progress.between(TRIED, SEARCHED)),
                sweep.map(own ->
                        CurveBands.of(own, found.stream().map(Trial::curves).toList())),
                annual.map(own ->
                        own.finish(found.stream().map(Trial::frequencies).toList(), progress.between(SEARCHED, 1))));
    }

    /** The lightest state that has an HCLPF, in plain words; empty if none has. */
    public String hclpfStatement() {
        return IntStream.range(0, hclpf.size())
                .filter(state -> Double.isFinite(hclpf.get(state).intensity()))
                .mapToObj(state -> "With 95% confidence, the chance of "
                        + scenario.stateNames().get(state) + " stays below 5% up to "
                        + scenario.measure().name() + " "
                        + Numbers.shown(hclpf.get(state).intensity()) + " "
                        + scenario.measure().unit() + ".")
                .findFirst()
                .orElse("");
    }

    public String method() {
        return "HCLPF is the intensity at which a state's probability is at most 5%, with 95% confidence. States are by "
                + basis.description() + ", from " + Names.count(trials, "trial") + " of "
                + Names.count(samples, "sample") + ". Errors are standard errors."
                + (scenario.usesHazardFile() ? " HCLPF and bands are for one intensity at every site." : "")
                + (exactTypes == 0
                        ? ""
                        : " The medians of " + Names.count(exactTypes, "type") + " with no beta_u are taken as exact.")
                + (trials < FEW_TRIALS ? " So few trials give only rough 5% and 95% points." : "");
    }

    public List<String> warnings() {
        return annual.map(AnnualBands::warnings).orElse(List.of());
    }

    public DataTable hclpfTable() {
        DataTable.Builder table = DataTable.headed("State", hclpfHeader(), "Its error", "Remark");
        for (int state = 0; state < hclpf.size(); state++) {
            Hclpf own = hclpf.get(state);
            table.row(
                    scenario.stateNames().get(state),
                    DataTable.Value.digits(own.intensity(), 3),
                    own.shownError(),
                    own.remark());
        }
        return table.build().withoutBlankColumns();
    }

    /** Each state's annual rates beside its HCLPF. */
    public DataTable table(AnnualBands bands) {
        DataTable.Builder table = DataTable.headed(
                "State", "Mean rate", "5%", "50%", "95%", "Error, up to (%)", hclpfHeader(), "Its error", "Remark");
        for (int state = 0; state < hclpf.size(); state++) {
            List<Sampled> points = bands.rates().get(state).points();
            Hclpf own = hclpf.get(state);
            List<Object> cells = new ArrayList<>(List.of(scenario.stateNames().get(state)));
            points.forEach(point -> cells.add(DataTable.Value.digits(point.value(), 3)));
            cells.add(DataTable.Value.decimals(
                    points.stream()
                            .filter(point -> point.value() > 0)
                            .mapToDouble(point -> Math.ceil(100 * point.standardError() / point.value()))
                            .max()
                            .orElse(Double.NaN),
                    0));
            cells.addAll(List.of(DataTable.Value.digits(own.intensity(), 3), own.shownError(), own.remark()));
            table.rowOf(cells);
        }
        return table.build().withoutBlankColumns();
    }

    private String hclpfHeader() {
        return "HCLPF (" + scenario.measure().unit() + ")";
    }
}
