package org.lifeline.ui.inspector;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.lifeline.model.sheet.Column;
import org.lifeline.ui.chart.FigurePane;
import org.lifeline.ui.control.Appearance;
import org.lifeline.ui.control.CommitField;
import org.lifeline.ui.control.Nodes;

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
            Map.entry(Column.RATING, "Rating"),
            Map.entry(Column.CORRELATION_GROUP, "Group"),
            Map.entry(Column.ORIGIN, "From"),
            Map.entry(Column.DESTINATION, "To"),
            Map.entry(Column.LINK_CAPACITY, "Capacity"),
            Map.entry(Column.WEIGHT, "Weight"),
            Map.entry(Column.LINK_RATING, "Rating")));

    private final InspectorController controller;
    private final InspectorModel model;

    public InspectorView(InspectorController controller) {
        this.controller = controller;
        model = controller.model();
        getStyleClass().add("inspector");
        getStylesheets().add(Appearance.stylesheet("inspector"));
        Label heading = Nodes.named(Nodes.label("", "strong"), "inspector-heading");
        heading.textProperty().bind(model.details.map(InspectorDetails::heading));
        Label summary = Nodes.named(Nodes.paragraph("", "muted"), "inspector-summary");
        summary.textProperty().bind(model.details.map(InspectorDetails::summary));
        VBox details = Nodes.styled(new VBox(heading), "details");
        LABELS.forEach((column, label) -> details.getChildren().add(field(column, label)));
        details.getChildren()
                .addAll(summary, chart("type-chart", "damage", 0), chart("type-recovery-chart", "recovery", 1));
        setContent(details);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
    }

    private Node chart(String id, String styleClass, int index) {
        FigurePane pane = Nodes.styled(new FigurePane(id, controller.services()), styleClass);
        model.details.addListener(changed -> pane.show(
                model.details.get().curves().stream().skip(index).findFirst().orElse(null)));
        return pane;
    }

    private Node field(Column column, String label) {
        CommitField field =
                Nodes.named(new CommitField(text -> controller.enter(column, text)), "inspect-" + column.header());
        controller.addEditor(field::commit);
        field.setPromptText(column.defaultValue().orElse(""));
        field.setTooltip(Nodes.tooltip(column.header() + ": " + column.help()));
        model.details.addListener(changed -> {
            field.show(model.text(column));
            field.pseudoClassStateChanged(Styles.STATE_DANGER, model.isFaulty(column));
        });
        Label name = Nodes.label(label, "muted");
        name.setLabelFor(field);
        return Nodes.shownWhen(
                model.details.map(shown -> model.rowWith(column).isPresent()),
                Nodes.styled(new HBox(name, Nodes.growing(field)), "field"));
    }
}
