/**
 * Reshapes a component type's curves. It turns a dragged handle, a slider's value or a curve from outside the model
 * into edits of the worksheet. Read {@link org.lifeline.model.calibration.CurveParameter} first.
 */
package org.lifeline.model.calibration;
