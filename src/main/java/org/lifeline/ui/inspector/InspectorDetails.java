package org.lifeline.ui.inspector;

import java.util.List;
import java.util.Optional;
import org.lifeline.figure.Axis;
import org.lifeline.figure.Figure;
import org.lifeline.figure.chart.TypeFigures;
import org.lifeline.model.calibration.CrossingFix;
import org.lifeline.model.check.TypeDraft;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.model.topology.Topology;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;
import org.lifeline.ui.document.ActiveCurve;
import org.lifeline.ui.document.Selection;

/**
 * What the inspector shows of a selection. It is worked out in the background.
 *
 * @param row the component or link whose cells can be edited, if there is just one
 * @param curves the type's damage and recovery figures, or none
 */
record InspectorDetails(String heading, String summary, Optional<RowView> row, List<Figure> curves) {
    static final InspectorDetails NONE = new InspectorDetails("", "", Optional.empty(), List.of());

    /** @param curve while there is one, it is shown in place of the selection */
    record Request(DocumentContents contents, Selection selection, Optional<ActiveCurve> curve, Axis intensity) {}

    static InspectorDetails find(Request request) {
        return request.curve().map(curve -> ofCurve(curve, request)).orElseGet(() -> ofSelection(request));
    }

    private static InspectorDetails ofCurve(ActiveCurve curve, Request request) {
        return curve.type()
                .map(type -> {
                    int state = type.stateOf(curve.index()).orElse(-1);
                    return new InspectorDetails(
                            Names.brief(type.name()),
                            type.problems().stream()
                                    .filter(Problem::isError)
                                    .findFirst()
                                    .map(problem -> problem.column() + ": " + problem.fault())
                                    .or(() -> CrossingFix.of(type).map(CrossingFix::fault))
                                    .orElse(
                                            state < 0
                                                    ? ""
                                                    : Names.brief(type.states()
                                                                    .get(state)
                                                                    .name()) + " is drawn bold."),
                            Optional.empty(),
                            figures(type, state, request));
                })
                .orElse(new InspectorDetails(
                        "Inspector", "Select a row to see its curve here.", Optional.empty(), List.of()));
    }

    private static List<Figure> figures(TypeDraft type, int state, Request request) {
        TypeFigures figures = new TypeFigures(
                type, request.intensity().over(type.span(request.intensity().range())), state);
        return type.states().isEmpty()
                ? List.of()
                : List.of(
                        figures.damage(List.of()),
                        figures.recovery(
                                TypeFigures.time(type, request.contents().modelTimeUnit()), List.of()));
    }

    private static InspectorDetails ofSelection(Request request) {
        Worksheets sheets = request.contents().sheets();
        List<RowView> components = sheets.table(SheetName.COMPONENT_LIST).entries().stream()
                .filter(request.selection()::isNamedBy)
                .toList();
        List<RowView> links = sheets.table(SheetName.COMPONENT_CONNECTIONS).entries();
        List<RowView> chosenLinks =
                links.stream().filter(request.selection()::isNamedBy).toList();
        if (components.size() == 1) {
            String id = components.get(0).typed(Column.COMPONENT_ID);
            return new InspectorDetails(
                    "Component",
                    neighbours("From ", links, Column.DESTINATION, id, Column.ORIGIN)
                            + neighbours("\nTo ", links, Column.ORIGIN, id, Column.DESTINATION),
                    Optional.of(components.get(0)),
                    figures(
                            TypeDraft.of(
                                    sheets.table(SheetName.COMP_TYPE_DMG_ALGO),
                                    components.get(0).typed(Column.COMPONENT_TYPE)),
                            -1,
                            request));
        }
        if (components.size() > 1) {
            double cost = components.stream()
                    .mapToDouble(each -> each.number(Column.COST_FRACTION).orElse(Double.NaN))
                    .sum();
            return new InspectorDetails(
                    Names.count(components.size(), "component"),
                    Double.isNaN(cost) ? "" : "Together, " + Numbers.percent(cost) + " of the system's value.",
                    Optional.empty(),
                    List.of());
        }
        boolean pair = chosenLinks.size() == 2
                && Topology.Link.of(chosenLinks.get(0)).reversed().equals(Topology.Link.of(chosenLinks.get(1)));
        if (chosenLinks.size() == 1 || pair) {
            return new InspectorDetails(
                    "Link",
                    pair ? "The way back is row " + chosenLinks.get(1).number() + " of component_connections." : "",
                    Optional.of(chosenLinks.get(0)),
                    List.of());
        }
        return new InspectorDetails(
                chosenLinks.isEmpty() ? "Inspector" : Names.count(chosenLinks.size(), "link"),
                chosenLinks.isEmpty() ? "Select a component or a link to see it here." : "",
                Optional.empty(),
                List.of());
    }

    private static String neighbours(String opening, List<RowView> links, Column own, String id, Column other) {
        List<String> ids = links.stream()
                .filter(link -> link.typed(own).equals(id))
                .map(link -> Names.brief(link.typed(other)))
                .toList();
        return opening + (ids.isEmpty() ? "nothing" : Names.listed(ids, 4));
    }
}
