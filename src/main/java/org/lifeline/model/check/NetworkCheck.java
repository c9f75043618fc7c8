package org.lifeline.model.check;

import static org.lifeline.model.sheet.Column.DESTINATION;
import static org.lifeline.model.sheet.Column.LINK_CAPACITY;
import static org.lifeline.model.sheet.Column.ORIGIN;
import static org.lifeline.model.sheet.Column.OUTPUT_NODE;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lifeline.model.NodeType;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.topology.LinkGraph;
import org.lifeline.model.topology.Topology.Link;
import org.lifeline.model.value.Names;

/** Follows the connections, to find repeated links, loose components and lines that no supply reaches. */
final class NetworkCheck {

    private final IndexedRows entries;
    private final ProblemCollector findings;
    private final Map<Link, RowView> links = new LinkedHashMap<>();

    private NetworkCheck(IndexedRows entries, ProblemCollector findings) {
        this.entries = entries;
        this.findings = findings;
    }

    static void check(IndexedRows entries, ProblemCollector findings) {
        if (!entries.canRead(
                SheetName.COMPONENT_LIST,
                SheetName.COMPONENT_CONNECTIONS,
                SheetName.SUPPLY_SETUP,
                SheetName.OUTPUT_SETUP)) {
            return;
        }
        NetworkCheck check = new NetworkCheck(entries, findings);
        entries.rows(SheetName.COMPONENT_CONNECTIONS).forEach(check::add);
        // While an id names nothing, the gaps that follow are only its symptoms.
        if (!check.links.isEmpty() && check.allIdsResolve()) {
            check.looseComponents();
            check.productionNodes();
            check.reach();
        }
    }

    private void add(RowView row) {
        if (row.text(ORIGIN).isEmpty() || row.text(DESTINATION).isEmpty()) {
            return;
        }
        Link ends = Link.of(row);
        RowView earlier = links.putIfAbsent(ends, row);
        if (ends.origin().equals(ends.destination())) {
            findings.at(row, DESTINATION)
                    .warning(
                            "The component is linked to itself, which has no effect.",
                            "Correct the destination, or delete the row.");
        } else if (earlier != null) {
            boolean differs = !earlier.number(LINK_CAPACITY).equals(row.number(LINK_CAPACITY));
            findings.at(row, differs ? LINK_CAPACITY : DESTINATION)
                    .detail("It first stands in row " + earlier.number() + ".")
                    .errorIf(
                            differs,
                            differs
                                    ? "The link is a duplicate, with another capacity."
                                    : "The link is a duplicate, and counts once.",
                            "Delete one of the rows.");
        }
    }

    private boolean allIdsResolve() {
        return Stream.of(ORIGIN, DESTINATION, Column.INPUT_NODE)
                .allMatch(column -> entries.rows(column.sheet()).stream()
                        .allMatch(row -> entries.components().containsKey(row.typed(column))));
    }

    private void looseComponents() {
        Set<String> linked = links.keySet().stream()
                .flatMap(ends -> Stream.of(ends.origin(), ends.destination()))
                .collect(Collectors.toSet());
        entries.components().forEach((id, row) -> {
            if (!linked.contains(id)) {
                findings.at(row, Column.COMPONENT_ID)
                        .warning(
                                "The component has no connection, so it affects loss but never output.",
                                "Connect it if the system needs it.");
            }
        });
    }

    private void productionNodes() {
        for (RowView line : entries.rows(SheetName.OUTPUT_SETUP)) {
            String node = line.typed(Column.PRODUCTION_NODE);
            if (entries.components().containsKey(node) && !links.containsKey(new Link(node, line.typed(OUTPUT_NODE)))) {
                findings.at(line, Column.PRODUCTION_NODE)
                        .warning(
                                "This component has no link to the line. The output follows the links.",
                                "Name the component next to the line, or add the link.");
            }
        }
    }

    private void reach() {
        LinkGraph every = links((ends, row) -> true);
        Set<String> shut = links((ends, row) -> isDependency(ends.origin()))
                .reachedFrom(ids(
                        entries.rows(SheetName.COMPONENT_LIST), Column.COMPONENT_ID, Column.OPERATING_CAPACITY, true));
        LinkGraph open = links((ends, row) ->
                !shut.contains(ends.origin()) && row.number(LINK_CAPACITY).orElse(1) > 0);
        List<RowView> lines = entries.rows(SheetName.OUTPUT_SETUP).stream()
                .filter(line -> entries.components().containsKey(line.typed(OUTPUT_NODE)))
                .toList();
        Set<RowView> idle = new LinkedHashSet<>();
        Set<RowView> cutOff = new HashSet<>();
        entries.grouped(Column.COMMODITY_TYPE).forEach((commodity, supplies) -> {
            Set<String> linked = every.reachedFrom(
                    supplies.stream().map(row -> row.typed(Column.INPUT_NODE)).toList());
            Set<String> served = open.reachedFrom(ids(supplies, Column.INPUT_NODE, Column.SUPPLY_FRACTION, false));
            flowThroughDependencies(linked);
            for (RowView line : lines) {
                String id = line.typed(OUTPUT_NODE);
                if (!linked.contains(id)) {
                    cutOff.add(line);
                    findings.at(line, OUTPUT_NODE)
                            .error(
                                    "No supply of " + Names.quote(commodity) + " reaches this line.",
                                    "Add the missing link, or reverse one whose origin and destination are swapped.");
                } else if (!served.contains(id) || shut.contains(id)) {
                    idle.add(line);
                }
            }
        });
        idle.removeAll(cutOff);
        boolean nothingFlows = lines.stream()
                .allMatch(line -> idle.contains(line)
                        || line.number(Column.OUTPUT_FRACTION).orElse(1) == 0);
        idle.forEach(line -> findings.at(line, OUTPUT_NODE)
                .errorIf(
                        nothingFlows,
                        "This line delivers nothing even when nothing is damaged.",
                        "Look for a capacity_fraction, link_capacity or operating_capacity of 0 on its way."));
        if (nothingFlows && idle.isEmpty() && !lines.isEmpty()) {
            findings.inColumn(Column.OUTPUT_FRACTION)
                    .error("No line has a share of the output.", "Give the lines shares that sum to 1.");
        }
    }

    private void flowThroughDependencies(Set<String> linked) {
        entries.components().forEach((id, row) -> {
            if (linked.contains(id) && isDependency(id)) {
                findings.at(row, Column.NODE_TYPE)
                        .warning(
                                "A supply reaches this dependency, so its links carry flow as well as capping what they point to.",
                                "Make sure that this opens no path that the plant lacks.");
                findings.explain(row, Column.NODE_TYPE);
            }
        });
    }

    private boolean isDependency(String id) {
        return entries.nodeType(id).orElse(null) == NodeType.DEPENDENCY;
    }

    private static List<String> ids(List<RowView> rows, Column id, Column amount, boolean zero) {
        return rows.stream()
                .filter(row -> (row.number(amount).orElse(1) == 0) == zero)
                .map(row -> row.typed(id))
                .toList();
    }

    private LinkGraph links(BiPredicate<Link, RowView> included) {
        return new LinkGraph(links.entrySet().stream()
                .filter(link -> included.test(link.getKey(), link.getValue()))
                .map(Map.Entry::getKey)
                .toList());
    }
}
