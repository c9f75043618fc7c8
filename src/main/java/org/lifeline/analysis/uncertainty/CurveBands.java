package org.lifeline.analysis.uncertainty;

import java.util.List;
import java.util.stream.IntStream;
import org.lifeline.engine.Estimate;
import org.lifeline.model.Hazard;

/**
 * The system's fragility and mean loss over the trials, at each level of a sweep.
 *
 * @param states by state and then level
 * @param loss by level, as a share of the system's value
 */
public record CurveBands(Hazard.Sweep sweep, List<List<Band>> states, List<Band> loss) {
    /** What is kept of one trial: by state, with the loss last, each level's value and then its error. */
    record OfTrial(double[][] rows) {
        static OfTrial of(TrialCurves curves, int states, double[] levels) {
            double[][] rows = new double[states + 1][2 * levels.length];
            for (int row = 0; row <= states; row++) {
                for (int level = 0; level < levels.length; level++) {
                    Estimate found = row < states ? curves.exceedance(row, levels[level]) : curves.loss(levels[level]);
                    rows[row][2 * level] = found.mean();
                    rows[row][2 * level + 1] = found.standardError();
                }
            }
            return new OfTrial(rows);
        }
    }

    static CurveBands of(Hazard.Sweep sweep, List<OfTrial> trials) {
        List<List<Band>> rows = IntStream.range(0, trials.get(0).rows().length)
                .mapToObj(row -> IntStream.range(0, sweep.levels().length)
                        .mapToObj(level -> Band.of(trials.stream()
                                .map(trial ->
                                        new Sampled(trial.rows()[row][2 * level], trial.rows()[row][2 * level + 1]))))
                        .toList())
                .toList();
        return new CurveBands(sweep, rows.subList(0, rows.size() - 1), rows.get(rows.size() - 1));
    }
}
