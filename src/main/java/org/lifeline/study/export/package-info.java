/**
 * Writes what a study found: a run's folder, reports, charts, tables and the diagram.
 *
 * <p>Start with {@link org.lifeline.study.export.RunFiles}.
 */
package org.lifeline.study.export;
