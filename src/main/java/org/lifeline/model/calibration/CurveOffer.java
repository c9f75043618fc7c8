package org.lifeline.model.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.value.Names;

/**
 * Curves from a fit, a judgement or a library, which the user may give to a type's states.
 *
 * @param curves in their own measure
 * @param source for data_source
 * @param measure absent if their source does not name one, so that they count as in the model's
 */
public record CurveOffer(List<CandidateCurve> curves, String source, Optional<IntensityMeasure> measure) {
    /** Empty if the curves cannot be converted to the model's measure. */
    public OptionalDouble factorTo(IntensityMeasure model) {
        return measure.map(own -> own.factorTo(model)).orElse(OptionalDouble.of(1));
    }

    /** In the model's unit, if they can be converted. */
    public List<CandidateCurve> in(IntensityMeasure model) {
        return curves.stream()
                .map(curve -> curve.times(factorTo(model).orElse(1)))
                .toList();
    }

    /** The intensity that a chart in the model's unit should go to, to show them; 0 if they cannot be converted. */
    public double reach(IntensityMeasure model) {
        return factorTo(model).isEmpty()
                ? 0
                : in(model).stream()
                        .mapToDouble(curve -> curve.curve().reaching(0.85))
                        .max()
                        .orElse(0);
    }

    /** What a legend or a data_source must add, so that another measure never passes for the model's. */
    public String caveat(IntensityMeasure model) {
        return measure.map(own -> factorTo(model).isEmpty()
                        ? " (in " + own.label() + ", not " + model.label() + ")"
                        : factorTo(model).getAsDouble() == 1 ? "" : " (converted from " + own.unit() + ")")
                .orElse("");
    }

    /** The states that the source names, one for each curve. */
    public List<String> ownStates() {
        return curves.stream().map(CandidateCurve::state).toList();
    }

    /**
     * The state that each curve is most likely for: by name if every name is found; else the chosen state for a lone curve;
     * else in order, and with too many curves the worst go to the worst states.
     *
     * @return for each curve an index into the states; their number for a new state, and one more to leave the curve out
     */
    public List<Integer> likelyTargets(List<String> states, int chosenState) {
        List<Integer> byName = ownStates().stream()
                .map(name -> IntStream.range(0, states.size())
                        .filter(state -> Names.key(states.get(state)).contains(Names.key(name))
                                || word(states.get(state)).equals(word(name)))
                        .findFirst()
                        .orElse(-1))
                .toList();
        if (!byName.contains(-1) && Set.copyOf(byName).size() == byName.size()) {
            return byName;
        }
        int spare = curves.size() - states.size();
        return IntStream.range(0, curves.size())
                .mapToObj(index -> spare > 0 && states.size() > 1
                        ? (index == 0 ? 0 : index > spare ? index - spare : states.size() + 1)
                        : Math.min(states.size(), curves.size() == 1 ? chosenState : index))
                .toList();
    }

    /** A state's name without its number, which differs between scales. Slight is taken for Minor. */
    private static String word(String state) {
        return Names.key(state).replaceFirst("^ds[0-9]+(?=[a-z])", "").replace("slight", "minor");
    }

    /**
     * The name of each curve's state, which is empty for a curve that is left out.
     *
     * @param targets as {@link #likelyTargets} gives them
     * @return nothing unless some curve is used, and each has a state of its own
     */
    public Optional<List<String>> stateNames(List<Integer> targets, List<String> states) {
        List<String> names = new ArrayList<>();
        for (int index = 0; index < targets.size(); index++) {
            int target = targets.get(index);
            String fresh = curves.get(index).state();
            names.add(
                    target < states.size()
                            ? states.get(target)
                            : target > states.size() ? "" : states.contains(fresh) ? fresh + " (new)" : fresh);
        }
        List<String> used = names.stream().filter(name -> !name.isEmpty()).toList();
        return used.isEmpty() || Set.copyOf(used).size() < used.size() ? Optional.empty() : Optional.of(names);
    }

    /** @param states one for each curve; empty to leave it out */
    public Edit edit(String type, List<String> states, IntensityMeasure model) {
        return IntStream.range(0, states.size())
                .filter(index -> !states.get(index).isEmpty())
                .mapToObj(index ->
                        TypeEdits.setCurve(type, states.get(index), in(model).get(index), source + caveat(model)))
                .reduce(Edit::then)
                .orElseThrow();
    }
}
