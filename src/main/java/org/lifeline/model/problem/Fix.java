package org.lifeline.model.problem;

import java.util.function.UnaryOperator;
import org.lifeline.model.sheet.Worksheets;

/**
 * An edit that mends a problem. It applies to the worksheets in which the problem was found.
 *
 * @param certain true if no other mending is plausible, so that it may be applied unasked
 */
public record Fix(String label, boolean certain, UnaryOperator<Worksheets> change) {}
