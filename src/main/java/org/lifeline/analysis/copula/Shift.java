package org.lifeline.analysis.copula;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Means other than 0 for some independent standard normals, so that sampling meets a rare event often. */
public record Shift(int[] axes, double[] means) {
    /** @param means by axis */
    public static Shift of(double[] means) {
        int[] axes = IntStream.range(0, means.length)
                .filter(axis -> means[axis] != 0)
                .toArray();
        return new Shift(
                axes, Arrays.stream(axes).mapToDouble(axis -> means[axis]).toArray());
    }

    public void addTo(double[] point) {
        for (int place = 0; place < axes.length; place++) {
            point[axes[place]] += means[place];
        }
    }

    /** The density of a point with the shift, over that without. */
    public double densityRatio(double[] point) {
        double log = 0;
        for (int place = 0; place < axes.length; place++) {
            log += means[place] * (point[axes[place]] - means[place] / 2);
        }
        return Math.exp(log);
    }
}
