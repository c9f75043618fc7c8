/**
 * The use cases of calibrating curves: fitting observations, loading a curve library, simulating the facility as its
 * curves are edited, and solving backwards from a target. Read {@link org.lifeline.study.calibration.FittedData} first.
 */
package org.lifeline.study.calibration;
