package org.lifeline.format.library;

import org.lifeline.curve.CurveFunction;
import org.lifeline.curve.Weibull;
import org.lifeline.model.calibration.CandidateCurve;

/** A curve's parameters under their true names, for a listing; NaN for those that its function lacks. */
public record ListedParameters(double median, double beta, double scale, double shape) {
    /** A model keeps a Weibull's scale and shape in the columns median and beta, but they are neither. */
    public static ListedParameters of(CandidateCurve curve) {
        return curve.function() == CurveFunction.WEIBULL
                ? new ListedParameters(
                        new Weibull(curve.median(), curve.beta(), 0).reaching(0.5),
                        Double.NaN,
                        curve.median(),
                        curve.beta())
                : new ListedParameters(curve.median(), curve.beta(), Double.NaN, Double.NaN);
    }
}
