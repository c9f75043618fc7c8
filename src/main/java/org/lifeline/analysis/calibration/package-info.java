/**
 * Solves backwards from what is known of whole facilities to factors on their types' medians, and ranks the types by their
 * effect on the system's curve. Read {@link org.lifeline.analysis.calibration.MedianFactors} first.
 */
package org.lifeline.analysis.calibration;
