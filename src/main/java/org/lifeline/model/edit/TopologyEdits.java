package org.lifeline.model.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lifeline.model.NodeType;
import org.lifeline.model.Position;
import org.lifeline.model.config.Setting;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowGroups;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.sheet.SheetCell;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.SheetRow;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.model.topology.Topology.Link;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/** The edits that are made by drawing. Each is one step, however many sheets it touches. */
public final class TopologyEdits {
    private static final Pattern LAST_NUMBER = Pattern.compile("(.*?)([0-9]{1,9})");

    private TopologyEdits() {}

    /** Writes positions, and marks the model's positions as defined. */
    public static Edit place(Map<String, Position> positions) {
        Edit write = Edit.ofTable("Move", SheetName.COMPONENT_LIST, old -> {
            Table table = old.including(Column.POS_X).including(Column.POS_Y);
            int x = table.position(Column.POS_X);
            int y = table.position(Column.POS_Y);
            List<CellEdits.Change> changes = new ArrayList<>();
            RowGroups.by(Column.COMPONENT_ID, table.entries())
                    .forEach((id, rows) -> Optional.ofNullable(positions.get(id))
                            .ifPresent(position -> {
                                // A coordinate that stays is left as it is, since it may be a formula.
                                if (!rows.get(0).number(Column.POS_X).equals(OptionalDouble.of(position.x()))) {
                                    changes.add(
                                            new CellEdits.Change(rows.get(0).index(), x, Numbers.exact(position.x())));
                                }
                                if (!rows.get(0).number(Column.POS_Y).equals(OptionalDouble.of(position.y()))) {
                                    changes.add(
                                            new CellEdits.Change(rows.get(0).index(), y, Numbers.exact(position.y())));
                                }
                            }));
            return CellEdits.apply(table, changes);
        });
        return write.then(Edit.ofSetting(Setting.SYSTEM_COMPONENT_LOCATION_CONF, List.of("defined")));
    }

    /** Adds a component and, for a supply or a sink, its row in the other sheet. Its costs and shares are the user's to give. */
    public static Edit add(String id, NodeType nodeType, String componentClass) {
        boolean artefact = nodeType == NodeType.SUPPLY || nodeType == NodeType.SINK || nodeType == NodeType.JUNCTION;
        Map<Column, String> row = Map.of(
                Column.COMPONENT_ID,
                id,
                Column.COMPONENT_TYPE,
                componentClass,
                Column.COMPONENT_CLASS,
                componentClass,
                Column.NODE_TYPE,
                nodeType.key(),
                Column.COST_FRACTION,
                artefact ? "0" : "");
        return Edit.ofSheets("Add " + id, sheets -> {
            Worksheets added = append(sheets, SheetName.COMPONENT_LIST, row);
            return switch (nodeType) {
                case SUPPLY -> append(added, SheetName.SUPPLY_SETUP, Map.of(Column.INPUT_NODE, id));
                case SINK -> append(added, SheetName.OUTPUT_SETUP, Map.of(Column.OUTPUT_NODE, id));
                default -> added;
            };
        });
    }

    /** Adds the links that are not there yet. */
    public static Edit connect(List<Link> links) {
        return Edit.ofSheets("Connect", sheets -> {
            Set<Link> known = sheets.table(SheetName.COMPONENT_CONNECTIONS).entries().stream()
                    .map(Link::of)
                    .collect(Collectors.toCollection(HashSet::new));
            Worksheets changed = sheets;
            for (Link link : links) {
                if (!link.origin().equals(link.destination()) && known.add(link)) {
                    changed = append(
                            changed,
                            SheetName.COMPONENT_CONNECTIONS,
                            Map.of(
                                    Column.ORIGIN,
                                    link.origin(),
                                    Column.DESTINATION,
                                    link.destination(),
                                    Column.LINK_CAPACITY,
                                    "1",
                                    Column.WEIGHT,
                                    "1"));
                }
            }
            return changed;
        });
    }

