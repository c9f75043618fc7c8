package org.lifeline.ui.service;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import org.lifeline.model.problem.AmbiguousColumnException;
import org.lifeline.model.problem.ColumnChoices;

/** The open questions about which column of a table is meant, and the user's answers. */
public final class ColumnChoicesModel {
    private final ObservableMap<String, List<AmbiguousColumnException.Candidate>> offered =
            FXCollections.observableHashMap();
    private final Map<String, String> chosen = new HashMap<>();

    /** The candidates for each role. They stay once one is chosen, so that the choice can be changed. */
    public ObservableMap<String, List<AmbiguousColumnException.Candidate>> offered() {
        return offered;
    }

    public ColumnChoices choices() {
        return new ColumnChoices(chosen, "Choose one from the list.");
    }

    public void ask(AmbiguousColumnException question) {
        offered.put(question.role(), question.candidates());
    }

    public void choose(String role, AmbiguousColumnException.Candidate candidate) {
        chosen.put(role, candidate.choice());
    }

    /** For another table. */
    public void reset() {
        chosen.clear();
        offered.clear();
    }
}
