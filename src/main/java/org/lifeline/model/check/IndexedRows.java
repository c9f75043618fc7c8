package org.lifeline.model.check;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lifeline.model.Component;
import org.lifeline.model.NodeType;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowGroups;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.sheet.Worksheets;

/** A model's rows, indexed once for all the checks. */
final class IndexedRows {
    private final Worksheets sheets;
    private final Map<SheetName, List<RowView>> rows = new EnumMap<>(SheetName.class);
    private final Set<SheetName> readable = EnumSet.noneOf(SheetName.class);
    private final Map<String, RowView> components = new LinkedHashMap<>();
    private final Set<String> typesInUse = new LinkedHashSet<>();

    IndexedRows(Worksheets sheets) {
        this.sheets = sheets;
        for (Table table : sheets.tables()) {
            rows.put(table.name(), table.entries());
            if (table.name().columns().stream()
                    .allMatch(column -> !column.needsHeader() || table.position(column) >= 0)) {
                readable.add(table.name());
            }
        }
        for (RowView row : rows(SheetName.COMPONENT_LIST)) {
            row.text(Column.COMPONENT_ID).ifPresent(id -> components.putIfAbsent(id, row));
            if (isExposed(row)) {
                row.text(Column.COMPONENT_TYPE).ifPresent(typesInUse::add);
            }
        }
    }

    /** Only the curves, with one type taken to be in use. */
    static IndexedRows ofType(Table curves, String type) {
        IndexedRows entries = new IndexedRows(new Worksheets(List.of(curves)));
        entries.typesInUse.add(type);
        return entries;
    }

    Table table(SheetName sheet) {
        return sheets.table(sheet);
    }

    List<RowView> rows(SheetName sheet) {
        return rows.getOrDefault(sheet, List.of());
    }

    /** True if each sheet has its essential columns, so that checks across them say something true. */
    boolean canRead(SheetName... wanted) {
        return readable.containsAll(List.of(wanted));
    }

    /** Each component's first row, by id. */
    Map<String, RowView> components() {
        return components;
    }

    /** The types of the components that the hazard acts on. */
    Set<String> typesInUse() {
        return typesInUse;
    }

    /** False for the curves of a type that no exposed component has. A row whose type is lost could belong to any. */
    boolean matters(RowView row) {
        return row.sheet() != SheetName.COMP_TYPE_DMG_ALGO
                || row.isFaulty(Column.CURVE_TYPE)
                || row.text(Column.CURVE_TYPE).map(typesInUse::contains).orElse(true);
    }

    /** A sheet's rows by their value in one column; rows with none are left out. */
    Map<String, List<RowView>> grouped(Column column) {
        return RowGroups.by(column, rows(column.sheet()));
    }

    Optional<NodeType> nodeType(String id) {
        return Optional.ofNullable(components.get(id)).flatMap(NodeType::of);
    }

    static boolean isExposed(RowView component) {
        return Component.isExposed(
                NodeType.of(component).orElse(NodeType.TRANSSHIPMENT),
                component.text(Column.SITE_ID).orElse(null));
    }
}
