package org.lifeline.analysis.calibration;

import java.util.Arrays;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.lifeline.curve.Point;
import org.lifeline.curve.fit.Observations;
import org.lifeline.engine.Progress;

/**
 * Finds the log factors at which a record's likelihood times a normal prior is greatest, and the ends of each one's profile
 * interval. Both are Newton's method on the response surface. Commons Math's optimisers do not use second derivatives, and
 * would need several times the simulations.
 */
final class FactorSearch {
    /** No factor is sought beyond 1/20 or 20. */
    static final double BOUND = 3;

    static final double Z_95 = 1.959964;

    private static final double LONGEST_STEP = 0.5;
    private static final double PRECISION = 5e-4;

    /** A gain in log likelihood that is not worth another step. */
    private static final double NEGLIGIBLE = 1e-3;

    private static final int MOST_STEPS = 40;
    private static final int NO_TYPE = -1;

    private final ResponseSurface surface;
    private final Observations record;
    private final double[] deviations;
    private final RealMatrix priorPrecision;

    /** Log factors, with the negative log posterior there and its derivatives. */
    record Trial(RealVector place, double cost, RealVector gradient, RealMatrix curvature) {}

    /** @param deviations the prior's, by type */
    FactorSearch(ResponseSurface surface, Observations record, double[] deviations) {
        this.surface = surface;
        this.record = record;
        this.deviations = deviations;
        priorPrecision = MatrixUtils.createRealDiagonalMatrix(Arrays.stream(deviations)
                .map(deviation -> 1 / (deviation * deviation))
                .toArray());
    }

    /** A type that is too strong to matter has no slope, so a start is also tried with each type moved far either way. */
    Trial best(Progress progress) {
        RealVector stated = new ArrayRealVector(deviations.length);
        Trial best = descend(stated, NO_TYPE, progress);
        for (int type = 0; type < deviations.length; type++) {
            for (int side : new int[] {-1, 1}) {
                RealVector start = stated.copy();
                start.setEntry(type, side * Math.min(BOUND, 2 * deviations[type]));
                if (trial(start, surface.roughlyAt(start.toArray(), progress)).cost() < best.cost()) {
                    Trial other = descend(start, NO_TYPE, progress);
                    best = other.cost() < best.cost() ? other : best;
                }
            }
        }
        return best;
    }

    /**
     * Where the cost, with the other factors at their best, has risen by half of 1.96². The root of twice the rise is nearly
     * linear in the log factor, so secants find it in a few steps.
     *
     * @param side -1 for the lower end, and 1 for the upper
     */
    double intervalEnd(Trial best, int type, int side, Progress progress) {
        double centre = best.place().getEntry(type);
        double limit = BOUND - side * centre;
        RealVector covariance = solve(best.curvature(), unit(type));
        double distance = Math.min(limit, Z_95 * Math.sqrt(covariance.getEntry(type)));
        Point inside = new Point(0, 0);
        Point outside = new Point(Double.POSITIVE_INFINITY, Double.NaN);
        Trial last = best;
        for (int step = 0; step < MOST_STEPS; step++) {
            last = descend(along(last, type, centre + side * distance), type, progress);
            Point found = new Point(distance, Math.sqrt(2 * Math.max(0, last.cost() - best.cost())));
            Point before = inside;
            if (found.y() < Z_95) {
                inside = found;
            } else {
                outside = found;
            }
            if (inside.x() >= limit) {
                break;
            }
            boolean bracketed = Double.isFinite(outside.x());
            double secant = bracketed ? crossing(inside, outside) : crossing(before, found);
            if (Math.abs(found.y() - Z_95) < 0.02 || outside.x() - inside.x() < 4 * PRECISION) {
                return centre + side * (Math.abs(secant - distance) < 0.05 * distance ? secant : distance);
            }
            double room = outside.x() - inside.x();
            distance = bracketed
                    ? Math.max(inside.x() + room / 20, Math.min(outside.x() - room / 20, secant))
                    : Math.min(limit, secant > distance ? Math.min(secant, 2 * distance) : 2 * distance);
        }
        return centre + side * distance;
    }

    private static double crossing(Point a, Point b) {
        return a.x() + (b.x() - a.x()) * (Z_95 - a.y()) / (b.y() - a.y());
    }

    /** A start with one factor moved, and the others following it as the curvature suggests. */
    private RealVector along(Trial from, int type, double value) {
        RealVector covariance = solve(from.curvature(), unit(type));
        RealVector step = covariance.mapMultiply((value - from.place().getEntry(type)) / covariance.getEntry(type));
        RealVector start = bounded(from.place().add(step.map(each -> clamped(each, LONGEST_STEP))));
        start.setEntry(type, value);
        return start;
    }

    /** @param fixed the type whose factor stays as it is */
    private Trial descend(RealVector start, int fixed, Progress progress) {
        Trial now = trial(start, surface.at(start.toArray(), progress));
        double reach = LONGEST_STEP;
        for (int turn = 0; turn < MOST_STEPS && reach > PRECISION; turn++) {
            RealVector step = newtonStep(now, fixed);
            double length = step.getLInfNorm();
            if (-step.dotProduct(now.gradient()) / 2 < (fixed == NO_TYPE ? NEGLIGIBLE / 100 : NEGLIGIBLE)) {
                break;
            }
            RealVector place = bounded(now.place().add(step.mapMultiply(Math.min(1, reach / length))));
            Trial next = trial(place, surface.at(place.toArray(), progress));
            if (next.cost() < now.cost()) {
                now = next;
            } else {
                reach = Math.min(reach, length) / 2;
            }
        }
        return now;
    }

    /** A factor that is pressed against its bound is held there, as the fixed one is. */
    private RealVector newtonStep(Trial from, int fixed) {
        RealMatrix curvature = from.curvature().copy();
        RealVector downhill = from.gradient().mapMultiply(-1);
        for (int type = 0; type < deviations.length; type++) {
            double value = from.place().getEntry(type);
            if (type == fixed || (Math.abs(value) >= BOUND && value * downhill.getEntry(type) > 0)) {
                curvature.setRowVector(type, unit(type));
                curvature.setColumnVector(type, unit(type));
                downhill.setEntry(type, 0);
            }
        }
        return solve(curvature, downhill);
    }

    private Trial trial(RealVector place, ResponseSurface.Section curves) {
        RecordLikelihood likelihood = RecordLikelihood.of(record, curves, deviations.length);
        RealVector pull = priorPrecision.operate(place);
        return new Trial(
                place,
                likelihood.cost() + pull.dotProduct(place) / 2,
                likelihood.gradient().add(pull),
                likelihood.information().add(priorPrecision));
    }

    private RealVector unit(int type) {
        RealVector unit = new ArrayRealVector(deviations.length);
        unit.setEntry(type, 1);
        return unit;
    }

    private static RealVector solve(RealMatrix matrix, RealVector right) {
        return new LUDecomposition(matrix).getSolver().solve(right);
    }

    private static RealVector bounded(RealVector place) {
        return place.map(value -> clamped(value, BOUND));
    }

    private static double clamped(double value, double limit) {
        return Math.max(-limit, Math.min(limit, value));
    }
}
