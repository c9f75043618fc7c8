package org.lifeline.study.export;

/** What to write besides the simulation's own files. */
public enum RunExtra {
    FIT,
    /** The charts of the whole system. */
    FIGURES,
    /** The focal scenarios' losses and repair plans. */
    SCENARIOS,
    SCENARIO_FIGURES,
    /** Each chart as SVG and PDF too. */
    VECTORS,
    REPORT
}
