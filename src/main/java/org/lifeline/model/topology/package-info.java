/**
 * The components and links of any model, sound or not, as a graph.
 *
 * <p>Start with {@link org.lifeline.model.topology.Topology}.
 */
package org.lifeline.model.topology;
