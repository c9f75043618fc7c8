package org.lifeline.ui.inspector;

import java.util.List;
import java.util.Optional;
import org.lifeline.figure.Axis;
import org.lifeline.figure.Figure;
import org.lifeline.figure.chart.TypeFigures;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.calibration.CrossingFix;
import org.lifeline.model.check.TypeDraft;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.model.topology.Topology;
import org.lifeline.model.value.Names;
import org.lifeline.ui.document.ActiveCurve;
import org.lifeline.ui.document.Selection;

/**
 * What the inspector shows of a selection. It is worked out in the background.
 *
 * @param curves the type's damage and recovery figures, or none
 */
record InspectorDetails(String heading, String summary, InspectorFields fields, List<Figure> curves) {
    static final InspectorDetails NONE = new InspectorDetails("", "", InspectorFields.NONE, List.of());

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
                            InspectorFields.NONE,
                            figures(type, state, request));
                })
                .orElse(new InspectorDetails(
                        "Inspector", "Select a row to see its curve here.", InspectorFields.NONE, List.of()));
    }

    private static List<Figure> figures(TypeDraft type, int state, Request request) {
        TypeFigures figures = new TypeFigures(
                type,
                Axis.of(
                        type.ownMeasure()
                                .map(IntensityMeasure::label)
                                .orElse(request.intensity().label()),
                        type.span(request.intensity().range())),
                state);
        return type.states().isEmpty()
                ? List.of()
                : List.of(
                        figures.damage(List.of()),
                        figures.recovery(
                                TypeFigures.time(type, request.contents().modelTimeUnit()), List.of()));
    }

    private static InspectorDetails ofSelection(Request request) {
        Worksheets sheets = request.contents().sheets();
        InspectorFields fields = InspectorFields.of(request.contents(), request.selection());
        List<RowView> components = fields.rowsOf(SheetName.COMPONENT_LIST);
        List<RowView> chosenLinks = fields.rowsOf(SheetName.COMPONENT_CONNECTIONS);
        if (!components.isEmpty()) {
            Table links = sheets.table(SheetName.COMPONENT_CONNECTIONS);
            String id = components.get(0).typed(Column.COMPONENT_ID);
            boolean one = components.size() == 1;
            return new InspectorDetails(
                    one ? "Component" : Names.count(components.size(), "component"),
                    one
                            ? neighbours("From ", links, Column.DESTINATION, id, Column.ORIGIN)
                                    + neighbours("\nTo ", links, Column.ORIGIN, id, Column.DESTINATION)
                            : "What you type goes to each of them.",
                    fields,
                    fields.text(Column.COMPONENT_TYPE)
                            .map(type -> figures(
                                    TypeDraft.of(sheets.table(SheetName.COMP_TYPE_DMG_ALGO), type), -1, request))
                            .orElse(List.of()));
        }
        if (chosenLinks.isEmpty()) {
            return new InspectorDetails(
                    "The system", "Select a component or a link to edit it here.", fields, List.of());
        }
        Topology.Link first = Topology.Link.of(chosenLinks.get(0));
        if (chosenLinks.size() == 2 && first.reversed().equals(Topology.Link.of(chosenLinks.get(1)))) {
            return new InspectorDetails(
                    "Two-way link",
                    "Between " + Names.brief(first.origin()) + " and " + Names.brief(first.destination())
                            + ". What you type holds both ways.",
                    fields,
                    List.of());
        }
        return chosenLinks.size() == 1
                ? new InspectorDetails("Link", "", fields, List.of())
                : new InspectorDetails(
                        Names.count(chosenLinks.size(), "link"),
                        "What you type goes to each of them.",
                        fields,
                        List.of());
    }

    private static String neighbours(String opening, Table links, Column own, String id, Column other) {
        List<String> ids = links.entriesWith(own, id::equals).stream()
                .map(link -> Names.brief(link.typed(other)))
                .toList();
        return opening + (ids.isEmpty() ? "nothing" : Names.listed(ids, 4));
    }
}
