package org.lifeline.ui.inspector;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.lifeline.figure.Axis;
import org.lifeline.figure.Figure;
import org.lifeline.figure.chart.TypeFigures;
import org.lifeline.figure.diagram.ComponentShading;
import org.lifeline.model.calibration.CrossingFix;
import org.lifeline.model.check.TypeDraft;
import org.lifeline.model.edit.CellEdits;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.model.topology.Topology;
import org.lifeline.model.value.Names;
import org.lifeline.ui.chart.FigurePane;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.document.ActiveCurve;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.document.DocumentField;
import org.lifeline.ui.document.Selection;
import org.lifeline.ui.service.LatestOnlyWorker;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;

/** The selected component or link: its cells, to read and to edit, its neighbours, and its type's curves. */
public final class InspectorView extends ScrollPane {
    private static final Map<Column, String> LABELS = new EnumMap<>(Map.ofEntries(
            Map.entry(Column.COMPONENT_ID, "Id"),
            Map.entry(Column.COMPONENT_TYPE, "Type"),
            Map.entry(Column.COMPONENT_CLASS, "Class"),
            Map.entry(Column.COST_FRACTION, "Cost share"),
            Map.entry(Column.NODE_TYPE, "Node type"),
            Map.entry(Column.NODE_CLUSTER, "Cluster"),
            Map.entry(Column.OPERATING_CAPACITY, "Capacity"),
            Map.entry(Column.POS_X, "x"),
            Map.entry(Column.POS_Y, "y"),
            Map.entry(Column.SITE_ID, "Site"),
            Map.entry(Column.ORIGIN, "From"),
            Map.entry(Column.DESTINATION, "To"),
            Map.entry(Column.LINK_CAPACITY, "Capacity"),
            Map.entry(Column.WEIGHT, "Weight")));

    private final Document document;

    private final Label heading = Nodes.named(Nodes.label("", "strong"), "inspector-heading");
    private final Label summary = Nodes.named(Nodes.paragraph("", "muted"), "inspector-summary");
    private final Map<Column, DocumentField> fields = new EnumMap<>(Column.class);
    private final ObjectProperty<Optional<RowView>> row = new SimpleObjectProperty<>(Optional.empty());
    private final FigurePane curves;
    private final FigurePane recovery;
    private final LatestOnlyWorker<Request, Details> finder;

    private record Request(
            DocumentContents contents, Selection selection, Optional<ActiveCurve> curve, Axis intensity) {}

    private record Details(String heading, String summary, Optional<RowView> row, List<Figure> curves) {}

    /** @param curve while there is one, it is shown in place of the selection */
    public InspectorView(Document document, Services services, ObservableValue<Optional<ActiveCurve>> curve) {
        this.document = document;

        getStyleClass().add("inspector");
        curves = new FigurePane("type-chart", services);
        recovery = new FigurePane("type-recovery-chart", services);
        recovery.setStyle("-fx-min-height: 11em;");
        curves.setStyle("-fx-min-height: 15em;");
        VBox details = Nodes.styled(new VBox(heading), "details");
        LABELS.forEach((column, label) -> details.getChildren().add(field(column, label)));
        details.getChildren().addAll(summary, curves, recovery);
        setContent(details);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        finder = new LatestOnlyWorker<>(
                services.background(),
                InspectorView::find,
                this::show,
                services.messages().failure("The selection could not be shown"));
        document.selectionProperty()
                .addListener((changed, before, after) -> fields.values().forEach(DocumentField::commit));
        Observables.follow(
                () -> finder.submit(new Request(
                        document.contents(),
                        document.selectionProperty().get(),
                        curve.getValue(),
                        Axis.of(document.contents().measure().label(), document.intensities()))),
                curve,
                document.selectionProperty(),
                document.studyProperty(),
                document.reviewProperty());
    }

    private Node field(Column column, String label) {
        DocumentField field =
                Nodes.named(new DocumentField(document, text -> enter(column, text)), "inspect-" + column.header());
        field.setPromptText(column.defaultValue().orElse(""));
        field.setTooltip(Nodes.tooltip(column.header() + ": " + column.help()));
        fields.put(column, field);
        Label name = Nodes.label(label, "muted");
        name.setLabelFor(field);
        return Nodes.shownWhen(
                row.map(shown ->
                        shown.filter(own -> own.sheet() == column.sheet()).isPresent()),
                Nodes.styled(new HBox(name, Nodes.growing(field)), "field"));
    }

