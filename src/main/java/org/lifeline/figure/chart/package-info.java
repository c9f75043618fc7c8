/**
 * Turns results into figures, with one class for each subject. Nothing here draws. {@link
 * org.lifeline.figure.chart.SystemFigures} is the one to read first.
 */
package org.lifeline.figure.chart;
