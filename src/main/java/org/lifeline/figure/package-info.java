/**
 * Charts as plain data, and their drawing with JFreeChart for the screen and for files. Read {@link
 * org.lifeline.figure.Figure} first, and then {@link org.lifeline.figure.FigureChart}, which makes a JFreeChart of one.
 */
package org.lifeline.figure;