    /** The row is found again by its name, since others may have moved it since it was shown. */
    private void enter(Column column, String typed) {
        Table table = document.contents().sheets().table(column.sheet());
        Optional<String> name = row.get().map(RowView::label);
        table.entries().stream()
                .filter(each -> name.equals(Optional.of(each.label())))
                .findFirst()
                .ifPresent(own -> {
                    String text =
                            CellEdits.normalise(typed, Optional.of(column), Locale.getDefault(Locale.Category.FORMAT));
                    boolean selected = document.selectionProperty().get().isNamedBy(own);

                    document.apply(CellEdits.type(
                            "Edit " + column.header(),
                            column.sheet(),
                            List.of(CellEdits.change(table, own.index(), column, text))));
                    Table edited = document.contents().sheets().table(column.sheet());
                    row.set(edited.entries().stream()
                            .filter(each -> each.index() == own.index())
                            .findFirst());
                    fields.forEach(this::fill);
                    if (selected && column.isKey()) {
                        document.selectionProperty()
                                .set(new Selection(
                                        Topology.componentsIn(edited, List.of(own.index())),
                                        Topology.linksIn(edited, List.of(own.index()))));
                    }
                });
    }

    private void fill(Column column, DocumentField field) {
        field.show(row.get()
                .filter(own -> own.sheet() == column.sheet())
                .map(own -> own.typed(column))
                .orElse(""));
        field.pseudoClassStateChanged(
                Styles.STATE_DANGER,
                row.get()
                        .filter(own -> own.sheet() == column.sheet()
                                && (own.isFaulty(column)
                                        || (column.needsValue()
                                                && own.text(column).isEmpty())))
                        .isPresent());
    }

    private void show(Request request, Details details) {
        if (request.selection().equals(document.selectionProperty().get())
                && request.contents().equals(document.contents())) {
            heading.setText(details.heading());
            summary.setText(details.summary());
            row.set(details.row());
            fields.forEach(this::fill);
            curves.show(details.curves().stream().findFirst().orElse(null));
            recovery.show(details.curves().stream().skip(1).findFirst().orElse(null));
        }
    }

    private static Details find(Request request) {
        return request.curve().map(curve -> ofCurve(curve, request)).orElseGet(() -> ofSelection(request));
    }

    private static Details ofCurve(ActiveCurve curve, Request request) {
        return curve.type()
                .map(type -> {
                    int state = type.stateOf(curve.index()).orElse(-1);
                    return new Details(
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
                .orElse(new Details("Inspector", "Select a row to see its curve here.", Optional.empty(), List.of()));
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

    private static Details ofSelection(Request request) {
        Worksheets sheets = request.contents().sheets();
        List<RowView> components = sheets.table(SheetName.COMPONENT_LIST).entries().stream()
                .filter(request.selection()::isNamedBy)
                .toList();
        List<RowView> links = sheets.table(SheetName.COMPONENT_CONNECTIONS).entries();
        List<RowView> chosenLinks =
                links.stream().filter(request.selection()::isNamedBy).toList();
        if (components.size() == 1) {
            String id = components.get(0).typed(Column.COMPONENT_ID);
            return new Details(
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
            return new Details(
                    Names.count(components.size(), "component"),
                    Double.isNaN(cost) ? "" : "Together, " + ComponentShading.percent(cost) + " of the system's value.",
                    Optional.empty(),
                    List.of());
        }
        boolean pair = chosenLinks.size() == 2
                && Topology.Link.of(chosenLinks.get(0)).reversed().equals(Topology.Link.of(chosenLinks.get(1)));
        if (chosenLinks.size() == 1 || pair) {
            return new Details(
                    "Link",
                    pair ? "The way back is row " + chosenLinks.get(1).number() + " of component_connections." : "",
                    Optional.of(chosenLinks.get(0)),
                    List.of());
        }
        return new Details(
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
        return opening
                + (ids.isEmpty() ? "nothing" : String.join(", ", ids.subList(0, Math.min(4, ids.size()))))
                + (ids.size() > 4 ? " and " + (ids.size() - 4) + " more" : "");
    }
}
