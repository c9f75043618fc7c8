package org.lifeline.testing;

import java.util.ArrayList;
import java.util.List;
import org.lifeline.figure.diagram.Diagram;
import org.lifeline.model.NodeType;
import org.lifeline.model.Position;
import org.lifeline.model.topology.Topology;

/** Diagrams of any size, which need no layout. */
public final class Grids {
    private Grids() {}

    /** Components named such as {@code R2C7}, each linked to the one on its left. */
    public static Diagram of(int columns, int rows) {
        List<Topology.Vertex> vertices = new ArrayList<>();
        List<Topology.Link> links = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                String id = "R" + row + "C" + column;
                vertices.add(
                        new Topology.Vertex(id, "Pump", "", NodeType.TRANSSHIPMENT, "", new Position(column, row)));
                if (column > 0) {
                    links.add(new Topology.Link("R" + row + "C" + (column - 1), id));
                }
            }
        }
        return new Diagram.Plan(new Topology(vertices, links), true, false).layOut();
    }
}
