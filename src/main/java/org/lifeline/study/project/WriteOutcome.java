package org.lifeline.study.project;

import java.util.List;

/**
 * What the user should know about files that were written.
 *
 * @param warnings what is wrong in the files
 */
public record WriteOutcome(List<String> notes, List<String> warnings) {}
