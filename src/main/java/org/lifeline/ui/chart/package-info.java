/**
 * The charts and tables of results that the pages share, with their menus and their export. Read {@link
 * org.lifeline.ui.chart.FigurePane} first.
 */
package org.lifeline.ui.chart;
