package org.lifeline.model.check;

import static org.lifeline.model.sheet.Column.COMPONENT_ID;
import static org.lifeline.model.sheet.Column.COMPONENT_TYPE;
import static org.lifeline.model.sheet.Column.CURVE_STATE;
import static org.lifeline.model.sheet.Column.CURVE_TYPE;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.lifeline.model.NodeType;
import org.lifeline.model.SystemClass;
import org.lifeline.model.problem.Fix;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowGroups;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.value.Names;

/** Finds ids that repeat, and ids and types that name nothing or the wrong kind of node. */
final class ReferenceCheck {
    /** Each search reads every candidate, so a model with thousands of unknown names gets suggestions for the first only. */
    private static final int MAX_SEARCHES = 100;

    private final IndexedRows entries;
    private final ProblemCollector findings;
    private int searches;

    private ReferenceCheck(IndexedRows entries, ProblemCollector findings) {
        this.entries = entries;
        this.findings = findings;
    }

    static void check(IndexedRows entries, ProblemCollector findings) {
        ReferenceCheck check = new ReferenceCheck(entries, findings);
        Stream.of(COMPONENT_ID, Column.INPUT_NODE, Column.OUTPUT_NODE).forEach(check::unique);
        if (entries.canRead(SheetName.COMPONENT_LIST) && !entries.components().isEmpty()) {
            Stream.of(Column.ORIGIN, Column.DESTINATION, Column.INPUT_NODE, Column.OUTPUT_NODE, Column.PRODUCTION_NODE)
                    .forEach(check::known);
            check.role(Column.INPUT_NODE, NodeType.SUPPLY, "It supplies nothing.");
            check.role(Column.OUTPUT_NODE, NodeType.SINK, "Nothing is delivered there.");
        }
        if (entries.canRead(SheetName.COMPONENT_LIST, SheetName.COMP_TYPE_DMG_ALGO)) {
            Map<String, List<RowView>> curves = entries.grouped(CURVE_TYPE);
            check.typesHaveCurves(curves.keySet());
            check.strayCurves(curves);
            check.definitions(curves);
        }
    }

    private List<String> nearest(String name, Collection<String> candidates) {
        return searches++ < MAX_SEARCHES ? Names.nearest(name, candidates) : List.of();
    }

    private void unique(Column column) {
        entries.grouped(column)
                .values()
                .forEach(rows -> rows.stream()
                        .skip(1)
                        .forEach(row -> findings.at(row, column)
                                .detail("It first stands in row " + rows.get(0).number() + ".")
                                .error("This id is a duplicate.", "Rename or delete one of the rows.")));
    }

    private void known(Column column) {
        entries.grouped(column).forEach((id, rows) -> {
            if (!entries.components().containsKey(id)) {
                List<String> nearest = nearest(id, entries.components().keySet());
                rows.forEach(row -> findings.at(row, column)
                        .fix(Fixes.take(nearest, column))
                        .error(
                                "No component has this id.",
                                Names.didYouMean(nearest)
                                        + "Use a component_id from component_list, or add the component."));
            }
        });
    }

    private void role(Column column, NodeType wanted, String effect) {
        if (!entries.canRead(column.sheet())) {
            return;
        }
        String name = wanted.key();
        Map<String, List<RowView>> listed = entries.grouped(column);
        listed.forEach((id, rows) -> entries.nodeType(id)
                .filter(type -> type != wanted)
                .ifPresent(type -> findings.at(rows.get(0), column)
                        .error(
                                "This component's node_type is " + type.key() + ", not " + name + ".",
                                "Name a " + name + " here, or change its node_type.")));
        entries.components().forEach((id, row) -> {
            if (NodeType.of(row).orElse(null) == wanted && !listed.containsKey(id)) {
                findings.at(row, COMPONENT_ID)
                        .fix(rows -> Fixes.append(
                                "Add to " + column.sheet().tabName(),
                                column.sheet(),
                                rows.stream()
                                        .map(each -> Map.of(column, each.typed(COMPONENT_ID)))
                                        .toList()))
                        .warning(
                                "This " + name + " is missing from "
                                        + column.sheet().tabName() + ". " + effect,
                                "Add a row for it there if it should count.");
            }
        });
    }

