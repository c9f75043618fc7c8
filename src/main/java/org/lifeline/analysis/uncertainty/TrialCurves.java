package org.lifeline.analysis.uncertainty;

import java.util.Arrays;
import java.util.List;
import org.lifeline.engine.Estimate;
import org.lifeline.engine.EventResult;
import org.lifeline.model.FragilityBasis;

/**
 * One trial's system fragility and loss. It is read only at the intensities that were simulated, and the value at one does
 * not depend on which others were. So one simulation can serve several questions without their affecting each other.
 */
record TrialCurves(double[] levels, List<EventResult> events, FragilityBasis basis) {
    Estimate exceedance(int state, double intensity) {
        return at(intensity).exceedance(basis, state);
    }

    Estimate loss(double intensity) {
        return at(intensity).loss();
    }

    double[] probabilities(int state, double[] intensities) {
        return Arrays.stream(intensities).map(x -> exceedance(state, x).mean()).toArray();
    }

    private EventResult at(double intensity) {
        return events.get(Arrays.binarySearch(levels, intensity));
    }
}
