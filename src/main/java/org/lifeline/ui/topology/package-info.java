/**
 * The Topology page, where the model is edited as a diagram, coloured by damage, and tried with components out of
 * service. Start with {@link org.lifeline.ui.topology.TopologyController}.
 */
package org.lifeline.ui.topology;