    private void typesHaveCurves(Set<String> curveTypes) {
        entries.grouped(COMPONENT_TYPE).forEach((type, rows) -> {
            List<RowView> exposed = rows.stream().filter(IndexedRows::isExposed).toList();
            if (curveTypes.contains(type) || exposed.isEmpty()) {
                return;
            }
            List<String> nearest = nearest(type, curveTypes);
            for (RowView row : exposed) {
                boolean costed = row.number(Column.COST_FRACTION).orElse(0) > 0;
                if (costed || !nearest.isEmpty()) {
                    findings.at(row, COMPONENT_TYPE)
                            .fix(nearest.size() == 1 ? Fixes.take(nearest, COMPONENT_TYPE) : this::addCurveRows)
                            .errorIf(
                                    costed,
                                    "This type has no damage curves"
                                            + (costed ? "." : ", so the component is never damaged."),
                                    Names.didYouMean(nearest)
                                            + "Use a type from comp_type_dmg_algo, or add its curves there.");
                }
            }
        });
    }

    /** Adds rows with the states that the model's other types use. The numbers are the user's to give. */
    private Fix addCurveRows(List<RowView> components) {
        List<String> states = entries.grouped(CURVE_TYPE).values().stream()
                .map(rows -> List.copyOf(RowGroups.by(CURVE_STATE, rows).keySet()))
                .filter(names -> !names.isEmpty())
                .max(Comparator.comparingInt(List::size))
                .orElse(SystemClass.OTHER.stateNames());
        List<Map<Column, String>> rows = RowGroups.by(COMPONENT_TYPE, components).keySet().stream()
                .flatMap(type -> states.stream()
                        .map(state -> Map.of(
                                CURVE_TYPE,
                                type,
                                CURVE_STATE,
                                state,
                                Column.IS_PIECEWISE,
                                "no",
                                Column.DAMAGE_FUNCTION,
                                "lognormal",
                                Column.LOCATION,
                                "0")))
                .toList();
        return Fixes.append("Add curve rows", SheetName.COMP_TYPE_DMG_ALGO, rows);
    }

    /** A misspelt type on one curve row would quietly take that state from the type that was meant. */
    private void strayCurves(Map<String, List<RowView>> curves) {
        Set<String> listed = entries.grouped(COMPONENT_TYPE).keySet();
        List<String> used =
                entries.typesInUse().stream().filter(curves::containsKey).toList();
        curves.forEach((type, rows) -> {
            List<String> nearest = listed.contains(type) ? List.of() : nearest(type, used);
            Set<String> states = RowGroups.by(CURVE_STATE, rows).keySet();
            if (nearest.size() == 1
                    && Collections.disjoint(
                            states,
                            RowGroups.by(CURVE_STATE, curves.getOrDefault(nearest.get(0), List.of()))
                                    .keySet())) {
                rows.forEach(row -> findings.at(row, CURVE_TYPE)
                        .fix(Fixes.take(nearest, CURVE_TYPE))
                        .errorIf(
                                Names.key(type).equals(Names.key(nearest.get(0))),
                                "No component has this type, and a type with a similar name lacks this state.",
                                Names.didYouMean(nearest) + "If so, correct the name."));
            }
        });
    }

    private void definitions(Map<String, List<RowView>> curves) {
        entries.grouped(Column.DEFINED_TYPE).forEach((type, rows) -> {
            if (!entries.typesInUse().contains(type) || !curves.containsKey(type)) {
                return;
            }
            Set<String> states = RowGroups.by(CURVE_STATE, curves.get(type)).keySet();
            for (RowView row : rows) {
                if (row.text(Column.DEFINED_STATE)
                        .filter(state -> !states.contains(state))
                        .isPresent()) {
                    findings.at(row, Column.DEFINED_STATE)
                            .warning(
                                    "The type's curves have no state of this name, so the definition is not used.",
                                    "Name the state as comp_type_dmg_algo does.");
                }
            }
        });
    }
}
