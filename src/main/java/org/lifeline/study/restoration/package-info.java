/**
 * The use case of planning repairs. The window and the report both call {@link
 * org.lifeline.study.restoration.RestorationStudy}; the planner itself is in {@code analysis.restoration}.
 */
package org.lifeline.study.restoration;
