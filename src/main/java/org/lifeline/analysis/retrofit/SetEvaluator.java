package org.lifeline.analysis.retrofit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.collections4.map.LRUMap;
import org.lifeline.analysis.risk.AnnualCosts;
import org.lifeline.analysis.risk.AnnualDowntime;
import org.lifeline.engine.Progress;

/**
 * Works out any sets of options on one sample of outcomes, so that the sets differ only by their options.
 *
 * <p>Where the annual risk with no options is known, the sample only says what share of it each set leaves. So the figures
 * start from those that the user sees everywhere else.
 */
final class SetEvaluator {
    /** Each holds all its outcomes' damage. */
    private static final int FORMS_KEPT = 16;

    /** Sets times outcomes that are held at once. */
    private static final int BATCH_SIZE = 1_000_000;

    private final RetrofitModels models;
    private final OutcomeSample sample;
    private final Outage outage;
    private final Optional<AnnualCosts> risk;
    private final int threads;
    private final Map<Long, Optional<FormOutcomes>> forms = new LRUMap<>(FORMS_KEPT);
    private final Map<Long, Optional<SetFigures>> known = new HashMap<>();

    SetEvaluator(RetrofitModels models, OutcomeSample sample, Outage outage, Optional<AnnualCosts> risk, int threads) {
        this.risk = risk;
        this.models = models;
        this.sample = sample;
        this.outage = outage;
        this.threads = threads;
    }

    /** 0 if no outage is measured. */
    int outcomes() {
        return outage == Outage.IGNORED ? 0 : sample.size();
    }

    /** Empty for a set whose alternatives make a model that has errors. */
    List<Optional<SetFigures>> figures(List<Long> sets, Progress progress) {
        List<Long> fresh = Stream.concat(Stream.of(0L), sets.stream())
                .filter(set -> !known.containsKey(set))
                .distinct()
                .toList();
        int most = Math.max(1, BATCH_SIZE / sample.size());
        int done = 0;
        for (List<Long> ofForm : fresh.stream()
                .collect(Collectors.groupingBy(set -> set & models.alternatives(), TreeMap::new, Collectors.toList()))
                .values()) {
            for (int from = 0; from < ofForm.size(); from += most) {
                List<Long> batch = ofForm.subList(from, Math.min(ofForm.size(), from + most));
                double before = done;
                progress.report(before / fresh.size());
                workOut(batch, share -> progress.report((before + share * batch.size()) / fresh.size()));
                done += batch.size();
            }
        }
        SetFigures plain = sampled(0).orElseThrow();
        SetFigures given = risk.map(own -> new SetFigures(
                        own.risk().averageAnnualLoss(),
                        Double.NaN,
                        own.downtime().map(AnnualDowntime::mean).orElse(Double.NaN)))
                .orElse(plain);
        return sets.stream()
                .map(set -> sampled(set).map(figures -> figures.scaled(plain, given)))
                .toList();
    }

    /** The standard error of the fall in the outage that a set brings. */
    double errorOfSaving(long set, Progress progress) {
        if (outage == Outage.IGNORED) {
            return 0;
        }
        double[] without = outages(0, progress);
        double[] with = outages(set, progress);
        double whole = Arrays.stream(without).sum();
        Optional<AnnualDowntime> given = risk.flatMap(AnnualCosts::downtime).filter(own -> own.mean() > 0 && whole > 0);
        double left = given.isPresent() ? Arrays.stream(with).sum() / whole : 1;
        Arrays.setAll(with, outcome -> with[outcome] - left * without[outcome]);
        double own = OutcomeSample.standardError(with);
        return given.map(downtime -> Math.hypot(own * downtime.mean() / whole, (1 - left) * downtime.standardError()))
                .orElse(own);
    }

    /** By outcome, times its weight. The set must have figures. */
    double[] outages(long set, Progress progress) {
        return form(set).orElseThrow().outages(List.of(set), progress)[0];
    }

    /** About how many times an outcome is measured for so many sets. Forms share nothing, so each has its part of the sets. */
    double measuresInSearch(int sets) {
        double forms = Math.min(sets, Math.pow(2, Long.bitCount(models.alternatives())));
        return forms * form(0).orElseThrow().measuresInSearch((int) (sets / forms));
    }

    private Optional<SetFigures> sampled(long set) {
        return Objects.requireNonNull(known.get(set));
    }

    private void workOut(List<Long> batch, Progress progress) {
        Optional<FormOutcomes> form = form(batch.get(0));
        double[][] outages = form.map(own -> own.outages(batch, progress)).orElse(new double[0][]);
        IntStream.range(0, batch.size())
                .forEach(turn ->
                        known.put(batch.get(turn), form.map(own -> own.figures(batch.get(turn), outages[turn]))));
    }

    private Optional<FormOutcomes> form(long set) {
        return forms.computeIfAbsent(
                set & models.alternatives(),
                alternatives -> models.form(alternatives).map(own -> new FormOutcomes(own, sample, outage, threads)));
    }
}