    /** Deletes components with all their links, and these other links. */
    public static Edit delete(Set<String> components, Set<Link> links) {

        return new Edit(
                "Delete "
                        + (components.isEmpty()
                                ? Names.count(links.size(), "link")
                                : Names.count(components.size(), "component")),
                contents -> {
                    Worksheets sheets = contents.sheets();
                    return RowEdits.delete(
                                    SheetName.COMPONENT_CONNECTIONS,
                                    rows(sheets, SheetName.COMPONENT_CONNECTIONS, row -> links.contains(Link.of(row))))
                            .then(RowEdits.deleteWithLinks(rows(
                                    sheets,
                                    SheetName.COMPONENT_LIST,
                                    row -> components.contains(row.typed(Column.COMPONENT_ID)))))
                            .change()
                            .apply(contents);
                });
    }

    /**
     * Copies components with the links among them and their supply and output rows. A cluster that is copied whole gets
     * a new name too.
     *
     * @param copies each component's new id, by its own
     */
    public static Edit duplicate(Map<String, String> copies) {
        return Edit.ofSheets("Duplicate " + Names.count(copies.size(), "component"), sheets -> {
            Map<String, List<RowView>> clusters = RowGroups.by(
                    Column.NODE_CLUSTER, sheets.table(SheetName.COMPONENT_LIST).entries());
            Map<String, String> clusterCopies = freshNames(
                    clusters.entrySet().stream()
                            .filter(cluster -> cluster.getValue().stream()
                                    .allMatch(row -> copies.containsKey(row.typed(Column.COMPONENT_ID))))
                            .map(Map.Entry::getKey)
                            .toList(),
                    clusters.keySet());
            Worksheets changed = sheets;
            for (SheetName sheet : List.of(
                    SheetName.COMPONENT_LIST,
                    SheetName.COMPONENT_CONNECTIONS,
                    SheetName.SUPPLY_SETUP,
                    SheetName.OUTPUT_SETUP)) {
                changed = changed.change(sheet, table -> withCopies(table, copies, clusterCopies));
            }
            return changed;
        });
    }

    /** A new name for each, made by counting its last number up, or by adding one. A repeated bay's names stay alike. */
    public static Map<String, String> freshNames(Collection<String> names, Set<String> taken) {
        // Two names can count up to the same one, as "a" and "a_1" do; then all get a suffix instead, which cannot
        // clash.
        boolean clash = names.stream().map(name -> countUp(name, 1)).distinct().count() < names.size();
        for (int step = 1; ; step++) {
            Map<String, String> fresh = new LinkedHashMap<>();
            for (String name : names) {
                fresh.put(name, clash ? name + "_" + (step + 1) : countUp(name, step));
            }
            if (fresh.values().stream().noneMatch(taken::contains)
                    && Set.copyOf(fresh.values()).size() == names.size()) {
                return fresh;
            }
        }
    }

    private static String countUp(String name, int step) {
        Matcher numbered = LAST_NUMBER.matcher(name);
        if (!numbered.matches()) {
            return name + "_" + (step + 1);
        }
        return numbered.group(1)
                + String.format(
                        Locale.ROOT, "%0" + numbered.group(2).length() + "d", Long.parseLong(numbered.group(2)) + step);
    }

    private static Table withCopies(Table table, Map<String, String> copies, Map<String, String> clusterCopies) {
        List<Column> keys =
                table.name().columns().stream().filter(Column::isKey).toList();
        List<SheetRow> rows = new ArrayList<>(table.rows());
        for (RowView view : table.entries()) {
            if (keys.stream().allMatch(key -> copies.containsKey(view.typed(key)))) {
                SheetRow copy = table.rows().get(view.index()).copy();
                for (Column column : table.name().columns()) {
                    Map<String, String> names = column == Column.NODE_CLUSTER
                            ? clusterCopies
                            : RenameEdits.of(column).orElse(null) == RenameEdits.COMPONENT ? copies : Map.of();
                    String renamed = names.get(view.typed(column));
                    copy = renamed == null ? copy : copy.with(table.position(column), SheetCell.of(renamed));
                }
                rows.add(copy);
            }
        }
        return table.withRows(rows);
    }

    private static Set<Integer> rows(Worksheets sheets, SheetName sheet, Predicate<RowView> chosen) {
        return sheets.table(sheet).entries().stream()
                .filter(chosen)
                .map(RowView::index)
                .collect(Collectors.toSet());
    }

    private static Worksheets append(Worksheets sheets, SheetName sheet, Map<Column, String> row) {
        return sheets.change(sheet, table -> (table.isMissing() ? Table.blank(sheet) : table).appending(List.of(row)));
    }
}
