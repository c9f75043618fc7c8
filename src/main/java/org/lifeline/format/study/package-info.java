/** The layout of {@code study.json}. Read {@link org.lifeline.format.study.StudyJson}. */
package org.lifeline.format.study;
