/**
 * Reads libraries of damage curves from pelicun and OpenQuake.
 *
 * <p>Start with {@link org.lifeline.format.library.CurveLibrary}.
 */
package org.lifeline.format.library;
