package org.lifeline.ui.inspector;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lifeline.model.NodeType;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.CellCompletions;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.edit.TypedCost;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowGroups;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.model.value.Numbers;
import org.lifeline.ui.document.Selection;

/**
 * The values that the inspector can edit for a selection: cells of its rows, and costs. With nothing selected they are the
 * system's own, and a cost for each type.
 *
 * @param rows the selected components with their supply and output rows, or else the selected links
 * @param options what a column or a setting can be picked from
 */
record InspectorFields(
        Map<SheetName, List<RowView>> rows,
        Map<Setting, String> settings,
        List<Cost> costs,
        Map<Column, List<String>> options) {

    static final InspectorFields NONE = new InspectorFields(Map.of(), Map.of(), List.of(), Map.of());

    static final List<Setting> SETTINGS = List.of(Setting.MODEL_NAME, Setting.SYSTEM_CLASS, Setting.SYSTEM_VALUE);

    static final List<Column> PICKED = List.of(
            Column.COMPONENT_TYPE,
            Column.COMPONENT_CLASS,
            Column.NODE_TYPE,
            Column.NODE_CLUSTER,
            Column.COMMODITY_TYPE);

    /** More would make the panel slow, and nobody prices so many types in it. */
    private static final int MOST_TYPES = 60;

    /**
     * What each of some components costs.
     *
     * @param text empty if they differ, or nobody has given it
     * @param hint what stands in the field while it is empty
     * @param share their part of the system's value together
     */
    record Cost(String name, Set<String> ids, String text, String hint, String share) {}

    static InspectorFields of(DocumentContents contents, Selection selection) {
        Worksheets sheets = contents.sheets();
        List<RowView> components = named(sheets, Column.COMPONENT_ID, selection);
        if (!components.isEmpty()) {
            return new InspectorFields(
                    Map.of(
                            SheetName.COMPONENT_LIST, components,
                            SheetName.SUPPLY_SETUP, named(sheets, Column.INPUT_NODE, selection),
                            SheetName.OUTPUT_SETUP, named(sheets, Column.OUTPUT_NODE, selection)),
                    Map.of(),
                    Stream.of(components)
                            .filter(rows -> rows.stream().anyMatch(InspectorFields::canHaveCost))
                            .map(rows -> cost(
                                    "",
                                    rows.stream()
                                            .filter(InspectorFields::canHaveCost)
                                            .toList(),
                                    TypedCost.shownIn(contents)))
                            .toList(),
                    PICKED.stream()
                            .collect(Collectors.toMap(
                                    column -> column,
                                    column -> CellCompletions.of(sheets, column, 0)
                                            .values())));
        }
        List<RowView> links = sheets.table(SheetName.COMPONENT_CONNECTIONS).entries().stream()
                .filter(selection::isNamedBy)
                .toList();
        return links.isEmpty()
                ? ofSystem(contents)
                : new InspectorFields(Map.of(SheetName.COMPONENT_CONNECTIONS, links), Map.of(), List.of(), Map.of());
    }

    List<RowView> rowsOf(SheetName sheet) {
        return rows.getOrDefault(sheet, List.of());
    }

    /** An id or a position is one row's own; any other value can be given to several at once. */
    boolean offers(Column column) {
        int count = rowsOf(column.sheet()).size();
        boolean ownToEach = column.isKey() || column == Column.POS_X || column == Column.POS_Y;
        return ownToEach ? count == 1 : count > 0;
    }

    /** Empty if the rows differ. */
    Optional<String> text(Column column) {
        return common(rowsOf(column.sheet()).stream()
                .map(row ->
                        column == Column.OUTPUT_FRACTION && row.number(column).isPresent()
                                ? Numbers.rounded(row.number(column).getAsDouble(), 4)
                                : row.typed(column)));
    }

    boolean isFaulty(Column column) {
        return rowsOf(column.sheet()).stream()
                .anyMatch(row -> row.isFaulty(column)
                        || (column.needsValue() && row.text(column).isEmpty()));
    }

    private static InspectorFields ofSystem(DocumentContents contents) {
        Function<RowView, String> shown = TypedCost.shownIn(contents);
        Set<String> withCurves = RowGroups.by(
                        Column.CURVE_TYPE,
                        contents.sheets().table(SheetName.COMP_TYPE_DMG_ALGO).entries())
                .keySet();
        List<RowView> priced = contents.sheets().table(SheetName.COMPONENT_LIST).entries().stream()
                .filter(row -> row.number(Column.COST_FRACTION).orElse(1) > 0
                        || (NodeType.of(row).orElse(null) == NodeType.TRANSSHIPMENT
                                && withCurves.contains(row.typed(Column.COMPONENT_TYPE))))
                .toList();
        return new InspectorFields(
                Map.of(),
                SETTINGS.stream().collect(Collectors.toMap(setting -> setting, setting -> shown(setting, contents))),
                RowGroups.by(Column.COMPONENT_TYPE, priced).entrySet().stream()
                        .limit(MOST_TYPES)
                        .map(type -> cost(type.getKey(), type.getValue(), shown))
                        .toList(),
                Map.of());
    }

    private static String shown(Setting setting, DocumentContents contents) {
        return TypedCost.totalIn(contents)
                .filter(total -> setting == Setting.SYSTEM_VALUE)
                .orElse(String.join("; ", contents.texts(setting)));
    }

    /** A sink is never damaged, so its value would never be lost. */
    private static boolean canHaveCost(RowView component) {
        return NodeType.of(component).orElse(null) != NodeType.SINK
                || component.number(Column.COST_FRACTION).orElse(1) > 0;
    }

    private static Cost cost(String name, List<RowView> components, Function<RowView, String> shown) {
        Optional<String> text = common(components.stream().map(shown));
        double share = components.stream()
                .mapToDouble(row -> row.number(Column.COST_FRACTION).orElse(Double.NaN))
                .sum();
        return new Cost(
                name,
                components.stream().map(row -> row.typed(Column.COMPONENT_ID)).collect(Collectors.toSet()),
                text.orElse(""),
                text.isPresent() ? "Not given" : InspectorModel.SEVERAL,
                Double.isNaN(share) ? "" : Numbers.percent(share));
    }

    private static Optional<String> common(Stream<String> texts) {
        List<String> distinct = texts.distinct().limit(2).toList();
        return distinct.size() > 1 ? Optional.empty() : Optional.of(String.join("", distinct));
    }

    private static List<RowView> named(Worksheets sheets, Column id, Selection selection) {
        return sheets.table(id.sheet()).entriesWith(id, selection.components()::contains);
    }
}
