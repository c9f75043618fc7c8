/**
 * The use cases of calibrating curves: fitting observations, loading a curve library, and simulating the facility
 * as its curves are edited. Read {@link org.lifeline.study.calibration.FittedData} first.
 */
package org.lifeline.study.calibration;
