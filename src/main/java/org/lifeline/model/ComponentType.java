package org.lifeline.model;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lifeline.curve.Curve;
import org.lifeline.curve.InSeries;
import org.lifeline.curve.Stretched;

/**
 * A kind of equipment, with its damage states from the lightest to the worst. No damage is not among them.
 *
 * @param betaU how unsure its medians are, as the deviation of their logarithm; 0 if they are taken as exact
 * @param measure null if it answers to the model's
 */
public record ComponentType(
        String name,
        List<DamageState> states,
        double betaU,
        Spares spares,
        @Nullable TypeMeasure measure) implements Serializable {
    /**
     * So many damaged components can be replaced, each in this time, which is in the model's unit.
     *
     * @param sharedWith the type whose stock this is; empty for the type's own
     */
    public record Spares(int count, double time, String sharedWith) implements Serializable {
        public static final Spares NONE = new Spares(0, 0);

        public Spares(int count, double time) {
            this(count, time, "");
        }

        /** False if the model gives neither spares nor their time. */
        public boolean areGiven() {
            return count > 0 || time > 0;
        }
    }

    public ComponentType {
        states = List.copyOf(states);
    }

    public ComponentType(String name, List<DamageState> states) {
        this(name, states, 0, Spares.NONE);
    }

    public ComponentType(String name, List<DamageState> states, double betaU, Spares spares) {
        this(name, states, betaU, spares, null);
    }

    /** The name of the type whose spares it uses, which is usually its own. */
    public String stockName() {
        return spares.sharedWith().isEmpty() ? name : spares.sharedWith();
    }

    /** The type with its damage curves stretched along the intensity axis; a factor above 1 makes it stronger. */
    public ComponentType stretched(double factor) {
        return inSeries(1)
                .withCurves(curve -> new Stretched(curve, factor), measure)
                .inSeries(units());
    }

    /** How many units in series its curves are those of. */
    public double units() {
        return !states.isEmpty() && states.get(0).fragility() instanceof InSeries series ? series.count() : 1;
    }

    /** The type of a component of so many units, however many this one is of. Its state is that of its worst unit. */
    public ComponentType inSeries(double count) {
        return count == units() || states.isEmpty()
                ? this
                : withCurves(
                        curve -> {
                            Curve unit = curve instanceof InSeries series ? series.unit() : curve;
                            return count == 1 ? unit : new InSeries(unit, count);
                        },
                        measure);
    }

    /** The type with its curves redrawn over the model's measure, if it has its own and the ratio is known. */
    ComponentType over(IntensityRatios ratios) {
        if (measure == null) {
            return this;
        }
        OptionalDouble ratio = ratios.of(measure.measure());
        return ratio.isEmpty() || ratio.getAsDouble() == measure.ratio()
                ? this
                : stretched(measure.scale() / ratio.getAsDouble())
                        .withCurves(curve -> curve, new TypeMeasure(measure.measure(), ratio.getAsDouble()));
    }

    private ComponentType withCurves(UnaryOperator<Curve> change, @Nullable TypeMeasure over) {
        return new ComponentType(
                name,
                states.stream()
                        .map(state -> state.withFragility(change.apply(state.fragility())))
                        .toList(),
                betaU,
                spares,
                over);
    }

    /** The type as its rows give it: one unit, over its own measure. */
    public ComponentType asGiven() {
        ComponentType unit = inSeries(1);
        return measure == null || !measure.hasRatio()
                ? unit
                : unit.withCurves(
                        curve -> curve instanceof Stretched redrawn ? redrawn.curve() : curve,
                        new TypeMeasure(measure.measure()));
    }

    /** True while its curves are over a measure of its own, which a level of the model's says nothing of. */
    public boolean lacksRatio() {
        return measure != null && !measure.hasRatio();
    }

    /** The measure that it answers to. */
    public IntensityMeasure measureOr(IntensityMeasure model) {
        return measure == null ? model : measure.measure();
    }

    /** A place on its curves' axis, such as a hazard gives, as a value of the measure that it answers to. */
    public double inOwnMeasure(double intensity) {
        return measure == null ? intensity : intensity * measure.scale();
    }

    /**
     * The probability of being in each state at an intensity, no damage first. The state is the number of curves above
     * a uniform draw, so the curves are taken in order of height, and crossing ones give nothing negative.
     */
    public double[] stateProbabilities(double intensity) {
        double[] rising = risingExceedances(intensity);
        double[] probabilities = new double[rising.length + 1];
        double worse = 0;
        for (int i = 0; i < rising.length; i++) {
            probabilities[rising.length - i] = rising[i] - worse;
            worse = rising[i];
        }
        probabilities[0] = 1 - worse;
        return probabilities;
    }

    /** The heights of its curves at an intensity, lowest first. */
    public double[] risingExceedances(double intensity) {
        double[] rising = new double[states.size()];
        Arrays.setAll(rising, state -> states.get(state).exceedance(intensity));
        Arrays.sort(rising);
        return rising;
    }

    /** The state that a uniform draw gives: the number of curves above it. */
    public int stateAt(double intensity, double draw) {
        int reached = 0;
        for (DamageState state : states) {
            reached += state.exceedance(intensity) > draw ? 1 : 0;
        }
        return reached;
    }

    /** Of a long component, it is that of each of its units. */
    public double expectedDamageRatio(double intensity) {
        return inSeries(1).expected(intensity, this::damageRatio);
    }

    /**
     * The damage ratio in each state at an intensity, no damage first. For a long component it is the mean over its
     * units, given that the worst of them is in that state, so that its expected loss is exactly that of its units.
     *
     * <p>Let q be a unit's chance of the state, given that it is in none worse. Given that some unit is in it, a share
     * q / (1 - (1 - q)^n) of them are, and the others have the mean ratio of the lighter states.
     */
    public double[] damageRatios(double intensity) {
        double[] ratios = new double[states.size() + 1];
        Arrays.setAll(ratios, this::damageRatio);
        double count = units();
        if (count == 1) {
            return ratios;
        }
        double[] chances = inSeries(1).stateProbabilities(intensity);
        double noWorse = chances[0];
        double lighter = 0;
        for (int state = 1; state < ratios.length; state++) {
            noWorse += chances[state];
            double chance = noWorse > 0 ? chances[state] / noWorse : 1;
            double share = chance > 1e-200 ? chance / InSeries.anyOf(count, chance) : 1 / count;
            double added = ratios[state] - lighter;
            ratios[state] = Math.max(0, lighter + share * added);
            lighter += chance * added;
        }
        return ratios;
    }

    public double expectedFunctionality(double intensity) {
        return expected(intensity, this::functionality);
    }

    private double expected(double intensity, IntToDoubleFunction inState) {
        double[] chance = stateProbabilities(intensity);
        return IntStream.range(0, chance.length)
                .mapToDouble(state -> chance[state] * inState.applyAsDouble(state))
                .sum();
    }

    /** The number of the state with this name, counted from 1. */
    public OptionalInt stateNamed(String stateName) {
        return IntStream.rangeClosed(1, states.size())
                .filter(state -> states.get(state - 1).name().equals(stateName))
                .findFirst();
    }

    /** One unit's damage ratio in a state, where 0 is no damage. A component's loss comes from {@link #damageRatios}. */
    public double damageRatio(int state) {
        return state == 0 ? 0 : states.get(state - 1).damageRatio();
    }

    /** The functionality in a state, where 0 is no damage. */
    public double functionality(int state) {
        return state == 0 ? 1 : states.get(state - 1).functionality();
    }

    // Written out because the generated methods are linked at first use, and the generated hash reads every curve.
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof ComponentType that
                        && name.equals(that.name)
                        && states.equals(that.states)
                        && Double.compare(betaU, that.betaU) == 0
                        && spares.equals(that.spares)
                        && Objects.equals(measure, that.measure));
    }

    @Override
    public int hashCode() {
        return 31 * name.hashCode() + Double.hashCode(units());
    }
}
