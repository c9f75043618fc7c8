package org.lifeline.study.reliability;

import java.nio.file.Path;
import java.util.List;
import org.lifeline.analysis.rare.RandomVariable;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.statevector.StateVector;
import org.lifeline.format.statevector.StateVectorFile;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;

/** A state-vector file that has been read: the distributions of the variables y1 to yn. */
public final class StateVectorInput {
    final StateVector vector;

    private StateVectorInput(StateVector vector) {
        this.vector = vector;
    }

    public static StateVectorInput read(Path file, List<Problem> warnings) throws InputException {
        return new StateVectorInput(StateVectorFile.read(InputFile.read(file), warnings));
    }

    public String fileName() {
        return vector.file();
    }

    public List<RandomVariable> variables() {
        return vector.variables();
    }
}
