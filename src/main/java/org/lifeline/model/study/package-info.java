/**
 * What a study keeps beyond its model and its config, in {@code study.json}. Read {@link
 * org.lifeline.model.study.StudySection} first. Each section's value is defined beside the code that uses it.
 */
package org.lifeline.model.study;
