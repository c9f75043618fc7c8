/**
 * Comparing a model with its alternatives, its baseline or other projects. Read {@link
 * org.lifeline.study.compare.StudyComparison} first.
 */
package org.lifeline.study.compare;
