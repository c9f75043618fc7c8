package org.lifeline.format.text;

import java.io.Serializable;
import java.util.List;
import org.lifeline.model.problem.Problem;

/**
 * What stands above a table's rows.
 *
 * @param file the name for messages
 * @param line that of the header, counted from 1; 0 if it has none
 * @param preamble the lines above the header, where OpenQuake says what a file holds
 * @param firstRow empty if it is not known
 */
public record TableHead(String file, List<String> header, int line, String preamble, List<String> firstRow)
        implements Serializable {
    /** A problem with one column's header. */
    public Problem problem(int column, String fault, String remedy) {
        return Problem.inFile(file, fault, remedy).at(line, null, header.get(column));
    }
}
