package org.lifeline.analysis.risk;

import java.util.List;
import org.lifeline.curve.StandardNormal;
import org.lifeline.model.value.DataTable;

/** A reliability index at a load, and the calculation that gave it. */
public record ReliabilityPoint(double load, double beta, String source) {
    public static DataTable table(List<ReliabilityPoint> points) {
        DataTable.Builder table = DataTable.headed("load", "beta", "probability", "source");
        points.forEach(point -> table.row(
                DataTable.Value.exact(point.load()),
                DataTable.Value.digits(point.beta(), 7),
                StandardNormal.cdf(-point.beta()),
                point.source()));
        return table.build();
    }

    /** True if some share a load, so that they are no curve until all but one of those are left out. */
    public static boolean repeatLoads(List<ReliabilityPoint> points) {
        return points.stream().map(ReliabilityPoint::load).distinct().count() < points.size();
    }
}
