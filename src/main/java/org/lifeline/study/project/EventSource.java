package org.lifeline.study.project;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lifeline.format.hazard.EventCatalogue;
import org.lifeline.model.Facility;
import org.lifeline.model.Hazard;
import org.lifeline.model.Scenario;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;

/** Reads the events of a study that has a hazard file. */
@FunctionalInterface
public interface EventSource {
    /**
     * @param hashes the SHA-256 of each file that was read, by name
     * @param catalogue all the events, if they are on this machine
     */
    record Events(Hazard.EventSet held, Map<String, String> hashes, Optional<EventCatalogue> catalogue) {}

    /** Warnings are added to the problems. So may errors be, and then there are no events. */
    Optional<Events> read(Project project, Scenario scenario, Facility facility, List<Problem> problems)
            throws InputException;
}
