/**
 * Writes the topology as GraphML or DOT.
 *
 * <p>Start with {@link org.lifeline.format.graph.GraphFiles}.
 */
package org.lifeline.format.graph;
