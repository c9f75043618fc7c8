package org.lifeline.curve;

/** How often a site's intensity exceeds each value. */
public interface HazardFrequency {
    /** Falls from {@link #total()} towards 0. */
    double exceeding(double intensity);

    /** The intensity that is exceeded so often, for a value above 0 and up to the total. */
    double intensityAt(double frequency);

    /** How often there is an event at all. */
    double total();

    /** The chance of at least one in a year, of something that happens so often. */
    double annualProbability(double frequency);

    /** The mean number in a year, of something that happens so often. */
    double annualRate(double frequency);

    /** The intensities that matter, or that are known. */
    Interval span();
}
