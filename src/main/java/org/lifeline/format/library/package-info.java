/**
 * Reads libraries of damage curves from pelicun and OpenQuake, and writes the system's curves for them.
 *
 * <p>Start with {@link org.lifeline.format.library.CurveLibrary}.
 */
package org.lifeline.format.library;
