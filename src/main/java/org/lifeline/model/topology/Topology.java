package org.lifeline.model.topology;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lifeline.model.NodeType;
import org.lifeline.model.Position;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.model.value.Names;

/** The components and links as the worksheets give them, mistakes aside. Unlike a facility, any model has one. */
public record Topology(List<Vertex> vertices, List<Link> links) {

    /** A component. */
    public record Vertex(
            String id,
            String type,
            String componentClass,
            NodeType nodeType,
            String cluster,
            @Nullable Position position) {}

    /** A connection between two components that exist. */
    public record Link(String origin, String destination) {
        public Link reversed() {
            return new Link(destination, origin);
        }

        public static Link of(RowView connection) {
            return new Link(connection.typed(Column.ORIGIN), connection.typed(Column.DESTINATION));
        }
    }

    /** Of rows that repeat an id or a link, the first counts. */
    public static Topology of(Worksheets sheets) {
        Map<String, Vertex> vertices = new LinkedHashMap<>();
        for (RowView row : sheets.table(SheetName.COMPONENT_LIST).entries()) {
            row.text(Column.COMPONENT_ID)
                    .ifPresent(id -> vertices.putIfAbsent(
                            id,
                            new Vertex(
                                    id,
                                    row.text(Column.COMPONENT_TYPE).orElse(""),
                                    row.text(Column.COMPONENT_CLASS).orElse(""),
                                    NodeType.of(row).orElse(NodeType.TRANSSHIPMENT),
                                    row.text(Column.NODE_CLUSTER)
                                            .filter(name -> !name.equals("none"))
                                            .orElse(""),
                                    Position.of(row).orElse(null))));
        }
        List<Link> links = sheets.table(SheetName.COMPONENT_CONNECTIONS).entries().stream()
                .map(Link::of)
                .filter(link -> vertices.containsKey(link.origin())
                        && vertices.containsKey(link.destination())
                        && !link.origin().equals(link.destination()))
                .distinct()
                .toList();
        return new Topology(List.copyOf(vertices.values()), links);
    }

    /** The components that the rows of any sheet name, at these indices. */
    public static Set<String> componentsIn(Table table, Collection<Integer> rows) {
        return Stream.of(Column.COMPONENT_ID, Column.INPUT_NODE, Column.OUTPUT_NODE)
                .filter(column -> column.sheet() == table.name())
                .map(table::position)
                .flatMap(position -> rows.stream()
                        .map(row -> Names.tidy(table.cell(row, position).text())))
                .filter(id -> !Names.isNoValue(id))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** The links that the rows of component_connections give, at these indices. */
    public static Set<Link> linksIn(Table table, Collection<Integer> rows) {
        if (table.name() != SheetName.COMPONENT_CONNECTIONS) {
            return Set.of();
        }
        int origin = table.position(Column.ORIGIN);
        int destination = table.position(Column.DESTINATION);
        return rows.stream()
                .map(row -> new Link(
                        Names.tidy(table.cell(row, origin).text()),
                        Names.tidy(table.cell(row, destination).text())))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
