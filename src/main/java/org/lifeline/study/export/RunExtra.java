package org.lifeline.study.export;

/** What to write besides the simulation's own files. */
public enum RunExtra {
    FIT,
    /** The charts of the whole system. */
    FIGURES,
    /** The sampled downtime, of the sweep and of the focal scenarios. */
    DOWNTIME,
    /** The focal scenarios' losses and repair plans, and the downtime with them. */
    SCENARIOS,
    SCENARIO_FIGURES,
    /** Each chart as SVG and PDF too. */
    VECTORS,
    REPORT
}
