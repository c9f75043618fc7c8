package org.lifeline.model;

/** A component's role in the flow. A junction behaves as a transshipment. */
public enum NodeType {
    SUPPLY,
    TRANSSHIPMENT,
    JUNCTION,
    DEPENDENCY,
    SINK
}
