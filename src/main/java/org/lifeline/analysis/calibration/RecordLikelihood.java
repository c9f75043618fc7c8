package org.lifeline.analysis.calibration;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.lifeline.analysis.calibration.ResponseSurface.Probit;
import org.lifeline.curve.StandardNormal;
import org.lifeline.curve.fit.Observations;

/**
 * How unlikely a record is under the system's curves, with the derivatives by the log factors. A facility that reached one
 * state and was spared a worse one has the probability Φ(a) − Φ(b), so for one state this is the binomial likelihood.
 *
 * @param cost the negative logarithm of the likelihood
 * @param information the cost's second derivatives; never indefinite, since Φ(a) − Φ(b) is log-concave
 */
record RecordLikelihood(double cost, RealVector gradient, RealMatrix information) {
    /** Φ is still above 0 here, in a double. It stands for the states that all reach and that none does. */
    private static final double FAR = 30;

    /** Two states' probits are kept this far apart, since a simulation may have no sample between them. */
    private static final double LEAST_GAP = 1e-3;

    static RecordLikelihood of(Observations record, ResponseSurface.Section curves, int types) {
        double cost = 0;
        double[] gradient = new double[types];
        double[][] information = new double[types][types];
        for (Observations.Group group : record.groups()) {
            Probit reached = probit(record, curves, group.reached(), group.intensity(), types);
            Probit spared = probit(record, curves, group.spared(), group.intensity(), types);
            double a = reached.value();
            double b = spared.value();
            double probability = between(a, b);
            cost -= group.count() * StrictMath.log(probability);
            if (a - b < LEAST_GAP) {
                continue;
            }
            double byA = StandardNormal.density(a) / probability;
            double byB = -StandardNormal.density(b) / probability;
            double[] ofA = reached.slopes();
            double[] ofB = spared.slopes();
            for (int i = 0; i < types; i++) {
                double score = byA * ofA[i] + byB * ofB[i];
                gradient[i] -= group.count() * score;
                for (int j = 0; j < types; j++) {
                    information[i][j] += group.count()
                            * (score * (byA * ofA[j] + byB * ofB[j])
                                    + a * byA * ofA[i] * ofA[j]
                                    + b * byB * ofB[i] * ofB[j]);
                }
            }
        }
        return new RecordLikelihood(cost, new ArrayRealVector(gradient), MatrixUtils.createRealMatrix(information));
    }

    /** @param state from 1 */
    private static Probit probit(
            Observations record, ResponseSurface.Section curves, int state, double intensity, int types) {
        if (state == 0 || state > record.states().size()) {
            return new Probit(state == 0 ? FAR + 1 : -FAR - 1, new double[types]);
        }
        Probit probit = curves.at(state - 1, intensity);
        return Math.abs(probit.value()) < FAR
                ? probit
                : new Probit(Math.copySign(FAR, probit.value()), new double[types]);
    }

    /** The difference is taken in the tail where it loses no digits. */
    private static double between(double a, double b) {
        double lower = Math.min(b, a - LEAST_GAP);
        return lower > 0
                ? StandardNormal.cdf(-lower) - StandardNormal.cdf(-a)
                : StandardNormal.cdf(a) - StandardNormal.cdf(lower);
    }
}
