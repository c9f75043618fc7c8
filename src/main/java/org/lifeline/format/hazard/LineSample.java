package org.lifeline.format.hazard;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;

/** Some lines of a file at which one thing was found: the first few, and how many there are in all. */
final class LineSample implements Serializable {
    private static final int KEPT = 10;

    private final List<Problem.Place> first = new ArrayList<>();
    private long count;

    void add(int line, String value) {
        if (count++ < KEPT) {
            first.add(new Problem.Place(line, "", value));
        }
    }

    /** Adds those of a later part of the file. */
    void addAll(LineSample later) {
        later.first.stream().limit((long) KEPT - first.size()).forEach(first::add);
        count += later.count;
    }

    /** The warning at these lines; empty if there are none. */
    Optional<Problem> warning(String file, @Nullable String column, String fault, String remedy) {
        String total = count > KEPT ? " The file has " + Names.count(count, "such value") + "." : "";
        return count == 0
                ? Optional.empty()
                : Optional.of(Problem.warning(file, fault + total, remedy).at(column, first));
    }
}
