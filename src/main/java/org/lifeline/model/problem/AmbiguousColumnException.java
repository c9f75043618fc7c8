package org.lifeline.model.problem;

import java.io.Serializable;
import java.util.List;

/** Several columns could be meant. It carries them, so that the window can offer the choice. */
public final class AmbiguousColumnException extends InputException {
    private final String role;
    private final List<Candidate> candidates;

    /** @param choice what chooses it: its header or, where two share that, its number */
    public record Candidate(String label, String choice) implements Serializable {}

    public AmbiguousColumnException(Problem problem, String role, List<Candidate> candidates) {
        super(problem);
        this.role = role;
        this.candidates = List.copyOf(candidates);
    }

    public String role() {
        return role;
    }

    public List<Candidate> candidates() {
        return candidates;
    }
}
