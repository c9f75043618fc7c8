/**
 * Streams the events of a hazard file from CSV or Parquet, and matches their sites to the components.
 *
 * <p>Start with {@link org.lifeline.format.hazard.HazardFileReader}.
 */
package org.lifeline.format.hazard;
