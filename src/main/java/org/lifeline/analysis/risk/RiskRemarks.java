package org.lifeline.analysis.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.lifeline.curve.HazardCurve;
import org.lifeline.curve.HazardFrequency;
import org.lifeline.model.value.Numbers;

/** What a reader of an annual risk must know beside its error: what the hazard curve's two ends leave out. */
public record RiskRemarks(List<String> warnings, List<String> notes) {
    private static final double NOTABLE = 0.01;
    private static final double MUCH = 0.05;

    /** Something that happens with a probability by intensity, and so with a frequency. */
    record Outcome(String name, DoubleUnaryOperator probability, double frequency) {}

    /**
     * @param outcomes the commonest first
     * @param anyDamage by intensity, the probability that anything is damaged
     * @param more other warnings
     */
    static RiskRemarks of(
            HazardFrequency hazard, List<Outcome> outcomes, DoubleUnaryOperator anyDamage, List<String> more) {
        if (hazard.total() == 0) {
            return new RiskRemarks(
                    List.of("The hazard is 0 at every level of this site, so the risk is too."), List.of());
        }
        List<String> warnings = new ArrayList<>(more);
        List<String> notes = new ArrayList<>();
        if (hazard instanceof HazardCurve curve) {
            curve.leftOut().ifPresent(certain -> {
                double chance = anyDamage.applyAsDouble(curve.span().from());
                double bound = chance * Math.max(0, certain.rate() - curve.total());
                boolean matters = chance > NOTABLE
                        || (outcomes.get(0).frequency() > 0
                                && bound > NOTABLE * outcomes.get(0).frequency());
                (matters ? warnings : notes)
                        .add(certainLevels(curve, certain, chance, bound)
                                + (matters ? " Compute the hazard for a shorter investigation time." : ""));
            });
            lowEnd(curve, outcomes.get(0)).ifPresent(warnings::add);
            highEnd(curve, outcomes).ifPresent(warnings::add);
        }
        return new RiskRemarks(warnings, notes);
    }

    private static String certainLevels(
            HazardCurve curve, HazardCurve.CertainLevels certain, double chance, double bound) {
        List<Double> levels = certain.intensities();
        return "A probability of 1 has no annual rate, so "
                + (levels.size() == 1 ? "the level " : "the " + levels.size() + " levels ")
                + (levels.size() > 3
                        ? "from " + Numbers.rounded(levels.get(0), 4) + " to "
                                + Numbers.rounded(levels.get(levels.size() - 1), 4)
                        : levels.stream()
                                .map(level -> Numbers.rounded(level, 4))
                                .collect(Collectors.joining(", ")))
                + (levels.size() == 1 ? " is" : " are") + " left out, and the curve starts at "
                + Numbers.rounded(curve.span().from(), 4)
                + ". A weaker event does damage with a probability of at most "
                + Numbers.shown(chance) + ". The file does not say how many there are; at OpenQuake's limit of "
                + Numbers.shown(certain.rate()) + " events a year, they add at most " + Numbers.shown(bound)
                + " to a rate.";
    }

    private static Optional<String> lowEnd(HazardCurve curve, Outcome outcome) {
        double chance = outcome.probability().applyAsDouble(curve.span().from());
        return chance > NOTABLE || chance * curve.total() > MUCH * outcome.frequency()
                ? Optional.of("At the lowest intensity, "
                        + Numbers.rounded(curve.span().from(), 4) + ", " + outcome.name()
                        + " is already reached with a probability of " + Numbers.shown(chance)
                        + ". Weaker events are left out, so the risk is too low. Start the hazard curve lower.")
                : Optional.empty();
    }

    private static Optional<String> highEnd(HazardCurve curve, List<Outcome> outcomes) {
        double last = curve.span().to();
        ToDoubleFunction<Outcome> spared =
                outcome -> curve.exceeding(last) * (1 - outcome.probability().applyAsDouble(last));
        String affected = outcomes.stream()
                .filter(outcome ->
                        outcome.frequency() > 0 && spared.applyAsDouble(outcome) > MUCH * outcome.frequency())
                .map(outcome -> Numbers.shown(spared.applyAsDouble(outcome)) + " for " + outcome.name())
                .collect(Collectors.joining(", "));
        return affected.isEmpty()
                ? Optional.empty()
                : Optional.of("Events beyond " + Numbers.rounded(last, 4)
                        + " count at that intensity, so the annual rate may be too low by up to " + affected
                        + ". Extend the hazard curve.");
    }
}
