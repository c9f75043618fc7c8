package org.lifeline.analysis.uncertainty;

import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Numbers;

/**
 * A state's capacity with a high confidence of a low probability of failure: the intensity at which its 95% curve reaches a
 * probability of 0.05.
 *
 * @param intensity NaN if there is none
 * @param remark why there is none, or that it lies outside the study's range; otherwise empty
 */
public record Hclpf(double intensity, double standardError, String remark) {
    /** In plain decimals, so that it reads beside the intensity. */
    DataTable.Value shownError() {
        return Double.isFinite(standardError)
                ? new DataTable.Value(Numbers.rounded(standardError, 2), standardError, true)
                : DataTable.Value.of(standardError);
    }
}
