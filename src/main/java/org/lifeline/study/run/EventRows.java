package org.lifeline.study.run;

import java.io.IOException;
import java.util.List;
import org.lifeline.engine.Progress;
import org.lifeline.format.results.EventTable;
import org.lifeline.model.problem.InputException;

/** Where a run's tables by event come from. */
public interface EventRows {
    /** Those that are still to be written. */
    List<EventTable> tables(Progress progress) throws InputException;

    /** Moves into place those that other machines have written, and returns their names. */
    default List<String> placeOthers() throws IOException {
        return List.of();
    }

    /** What the user should know about them. */
    default List<String> notes() {
        return List.of();
    }

    /** Frees the disk space that they take. They can still be had, by simulating again. */
    default void discard() throws InputException {}
}
