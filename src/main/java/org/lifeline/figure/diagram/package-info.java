/**
 * Lays a topology out and paints it with Java2D, for the window and for files alike. Start with
 * {@link org.lifeline.figure.diagram.Diagram}, the geometry, and then {@link org.lifeline.figure.diagram.DiagramPainter}.
 */
package org.lifeline.figure.diagram;
