/**
 * Writes a run's tables, arrays and JSON files. Those that SIRA also writes keep its layout.
 *
 * <p>Start with {@link org.lifeline.format.results.SystemTables}.
 */
package org.lifeline.format.results;
