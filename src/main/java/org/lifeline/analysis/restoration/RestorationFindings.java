package org.lifeline.analysis.restoration;

import java.util.List;
import java.util.Optional;

/**
 * All that a run finds out about restoration.
 *
 * @param scenarios one for each focal scenario
 * @param sweep absent for a set of events
 * @param fits empty unless the scenario asks for them
 */
public record RestorationFindings(
        List<Restoration> scenarios, Optional<DowntimeSweep> sweep, List<RestorationFit> fits) {}
