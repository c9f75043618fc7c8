package org.lifeline.analysis.risk;

import org.lifeline.curve.HazardFrequency;
import org.lifeline.curve.StandardNormal;

/**
 * An annual rate, with the probability, return period and reliability index that follow from it.
 *
 * @param probability of at least once in a year
 */
public record AnnualFrequency(double annualRate, double probability) {
    static AnnualFrequency of(double frequency, HazardFrequency hazard) {
        return new AnnualFrequency(hazard.annualRate(frequency), hazard.annualProbability(frequency));
    }

    /** In years; infinite for what never happens. */
    public double returnPeriod() {
        return 1 / annualRate;
    }

    /** The reliability index for one year. */
    public double beta() {
        return -StandardNormal.quantile(probability);
    }

    public double within(double years) {
        return -Math.expm1(-annualRate * years);
    }
}
