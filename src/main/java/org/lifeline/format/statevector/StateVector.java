package org.lifeline.format.statevector;

import java.util.List;
import java.util.Map;
import org.lifeline.analysis.rare.RandomVariable;

/**
 * What a state-vector file declares.
 *
 * @param labels what the file's comments say that an entry stands for, by its index
 */
public record StateVector(String file, List<RandomVariable> variables, Map<Integer, String> labels) {}
